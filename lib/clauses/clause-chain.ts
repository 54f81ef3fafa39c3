import type { Handler } from '../pattern/clause';
import { isRest } from '../pattern/direct';
import { misplacedRest } from '../pattern/invalid';
import { detached, needFunction, needHandler, refuse } from '../support/arguments';
import { nameOfBuilder } from '../support/builder-mark';
import {
  InvalidPatternError,
  MultipleElseClausesError,
  NoMatchError,
  NoMatchersProvidedError,
} from '../support/errors';
import { isFunction, type Keyed } from '../support/kinds';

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

const itself: Handler = value => value;

export const noMatch: Handler = value => {
  throw new NoMatchError(value);
};

function addTagged(sink: ClauseSink, tags: readonly string[], args: unknown[]): void {
  const handler = needHandler(args.pop());
  if (args.length > 1) refuse('A clause', 'one pattern at most', args);
  const pattern = args.length ? args[0] : sink.anything;
  if (isRest(pattern)) misplacedRest([]);
  const withPayload: Handler = function (value, bindings) {
    return handler.call(this, (value as Keyed)[1], bindings);
  };
  for (const tag of tags) sink.addClause([tag, pattern], withPayload);
}

function addEnding(sink: ClauseSink, args: readonly unknown[]): void {
  if (sink.otherwise)
    throw new MultipleElseClausesError('A match has one else() or exhaustive(). Remove the other.');
  sink.otherwise = args.length ? needHandler(args[0]) : itself;
}

/** The `m` that a `build` function is given. It checks the arguments, and passes the clauses on. */
class Clauses {
  readonly #sink: ClauseSink;

  constructor(sink: ClauseSink) {
    this.#sink = sink;
  }

  static #sinkOf(m: unknown, method: string): ClauseSink {
    return m instanceof Clauses ? m.#sink : detached(method, `Write m.${method}(…)`);
  }

  // The common form has two arguments, and naming them spares it an array.
  when(first: unknown, second: unknown, ...more: unknown[]): this {
    const sink = Clauses.#sinkOf(this, 'when');
    if (arguments.length === 2) sink.addClause(first, needHandler(second));
    else if (arguments.length === 1) sink.addClause(first, itself);
    else if (!more.length) throw new NoMatchersProvidedError();
    else {
      const patterns = [first, second];
      for (let index = 0; index < more.length - 1; index++) patterns.push(more[index]);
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
    const holds = needFunction('whenIf()', condition);
    if (nameOfBuilder(holds)) refuse('whenIf()', 'a condition, not a builder', holds);
    sink.addClause(pattern, needHandler(handler), holds);
    return this;
  }

  success(...args: unknown[]): this {
    addTagged(Clauses.#sinkOf(this, 'success'), ['ok'], args);
    return this;
  }

  failure(...args: unknown[]): this {
    addTagged(Clauses.#sinkOf(this, 'failure'), ['err', 'error'], args);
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

/** Runs a `build` function, whose clauses go to the sink. */
export function readClauses(build: unknown, sink: ClauseSink): void {
  const outcome = needFunction('A match', build)(new Clauses(sink));
  // Clauses added after an `await` would come too late to count.
  if (isFunction((outcome as Keyed | undefined)?.then))
    refuse('A match', 'a synchronous function', build);
  if (isFunction(outcome) && outcome === Reflect.get(Clauses.prototype, outcome.name))
    throw new InvalidPatternError(`m.${outcome.name} is not called. Write ${outcome.name}(…).`);
}
