// Lowers the planner's decision tree to statements.

import { literal as literalNode, oneOf } from '../../pattern/leaves';
import { literalsOf } from '../../pattern/logic';
import { LENGTH, readPlace, type Place } from '../../plan/place';
import type { Leaf, Row } from '../../plan/rows';
import { failsOnNullish, isPure, type Test } from '../../plan/tests';
import { merge, type Decision, type Switch, type Tree } from '../../plan/tree';
import { meaningOf } from '../read/stand-ins';
import { binary, literal, when } from './build';
import type { Annotated, Statement } from './code';
import { constantCasesAt, type ConstantCase } from './constant-cases';
import { annotated, exits } from './flow';
import type { Context } from './frame';
import { valueOfName } from './holes';
import type { Reads } from './places';
import { guarded, spell } from './tests';

/** What a row belongs to, and what is done once it has passed. */
export interface Target {
  readonly context: Context;
  readonly reached: (reads: Reads) => Statement[];
}

function firstLeafOf(decision: Decision): Leaf {
  if (decision.kind === 'leaf') return decision;
  return firstLeafOf(
    decision.kind === 'if' ? decision.subtree[0] : (decision as Switch).branches[0].subtree[0],
  );
}

/** Statements that reach their end if no row passes. */
export function lowerRows(
  rows: readonly Row[],
  targets: ReadonlyMap<Leaf, Target>,
  start: Reads,
): Statement[] {
  const introduced = new Set<Context>();
  const contextOf = (decision: Decision): Context => targets.get(firstLeafOf(decision))!.context;

  /** A clause's comments stand before the first code that is its own. */
  function introduce(decision: Decision): Annotated {
    const context = contextOf(decision);
    const { range, patterns } = context.clause.syntax;
    // `success(handler)` has no pattern.
    const [start, end] = [patterns[0]?.start ?? range.start, patterns.at(-1)?.end ?? range.start];
    const isFirst = introduced.size < introduced.add(context).size;
    return {
      notes: isFirst ? [{ start: range.start, end }] : [],
      origin: start,
    };
  }

  function switchOn({ place, branches }: Switch, reads: Reads): Statement[] {
    const value = reads.read(place);
    const declarations = reads.takeDeclarations();
    const cases = branches.map(({ literals, subtree }) => {
      const inner = reads.inner();
      if (!literals.includes(readPlace(undefined, place))) inner.noteFilled(place.parent);
      const labels = literals.map(each => spell(each, place, contextOf(subtree[0])));
      return { ...introduce(subtree[0]), labels, body: lowerTree(subtree, inner) };
    });
    return [...declarations, { kind: 'switch', value, cases }];
  }

  function switchOnConstants(given: readonly ConstantCase[], reads: Reads): Statement[] {
    const [{ place }] = given;
    const value = reads.read(place);
    const declarations = reads.takeDeclarations();
    const cases = given.map(({ choices, leaf }) => {
      const inner = reads.inner();
      if (!choices.some(each => literalsOf(each)?.includes(undefined)))
        inner.noteFilled(place.parent);
      const labels = choices.flatMap(choice => {
        const meaning = meaningOf(choice);
        return meaning?.kind === 'constant'
          ? valueOfName(meaning.syntax, contextOf(leaf).frame)
          : literalsOf(choice)!.map(each => spell(each, place, contextOf(leaf)));
      });
      return { ...introduce(leaf), labels, body: lowerTree([leaf], inner) };
    });
    return [...declarations, { kind: 'switch', value, cases }];
  }

  function lowerDecision(decision: Decision, reads: Reads): Statement[] {
    if (decision.kind === 'switch' && decision.branches.length > 1)
      return switchOn(decision, reads);
    if (decision.kind === 'leaf')
      return annotated(targets.get(decision)!.reached(reads), introduce(decision));
    const [tests, subtree] =
      decision.kind === 'if' ? [decision.tests, decision.subtree] : asCondition(decision as Switch);
    const isShared = subtree.length > 1 || subtree[0].kind !== 'leaf';
    const annotation = isShared ? {} : introduce(decision);
    return annotated(
      guarded(tests, reads, contextOf(decision), passed => lowerTree(subtree, passed)),
      annotation,
    );
  }

  function lowerTree(tree: Tree, reads: Reads): Statement[] {
    const statements: Statement[] = [];
    const answers = (leaf: Leaf): boolean => !contextOf(leaf).clause.condition;
    for (let index = 0; index < tree.length && !exits(statements);) {
      const cases = constantCasesAt(tree, index, answers);
      const isSwitch = cases.length > 1;
      statements.push(
        ...(isSwitch ? switchOnConstants(cases, reads) : lowerDecision(tree[index], reads)),
      );
      index += isSwitch ? cases.length : 1;
    }
    return statements;
  }

  // Without shortcuts, every getter runs just when it would in the library's walk.
  const tree = merge(rows, false);
  const holder = holderOfAll(rows);
  if (!holder || start.isFilled(holder)) return lowerTree(tree, start);
  const filled = start.inner();
  filled.noteFilled(holder);
  return [when(binary(start.read(holder), '!=', literal(null)), lowerTree(tree, filled))];
}

/**
 * Returns the value's place if every row starts by reading a required key, and user code runs between those reads. One
 * null check for all of them is then a quarter faster than a `?.` in each.
 */
function holderOfAll(rows: readonly Row[]): Place | undefined {
  const firsts = rows.map(({ tests }) => tests.at(0));
  const needsKey = (test: Test | undefined): boolean =>
    test?.place.step?.kind === 'property' && !test.place.parent!.parent && failsOnNullish(test);
  const isWorthIt =
    new Set(firsts.map(test => test?.place)).size > 1 &&
    rows.some(({ tests }) => !tests.every(isPure));
  return isWorthIt && firsts.every(needsKey) ? firsts[0]!.place.parent : undefined;
}

/** A `switch` of one branch is an `if`. */
function asCondition({ place, branches: [{ literals, subtree }] }: Switch): [Test[], Tree] {
  const node = place.step === LENGTH ? literalNode(literals[0]) : oneOf(literals);
  return [[{ kind: 'node', place, node }], subtree];
}
