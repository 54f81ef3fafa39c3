import type { Handler } from '../pattern/clause';
import { bindingsOf } from '../pattern/direct';
import { NO_BINDINGS } from '../pattern/trail';
import { refuse } from '../support/arguments';
import { isFunction, type AnyFunction } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { Chain, Clauses } from '../types/clauses';
import type {
  Asked,
  Preferably,
  Subject,
  UnlessBroken,
  UnlessLone,
  Unwidened,
} from '../types/context';
import type { Outcome } from '../types/ending';
import { chainOn, readClauses, type ClauseSink } from './clause-chain';
import { newAttempt, tryDirectly } from './try-directly';

const needBuild = (given: unknown): AnyFunction =>
  isFunction(given) ? given : refuse(messages.NEEDS_CLAUSES, given);

/** Tries each clause as it is written, until one matches. */
class WinnerFinder implements ClauseSink {
  winner: Handler | undefined;
  readonly attempt = newAttempt();
  otherwise: Handler | undefined;
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  addClause(pattern: unknown, isQuery: boolean, handler: Handler, condition?: Handler): void {
    if (this.winner) return;
    // One attempt serves all clauses, which saves making a new one each time.
    const { attempt } = this;
    attempt.pairs = undefined;
    attempt.hasInheritedName = false;
    if (tryDirectly(this.#value, attempt, pattern, isQuery, condition)) this.winner = handler;
  }
}

/**
 * Matches one value with a chain of clauses. `else`, `exhaustive` or `cases` ends it, and gives the result.
 * Also exported as `case`.
 * @signature caseOf(value: Input): Chain<Input>
 * @signature caseOf(value: Input, build: (m: Clauses<Input>) => unknown): Result
 * @example
 * caseOf(['Robert', 22])
 *   .when(Any, range(20, 99), ([name]) => `${name} is an adult`)
 *   .else(() => 'too young'); // => 'Robert is an adult'
 */
// The spare type parameters keep `caseOf<Input>` and `caseOf<Input, Result>` off the first three overloads.
export function caseOf<Input extends object, _Result, _Context, Later extends number = 0>(
  value: Subject<Input, Later>,
): Chain<Input>;
/** Starts a chain. A choice of literals, such as `dark ? 'dark' : 'light'`, stays one. */
export function caseOf<Input extends Unwidened, _Result, _Context>(
  value: UnlessLone<Input>,
): Chain<Input>;
/** Starts a chain. A lone literal stands for its whole type: `5` is a `number`. */
export function caseOf<Input, _Result, _Context, Later extends number = 0>(
  value: Subject<Input, Later>,
): Chain<Input>;
/** Starts a chain whose handlers must all return `Result`. */
export function caseOf<Input, Result = unknown>(value: Input): Chain<Input, Result>;
/**
 * Matches one value with the clauses that `build` adds to `m`. It may use statements and loops.
 * @example
 * caseOf(['Robert', 22], m => m.when(Any, range(20, 99), ([name]) => `${name} is an adult`).else()); // => 'Robert is an adult'
 */
// The third type parameter keeps `caseOf<Input, Result>` off the next three overloads.
export function caseOf<Input extends object, Result, Context, Later extends number = 0>(
  value: Subject<Input, Later>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value at once. A choice of literals, such as `dark ? 'dark' : 'light'`, stays one. */
export function caseOf<Input extends Unwidened, Result, Context, Later extends number = 0>(
  value: UnlessLone<Input>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value at once. A lone literal stands for its whole type: `5` is a `number`. */
export function caseOf<Input, Result, Context, Later extends number = 0>(
  value: Subject<Input, Later>,
  build: (m: Clauses<Input, Preferably<Context>>) => Outcome<Result>,
): Result | Asked<Context, Later>;
/** Matches one value with handlers that must all return `Result`. */
export function caseOf<Input, Result = unknown>(
  value: Input | readonly [never],
  build: (m: Clauses<Input, Result>) => Outcome<Result>,
): Result;
/** Matches one value with statements, or without an ending. */
export function caseOf<Input, Result = unknown, Built = void>(
  value: Input | readonly [never],
  build: (m: Clauses<Input, Result>) => Built,
): UnlessBroken<Built, Result | undefined>;
export function caseOf(value: unknown, build?: unknown): unknown {
  if (arguments.length === 1) return chainOn(value);
  const finder = new WinnerFinder(value);
  // The handler waits until all clauses are read, so that a second `else` is refused before it runs.
  readClauses(needBuild(build), finder);
  const { winner, otherwise } = finder;
  return winner ? winner(value, bindingsOf(finder.attempt)) : otherwise?.(value, NO_BINDINGS);
}
