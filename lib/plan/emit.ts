// Writes a plan as statements. Its caller says how to spell what the plan only points to.

import { tryClause } from '../pattern/clause';
import { NO_BINDINGS } from '../pattern/trail';
import { testEmitter } from './emit-tests';
import { readPlace } from './place';
import type { Leaf } from './rows';
import {
  declaration,
  functionScope,
  innerScope,
  newVariable,
  noteFound,
  variableOf,
  type Scope,
} from './scope';
import { spell, spellCall, type Speller } from './speller';
import type { Decision, Plan, Shortcut, Switch, Tree } from './tree';

export interface Emitted {
  /** Statements that reach their end if no clause matches. */
  readonly body: string;
  /** Function declarations that the body calls. They need none of its variables. */
  readonly helpers: string;
}

export function emit({ root, tree }: Plan, speller: Speller): Emitted {
  const helpers: string[] = [];
  const { read, conjunction } = testEmitter(speller, helpers);

  function leaf({ clause, captures }: Leaf, scope: Scope): string {
    if (!captures) {
      const object = newVariable(speller.prefix, scope);
      const attempt = spellCall(speller, tryClause, [speller.constant(clause), speller.subject]);
      return `if(${object}=${attempt}){${speller.handler(clause.handler, object)}}`;
    }
    const reads = captures.map(({ place }) =>
      variableOf(place, scope) ? '' : `${read(place, scope)};`,
    );
    const fields = captures.map(
      ({ name, place }) => `${spell(speller, name)}:${read(place, scope)}`,
    );
    const bindings = clause.node.facts.names.length
      ? `{${fields.join()}}`
      : spell(speller, NO_BINDINGS);
    const ending = speller.handler(clause.handler, bindings);
    return (
      reads.join('') +
      (clause.condition
        ? `if(${speller.condition(clause.condition, bindings)}){${ending}}`
        : ending)
    );
  }

  function switchOn({ place, branches }: Switch, scope: Scope): string {
    const tag = read(place, scope);
    const cases = branches.map(({ literals, subtree }) => {
      const inner = innerScope(scope);
      if (!literals.includes(readPlace(undefined, place))) noteFound(place, inner);
      const labels = literals.map(literal => `case ${spell(speller, literal)}:`);
      return `${labels.join('')}${block(subtree, inner)}break;`;
    });
    return `switch(${tag}){${cases.join('')}}`;
  }

  function shortcut({ reads, byTag, inOrder }: Shortcut, scope: Scope): string {
    const isSafe = newVariable(speller.prefix, scope);
    const ahead = innerScope(scope);
    const attempt = reads.map(place => read(place, ahead)).join();
    return (
      `try{${attempt};${isSafe}=true}catch{${isSafe}=false}` +
      `if(${isSafe}){${block([byTag], ahead)}}else{${block(inOrder, innerScope(scope))}}`
    );
  }

  function statement(decision: Decision, scope: Scope): string {
    switch (decision.kind) {
      case 'leaf':
        return leaf(decision, scope);
      case 'if': {
        const [code, passed] = conjunction(decision.tests, scope);
        return `if(${code}){${block(decision.subtree, passed)}}`;
      }
      case 'switch':
        return switchOn(decision, scope);
      case 'shortcut':
        return shortcut(decision, scope);
    }
  }

  const block = (level: Tree, scope: Scope): string =>
    level.map(decision => speller.handOver?.(decision) ?? statement(decision, scope)).join('');

  const scope = functionScope(root, speller.subject);
  const statements = block(tree, scope);
  return { body: declaration(scope) + statements, helpers: helpers.join('') };
}
