// What a fully compiled module needs, without the planner or the code that prints values. Its errors
// pass `instanceof` as those of another copy of the package do.

import { bundledPrototype } from '../clauses/bundled';
import { RUN } from '../clauses/pattern-match';
import { BRAND } from '../support/errors';
import { ABSENT, readKey } from '../support/keys';
import { isFunction, type AnyFunction } from '../support/kinds';
import { gavePromise, withoutObject } from '../support/messages';
import { abandon, isThenable } from '../support/promises';
import { mention } from '../support/text';
import { sketch } from './sketch';

type Run = (value: unknown) => unknown;

/** For a module in which a name such as `Array` is taken. */
export const globals = globalThis;

export function fail(name: string, message: string, more?: object): never {
  const error = Object.assign(Error(message), { name }, more);
  throw Object.defineProperty(error, BRAND, { value: name });
}

export const refuse = (who: string, what: string, given: unknown): never =>
  fail('InvalidPatternError', `${who} needs ${what}, but got ${sketch(given)}.`);

/** What `exhaustive()` does. */
export const unmatched = (value: unknown): never =>
  fail('NoMatchError', `No clause matched ${sketch(value)}. Add one for it, or end with else().`, {
    value,
  });

const runOf = (match: unknown, method: string): Run =>
  (match as { [RUN]: Run } | undefined)?.[RUN] ??
  fail('InvalidPatternError', withoutObject(method));

/** It serves where the library's class is not in the bundle, and so nothing can ask for that. */
class PatternMatch {
  call(value: unknown): unknown {
    return runOf(this, 'call')(value);
  }

  toFunction(): Run {
    return runOf(this, 'toFunction');
  }
}

export const patternMatch = (run: Run): object =>
  Object.assign(Object.create(bundledPrototype ?? PatternMatch.prototype) as object, {
    [RUN]: run,
  });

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

/** As `verdict`. `source` is the predicate, or how a message shows one that was written in place. */
export function answer(result: unknown, source: string | AnyFunction): unknown {
  if (typeof result === 'boolean' || !isThenable(result)) return result;
  abandon(result);
  return fail('AsyncPatternError', gavePromise(isFunction(source) ? mention(source) : source));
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

export const itself = (value: unknown): unknown => value;

const built = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The matcher that a function of the user's module builds. It is always the same, so one serves. */
export function once(build: () => unknown): unknown {
  if (!built.has(build)) built.set(build, build());
  return built.get(build);
}
