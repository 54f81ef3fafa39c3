// Turns a plan into a function, through the emitter and `new Function`.

import { holds, type Handler } from '../pattern/clause';
import { NO_BINDINGS } from '../pattern/trail';
import { verdict } from '../support/verdict';
import { emit } from './emit';
import { evaluate } from './evaluate';
import { treeRunner, type Runner } from './run';
import type { Speller } from './speller';
import { weigh, type Decision, type Plan, type Tree } from './tree';

// A `switch` compares its cases one by one, and engines do not optimise huge functions. A larger
// decision is left to the tree's runner, which looks its cases up in a Map.
const MAX_CASES = 48;
const MAX_WEIGHT = 1500;

/** Gives itself, which no handler can return. */
const missed = (): unknown => missed;

const isTooLarge = (decision: Decision): boolean =>
  (decision.kind === 'switch' && decision.branches.length > MAX_CASES) ||
  weigh(decision) > MAX_WEIGHT;

/** In the source, `v` is the value, `s` the handlers' `this`, `b` the bindings and `r` a result. */
function generateOne(plan: Plan, otherwise: Handler): Runner {
  const constants = new Map<unknown, string>();
  const endings: string[] = [];

  function constant(value: unknown): string {
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value)!;
  }

  const speller: Speller = {
    subject: 'v',
    prefix: 'x',
    constant,
    predicate: (predicate, argument) =>
      `${constant(verdict)}(${constant(predicate)}(${argument}),${constant(predicate)})`,
    condition: (condition, object) => `${constant(holds)}(${constant(condition)},v,${object})`,
    // The call sits in a tiny function, which keeps the main one small enough to be inlined.
    handler(handler, object) {
      const name = `h${endings.length}`;
      const isShared = object === constant(NO_BINDINGS);
      endings.push(
        `function ${name}(v,s,b){return ${constant(handler)}.call(s,v,${isShared ? object : 'b'})}`,
      );
      return `return ${name}(v,s${isShared ? '' : `,${object}`});`;
    },
    handOver: decision =>
      isTooLarge(decision)
        ? `if((r=${constant(treeRunner([decision], missed))}(v,s))!==${constant(missed)})return r;`
        : undefined,
  };

  const { body, helpers } = emit(plan, speller);
  const last = speller.handler(otherwise, constant(NO_BINDINGS));
  const source =
    `"use strict";const[${[...constants.values()].join()}]=c;${helpers}${endings.join('')}` +
    `return function generatedMatch(v,s){let r;${body}${last}}`;
  return evaluate(source)([...constants.keys()]) as Runner;
}

/** Cuts a long tree into runs of decisions that each fit one function. */
function cut(tree: Tree): Tree[] {
  const runs: Decision[][] = [[]];
  let room = MAX_WEIGHT;
  for (const decision of tree) {
    const weight = isTooLarge(decision) ? 1 : weigh(decision);
    if (weight > room) {
      runs.push([]);
      room = MAX_WEIGHT;
    }
    runs[runs.length - 1].push(decision);
    room -= weight;
  }
  return runs;
}

const inTurn =
  (runners: readonly Runner[], otherwise: Handler): Runner =>
  (value, self) => {
    for (const run of runners) {
      const result = run(value, self);
      if (result !== missed) return result;
    }
    return otherwise.call(self, value, NO_BINDINGS);
  };

export function generate(plan: Plan, otherwise: Handler): Runner {
  const runs = cut(plan.tree);
  if (runs.length === 1) return generateOne(plan, otherwise);
  const runners = runs.map(tree => generateOne({ root: plan.root, tree }, missed));
  return inTurn(runners, otherwise);
}
