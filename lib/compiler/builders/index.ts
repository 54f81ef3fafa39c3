// One record for each builder that is compiled. A builder without a record still works: it is called at
// build time if its arguments are plain data, and is otherwise left to the library.

import { allOf, anyOf, noneOf } from '../../builders/logic';
import { binary, callHelper, isSameValue, literal } from '../lower/build';
import type { Operator } from '../lower/code';
import type { Test } from '../read/stand-ins';
import type { Builder, Operands } from './record';

const HOLDS_PATTERNS: Builder = { firstPattern: 0 };
const PAIR: Builder = { firstPattern: 0, path: [1], givesNoTest: true };

const withOperands = (need: Operands['need'], write: Test, count = 1): Builder => ({
  operands: { need, write, count, isPure: need === 'bound' || need === 'text' },
});

const comparison = (name: string, operator: Operator): Builder =>
  withOperands('bound', (value, [bound]) =>
    binary(callHelper('compare', value, bound, literal(name)), operator, literal(0)),
  );

const textTest = (method: string): Builder =>
  withOperands('text', (value, [text]) => callHelper('hasText', value, text, literal(method)));

const BUILDERS: Readonly<Record<string, Builder>> = {
  allOf: HOLDS_PATTERNS,
  and: { firstPattern: 0, readsLiterals: 'outermost' },
  anyOf: { firstPattern: 0, takesAlternatives: true },
  arrayOf: { firstPattern: 0, loops: true },
  bind: { firstPattern: 1 },
  dig: { firstPattern: 1 },
  endsWith: textTest('endsWith'),
  err: PAIR,
  gt: comparison('gt', '>'),
  gte: comparison('gte', '>='),
  guard: { givesNoTest: true },
  includes: textTest('includes'),
  instanceOf: withOperands('class', (value, [type]) => callHelper('isInstance', value, type)),
  lt: comparison('lt', '<'),
  lte: comparison('lte', '<='),
  nand: HOLDS_PATTERNS,
  noneOf: { firstPattern: 0, takesAlternatives: true },
  not: { firstPattern: 0, readsLiterals: 'nested' },
  ok: PAIR,
  optional: HOLDS_PATTERNS,
  or: { firstPattern: 0, readsLiterals: 'nested' },
  range: withOperands('bound', (value, bounds) => callHelper('isInRange', value, ...bounds), 2),
  rest: { firstPattern: 0, givesNoTest: true },
  same: withOperands('value', (value, [other]) => isSameValue(value, other)),
  satisfies: withOperands('predicate', (value, [predicate]) => callHelper('ask', predicate, value)),
  startsWith: textTest('startsWith'),
  // This tests each side twice. That is safe, since without `firstPattern` both are plain data.
  xor: { rewrite: (a, b) => anyOf(allOf(a, noneOf(b)), allOf(noneOf(a), b)) },
};

export const recordOf = (name: string): Builder => BUILDERS[name] ?? {};
