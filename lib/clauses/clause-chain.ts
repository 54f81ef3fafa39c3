import type { Handler } from '../pattern/clause';
import { bindingsOf } from '../pattern/direct';
import { misplacedRest } from '../pattern/invalid';
import { TOP } from '../pattern/path';
import { isRest } from '../pattern/peer';
import { NO_BINDINGS } from '../pattern/trail';
import { misuse, needCondition, needHandler, refuse } from '../support/arguments';
import { MultipleElseClausesError, NoMatchError, NoMatchersProvidedError } from '../support/errors';
import { isFunction, type AnyFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { isThenable } from '../support/promises';
import { handlerIn, lookingUp, needTable, needTagKey } from './cases';
import { newAttempt, tryDirectly } from './try-directly';
import { withTsPatternMethods } from './ts-pattern-methods';

/** Takes the clauses of a `build` function as they are written. */
export interface ClauseSink {
  otherwise: Handler | undefined;
  /** With `isQuery`, `pattern` is a list of patterns, which are read as `and`. */
  addClause(pattern: unknown, isQuery: boolean, handler: Handler, condition?: Handler): void;
  /** A pattern that matches every value, if the sink has a faster one than a predicate. */
  readonly anything?: unknown;
  /** For a sink that must not see later changes to the table of `cases`. */
  readonly cases?: typeof lookingUp;
  /** For a sink that must get the alternatives of `whenAny` as one clause. */
  join?(patterns: unknown[]): unknown[];
}

export const itself = (value: unknown): unknown => value;

/** The handler of `exhaustive()`. */
export function noMatch(value: unknown): never {
  throw new NoMatchError(value);
}

/** The tags of the pairs that each of these clauses matches. */
export const TAGS = { success: ['ok'], failure: ['err', 'error'] };

/** Used instead of `Any`, which would add the matcher classes to a bundle that imports only `caseOf`. */
const always = (): boolean => true;

/**
 * The clause methods of both forms. As the `m` of a `build` function, it passes each clause to a sink. As a chain, it
 * has no sink and never changes: a clause that misses gives the same chain, and one that matches gives a new one.
 */
class Clauses {
  readonly #sink: ClauseSink | undefined;
  /** The value of a chain. Once the chain is over, this is its result. */
  readonly #value: unknown;
  /** A chain is over when a handler has run, and an `m` when `cases` has ended it. */
  #isOver: boolean;

  constructor(sink: ClauseSink | undefined, value: unknown, isOver: boolean) {
    this.#sink = sink;
    this.#value = value;
    this.#isOver = isOver;
  }

  static #attached(m: unknown, method: string): Clauses {
    return m instanceof Clauses ? m : misuse(messages.detachedClause(method));
  }

  static #add(
    m: Clauses,
    pattern: unknown,
    isQuery: boolean,
    handler: Handler,
    condition?: Handler,
  ): Clauses {
    const sink = m.#sink;
    if (m.#isOver) return sink ? misuse(messages.CLAUSE_AFTER_CASES) : m;
    if (sink) {
      sink.addClause(pattern, isQuery, handler, condition);
      return m;
    }
    const attempt = newAttempt();
    if (!tryDirectly(m.#value, attempt, pattern, isQuery, condition)) return m;
    return new Clauses(undefined, handler(m.#value, bindingsOf(attempt)), true);
  }

  static #addTagged(m: Clauses, tags: readonly string[], args: unknown[]): Clauses {
    const handler = needHandler(args.pop());
    if (args.length > 1) refuse(messages.needsOnePattern('A clause'), args);
    const pattern = args.length ? args[0] : (m.#sink?.anything ?? always);
    if (isRest(pattern)) misplacedRest(TOP);
    const withPayload: Handler = function (value, bindings) {
      return handler.call(this, (value as Keyed)[1], bindings);
    };
    for (const tag of tags) m = Clauses.#add(m, [tag, pattern], false, withPayload);
    return m;
  }

  static #end(m: Clauses, ending: Handler): unknown {
    const sink = m.#sink;
    if (!sink) return m.#isOver ? m.#value : ending(m.#value, NO_BINDINGS);
    if (sink.otherwise) throw new MultipleElseClausesError(messages.TWO_ENDINGS);
    sink.otherwise = ending;
    return m;
  }

  // Most calls have two arguments. Naming them avoids making an array.
  when(first: unknown, second: unknown, ...more: unknown[]): Clauses {
    const m = Clauses.#attached(this, 'when');
    if (!arguments.length) throw new NoMatchersProvidedError();
    if (!more.length)
      return Clauses.#add(m, first, false, arguments.length === 2 ? needHandler(second) : itself);
    // The array is made at its final size, since `push` would reserve much more room.
    const patterns = new Array<unknown>(more.length + 1);
    patterns[0] = first;
    patterns[1] = second;
    for (let index = 2; index < patterns.length; index++) patterns[index] = more[index - 2];
    return Clauses.#add(m, patterns, true, needHandler(more[more.length - 1]));
  }

  whenAny(...args: unknown[]): Clauses {
    let m = Clauses.#attached(this, 'whenAny');
    if (!args.length) throw new NoMatchersProvidedError();
    const handler = needHandler(args.pop());
    for (const pattern of m.#sink?.join?.(args) ?? args)
      m = Clauses.#add(m, pattern, false, handler);
    return m;
  }

  whenIf(pattern: unknown, condition: unknown, handler: unknown): Clauses {
    const m = Clauses.#attached(this, 'whenIf');
    const holds = needCondition(condition);
    return Clauses.#add(m, pattern, false, needHandler(handler), holds);
  }

  success(...args: unknown[]): Clauses {
    return Clauses.#addTagged(Clauses.#attached(this, 'success'), TAGS.success, args);
  }

  failure(...args: unknown[]): Clauses {
    return Clauses.#addTagged(Clauses.#attached(this, 'failure'), TAGS.failure, args);
  }

  else(...args: unknown[]): unknown {
    const m = Clauses.#attached(this, 'else');
    return Clauses.#end(m, args.length ? needHandler(args[0]) : itself);
  }

  exhaustive(fallback: unknown = noMatch): unknown {
    return Clauses.#end(Clauses.#attached(this, 'exhaustive'), needHandler(fallback));
  }

  returns(): Clauses {
    return Clauses.#attached(this, 'returns');
  }

  cases(...args: unknown[]): unknown {
    const m = Clauses.#attached(this, 'cases');
    const table = needTable(args[args.length - 1]);
    const key = args.length > 1 ? needTagKey(args[0]) : undefined;
    const sink = m.#sink;
    // As `#end`, but a chain can do without making a function, which takes a tenth of its time.
    if (!sink) return m.#isOver ? m.#value : handlerIn(table, key, m.#value)(m.#value, NO_BINDINGS);
    m.#isOver = true;
    return Clauses.#end(m, (sink.cases ?? lookingUp)(table, key));
  }
}

const Chain = /* @__PURE__ */ withTsPatternMethods(Clauses);

export const chainOn = (value: unknown): object => new Chain(undefined, value, false);

/** Runs a `build` function, whose clauses go to the sink. */
export function readClauses(build: AnyFunction, sink: ClauseSink): void {
  const m = new Chain(sink, undefined, false);
  const outcome = build(m);
  if (outcome === m) return;
  // Clauses added after an `await` would come too late to count.
  if (isThenable(outcome)) refuse(messages.NEEDS_SYNCHRONOUS, build);
  if (isFunction(outcome) && outcome === Reflect.get(Clauses.prototype, outcome.name))
    misuse(messages.uncalledClause(outcome.name));
}
