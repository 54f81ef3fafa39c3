// Writes a plan as the source of a function. In it, `v` is the value, `s` the handlers' `this`, `b` the
// bindings and `r` a result.

import { holds, tryClause, type Handler } from '../pattern/clause';
import { NO_BINDINGS } from '../pattern/trail';
import type { Constants } from './constants';
import { testEmitter } from './emit-tests';
import { readPlace } from './place';
import type { Leaf } from './rows';
import { treeRunner } from './run';
import {
  declaration,
  functionScope,
  innerScope,
  newVariable,
  noteFound,
  variableOf,
  type Scope,
} from './scope';
import {
  isTooLarge,
  type Decision,
  type Plan,
  type Shortcut,
  type Switch,
  type Tree,
} from './tree';

/** Stands for "no clause matched". It returns itself, which no handler can do. */
export const missed = (): unknown => missed;

/** Statements that return the generated function. They read their constants from the array `c`. */
export function emit({ root, tree }: Plan, otherwise: Handler, constants: Constants): string {
  const helpers: string[] = [];
  const { read, conjunction } = testEmitter(constants, helpers);
  const noBindings = constants.quote(NO_BINDINGS);

  /** The call goes into a tiny function, which keeps the main one small enough to be inlined. */
  function callHandler(handler: Handler, bindings: string): string {
    const [name, isShared] = [`h${helpers.length}`, bindings === noBindings];
    const call = `${constants.quote(handler)}.call(s,v,${isShared ? bindings : 'b'})`;
    helpers.push(`function ${name}(v,s,b){return ${call}}`);
    return `return ${name}(v,s${isShared ? '' : `,${bindings}`});`;
  }

  function leaf({ clause, captures }: Leaf, scope: Scope): string {
    if (!captures) {
      const object = newVariable(scope);
      const attempt = constants.call(tryClause, constants.quote(clause), 'v');
      return `if(${object}=${attempt}){${callHandler(clause.handler, object)}}`;
    }
    const reads = captures.map(({ place }) =>
      variableOf(place, scope) ? '' : `${read(place, scope)};`,
    );
    const fields = captures.map(
      ({ name, place }) => `${constants.quote(name)}:${read(place, scope)}`,
    );
    const bindings = clause.node.facts.names.length ? `{${fields.join()}}` : noBindings;
    const ending = callHandler(clause.handler, bindings);
    const test =
      clause.condition && constants.call(holds, constants.quote(clause.condition), 'v', bindings);
    return reads.join('') + (test ? `if(${test}){${ending}}` : ending);
  }

  function switchOn({ place, branches }: Switch, scope: Scope): string {
    const tag = read(place, scope);
    const cases = branches.map(({ literals, subtree }) => {
      const inner = innerScope(scope);
      if (!literals.includes(readPlace(undefined, place))) noteFound(place, inner);
      const labels = literals.map(literal => `case ${constants.quote(literal)}:`);
      return `${labels.join('')}${block(subtree, inner)}break;`;
    });
    return `switch(${tag}){${cases.join('')}}`;
  }

  function shortcut({ reads, byTag, inOrder }: Shortcut, scope: Scope): string {
    const isSafe = newVariable(scope);
    const ahead = innerScope(scope);
    const attempt = reads.map(place => read(place, ahead)).join();
    return (
      `try{${attempt};${isSafe}=true}catch{${isSafe}=false}` +
      `if(${isSafe}){${block([byTag], ahead)}}else{${block(inOrder, innerScope(scope))}}`
    );
  }

  function statement(decision: Decision, scope: Scope): string {
    if (isTooLarge(decision)) {
      const run = constants.call(treeRunner([decision], missed), 'v', 's');
      return `if((r=${run})!==${constants.quote(missed)})return r;`;
    }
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
    level.map(decision => statement(decision, scope)).join('');

  const scope = functionScope(root, 'v');
  const body = block(tree, scope) + callHandler(otherwise, noBindings);
  return (
    `"use strict";const[${[...constants.names.values()].join()}]=c;${helpers.join('')}` +
    `return function generatedMatch(v,s){let r;${declaration(scope)}${body}}`
  );
}
