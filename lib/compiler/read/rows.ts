// From a clause's nodes to the planner's rows.

import type { Node as Syntax } from '@babel/types';
import type { Handler } from '../../pattern/clause';
import { oneOf } from '../../pattern/leaves';
import { any, literalsOf } from '../../pattern/logic';
import { coreOf, type Node } from '../../pattern/node';
import type { Place } from '../../plan/place';
import { toRows, type Row } from '../../plan/rows';
import { isPure, type Test } from '../../plan/tests';
import { isSameTest } from '../../plan/tree';
import { meaningOf, standInNode, type Named } from './stand-ins';

/** For each place, the names that the user wrote for the values that it is compared with. */
export type Spellings = Map<Place, Map<unknown, Syntax>>;

/** The compiler finds a clause by its leaf, and never calls this. */
const PLACEHOLDER: Handler = () => undefined;

export const rowsOf = (node: Node, root: Place): Row[] =>
  toRows({ node, condition: undefined, handler: PLACEHOLDER }, root);

const literalsIn = (test: Test): readonly unknown[] | undefined =>
  test.kind === 'node' ? literalsOf(test.node) : undefined;

/** The alternatives of a node that only compares with literals, and with constants of other modules. */
export function choicesOf(given: Node): readonly Node[] | undefined {
  const node = coreOf(given);
  if (literalsOf(node) || meaningOf(node)?.kind === 'constant') return [node];
  const lists = node.kind === 'any' ? node.parts.map(choicesOf) : [undefined];
  return lists.includes(undefined) ? undefined : lists.flatMap(list => list!);
}

const choicesIn = (test: Test): readonly Node[] | undefined =>
  test.kind === 'node' ? choicesOf(test.node) : undefined;

export function isKeyed(test: Test | undefined): boolean {
  const meaning = test?.kind === 'node' && meaningOf(test.node);
  return !!meaning && 'isKeyed' in meaning && !!meaning.isKeyed;
}

/** Puts the values of names in their place, so that the planner can merge rows by them. */
export function withValues(
  row: Row,
  named: ReadonlyMap<unknown, Named>,
  spellings: Spellings,
): Row {
  function unname(test: Test): Test {
    const literals = literalsIn(test);
    if (!literals?.some(literal => named.has(literal))) return test;
    const { place } = test;
    if (!spellings.has(place)) spellings.set(place, new Map());
    const values = literals.map(literal => {
      const name = named.get(literal);
      if (name && !spellings.get(place)!.has(name.value))
        spellings.get(place)!.set(name.value, name.syntax);
      return name ? name.value : literal;
    });
    return { kind: 'node', place, node: oneOf(values) };
  }
  return named.size ? { ...row, tests: row.tests.map(unname) } : row;
}

/** Drops the null check before an unknown part under a key, since its helper makes that check. */
export function withoutNilTests(row: Row): Row {
  const isNeedless = (test: Test, next: Test | undefined): boolean =>
    test.kind === 'node' &&
    test.node.kind === 'shape' &&
    !test.node.fields.length &&
    isKeyed(next) &&
    next!.place.parent === test.place;
  return { ...row, tests: row.tests.filter((test, at) => !isNeedless(test, row.tests[at + 1])) };
}

/** Merges rows that differ only in one tag, so that they become cases of one `switch`. */
export function fused(rows: readonly Row[]): readonly Row[] {
  const [first] = rows;
  if (rows.length < 2 || rows.some(({ leaf }) => leaf.captures!.length)) return rows;
  const index = first.tests.findIndex((test, at) => !isSameTest(test, rows[1].tests[at]));
  const isAlike = ({ tests }: Row): boolean =>
    tests.length === first.tests.length &&
    tests.every((test, at) =>
      at === index
        ? test.place === first.tests[at].place && !!choicesIn(test)
        : isSameTest(test, first.tests[at]),
    );
  if (index < 0 || !rows.every(isAlike)) return rows;
  const node = coreOf(any(rows.flatMap(({ tests }) => choicesIn(tests[index])!)));
  const tag: Test = { kind: 'node', place: first.tests[index].place, node };
  return [{ leaf: first.leaf, tests: first.tests.map((test, at) => (at === index ? tag : test)) }];
}

/** Adds the step that forgets the previous row's bindings. It comes as late as it can, so that rows still share tags. */
export function keepingNames(row: Row, root: Place, last: Node | undefined): Row {
  const atRoot = (node: Node): Test => ({ kind: 'node', place: root, node: coreOf(node) });
  const tests = [...row.tests];
  const index = tests.findIndex(test => !isPure(test));
  tests.splice(index < 0 ? tests.length : index, 0, atRoot(standInNode({ kind: 'fresh' })));
  return { ...row, tests: last ? [...tests, atRoot(last)] : tests };
}
