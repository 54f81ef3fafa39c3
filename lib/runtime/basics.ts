// The helpers of a fully compiled module. None of them needs the planner or a matcher.

import { ReadyMatch, type Run } from '../clauses/ready-match';
import { NoMatchError } from '../support/errors';
import { ABSENT, readKey } from '../support/keys';
import { isFunction, type AnyFunction } from '../support/kinds';
import { isThenable } from '../support/promises';
import { refusePromise } from '../support/verdict';

/** For a module in which a name such as `Array` is taken. */
export const globals = globalThis;

export const patternMatch = (run: Run): object => new ReadyMatch(run);

type RunWithSelf = (value: unknown, self: unknown) => unknown;

/** For a match that hands its `this` on to its handlers. */
export const asMethod = (run: RunWithSelf): Run =>
  function (this: unknown, value) {
    return run(value, this);
  };

/** The same for a `func`. */
export const asMethodOfAll = (run: RunWithSelf): AnyFunction =>
  function (this: unknown, ...args) {
    return run(args, this);
  };

/** Returns a predicate's result, and throws for a promise. `source` is the predicate, or its text if it was inlined. */
export function answer(result: unknown, source: string | AnyFunction): unknown {
  if (typeof result === 'boolean' || !isThenable(result)) return result;
  return refusePromise(result, isFunction(source) ? source.name || String(source) : source);
}

export const ask = (predicate: AnyFunction, ...args: unknown[]): unknown =>
  answer(predicate(...args), predicate);

/** Reads a key that `Object.prototype` has too. */
export function readInherited(holder: unknown, key: string): unknown {
  const found = readKey(holder, key);
  return found === ABSENT ? undefined : found;
}

export const hasInherited = (holder: unknown, key: string): boolean =>
  readKey(holder, key) !== ABSENT;

/** For `cases`: the last of the names that is written as the tag is, as `1` is for `'1'`. */
export function nameFor(tag: unknown, names: readonly unknown[], value: unknown): unknown {
  const name = names.filter(each => String(each) === String(tag)).pop();
  if (name === undefined || Object.is(name, tag)) throw new NoMatchError(value);
  return name;
}

const built = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Calls a function that always builds the same matcher, and reuses the result. */
export function once(build: () => unknown): unknown {
  if (!built.has(build)) built.set(build, build());
  return built.get(build);
}
