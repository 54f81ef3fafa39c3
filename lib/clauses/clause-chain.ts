import type { Handler } from '../pattern/clause';
import { misplacedRest } from '../pattern/invalid';
import { TOP } from '../pattern/path';
import { isRest } from '../pattern/peer';
import { misuse, needCondition, needHandler, refuse } from '../support/arguments';
import { MultipleElseClausesError, NoMatchError, NoMatchersProvidedError } from '../support/errors';
import { isFunction, type AnyFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { isThenable } from '../support/promises';
import { withTsPatternMethods } from './ts-pattern-methods';

/** Takes the clauses of a match as they are written. */
export interface ClauseSink {
  otherwise: Handler | undefined;
  /** A pattern that matches every value. */
  readonly anything: unknown;
  /** A clause of one pattern. */
  addClause(pattern: unknown, handler: Handler, condition?: Handler): void;
  /** A clause of several patterns, read as `and`. */
  addQuery(patterns: readonly unknown[], handler: Handler): void;
}

export const itself = (value: unknown): unknown => value;

/** The handler of `exhaustive()`. */
export function noMatch(value: unknown): never {
  throw new NoMatchError(value);
}

/** The tags of the pairs that each of these clauses matches. */
export const TAGS = { success: ['ok'], failure: ['err', 'error'] };

function addTagged(sink: ClauseSink, tags: readonly string[], args: unknown[]): void {
  const handler = needHandler(args.pop());
  if (args.length > 1) refuse(messages.needsOnePattern('A clause'), args);
  const pattern = args.length ? args[0] : sink.anything;
  if (isRest(pattern)) misplacedRest(TOP);
  const withPayload: Handler = function (value, bindings) {
    return handler.call(this, (value as Keyed)[1], bindings);
  };
  for (const tag of tags) sink.addClause([tag, pattern], withPayload);
}

function addEnding(sink: ClauseSink, args: readonly unknown[]): void {
  if (sink.otherwise) throw new MultipleElseClausesError(messages.TWO_ENDINGS);
  sink.otherwise = args.length ? needHandler(args[0]) : itself;
}

/** The `m` that a `build` function is given. It checks the arguments, and passes the clauses on. */
class Clauses {
  readonly #sink: ClauseSink;

  constructor(sink: ClauseSink) {
    this.#sink = sink;
  }

  static #sinkOf(m: unknown, method: string): ClauseSink {
    return m instanceof Clauses ? m.#sink : misuse(messages.detachedClause(method));
  }

  // Most calls have two arguments. Naming them avoids making an array.
  when(first: unknown, second: unknown, ...more: unknown[]): this {
    const sink = Clauses.#sinkOf(this, 'when');
    if (arguments.length === 2) sink.addClause(first, needHandler(second));
    else if (arguments.length === 1) sink.addClause(first, itself);
    else if (!more.length) throw new NoMatchersProvidedError();
    else {
      // The array is made at its final size, since `push` would reserve much more room.
      const patterns = new Array<unknown>(more.length + 1);
      patterns[0] = first;
      patterns[1] = second;
      for (let index = 2; index < patterns.length; index++) patterns[index] = more[index - 2];
      sink.addQuery(patterns, needHandler(more[more.length - 1]));
    }
    return this;
  }

  whenAny(...args: unknown[]): this {
    const sink = Clauses.#sinkOf(this, 'whenAny');
    if (!args.length) throw new NoMatchersProvidedError();
    const handler = needHandler(args.pop());
    for (const pattern of args) sink.addClause(pattern, handler);
    return this;
  }

  whenIf(pattern: unknown, condition: unknown, handler: unknown): this {
    const sink = Clauses.#sinkOf(this, 'whenIf');
    const holds = needCondition(condition);
    sink.addClause(pattern, needHandler(handler), holds);
    return this;
  }

  success(...args: unknown[]): this {
    addTagged(Clauses.#sinkOf(this, 'success'), TAGS.success, args);
    return this;
  }

  failure(...args: unknown[]): this {
    addTagged(Clauses.#sinkOf(this, 'failure'), TAGS.failure, args);
    return this;
  }

  else(...args: unknown[]): this {
    addEnding(Clauses.#sinkOf(this, 'else'), args);
    return this;
  }

  exhaustive(fallback: unknown = noMatch): this {
    addEnding(Clauses.#sinkOf(this, 'exhaustive'), [fallback]);
    return this;
  }

  returns(): this {
    Clauses.#sinkOf(this, 'returns');
    return this;
  }
}

const Chain = /* @__PURE__ */ withTsPatternMethods(Clauses);

/** Runs a `build` function, whose clauses go to the sink. */
export function readClauses(build: AnyFunction, sink: ClauseSink): void {
  const m = new Chain(sink);
  const outcome = build(m);
  if (outcome === m) return;
  // Clauses added after an `await` would come too late to count.
  if (isThenable(outcome)) refuse(messages.NEEDS_SYNCHRONOUS, build);
  if (isFunction(outcome) && outcome === Reflect.get(Clauses.prototype, outcome.name))
    misuse(messages.uncalledClause(outcome.name));
}
