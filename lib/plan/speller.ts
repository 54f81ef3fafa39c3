import type { Handler } from '../pattern/clause';
import type { AnyFunction } from '../support/kinds';
import type { Decision } from './tree';

/** What the emitter asks of its caller, who knows where the code will stand. */
export interface Speller {
  /** The variable that holds the value. */
  readonly subject: string;
  /** The emitter's own names begin with this. No other name in reach may. */
  readonly prefix: string;
  /** An expression for a value that has no literal: a class, a regex, a symbol or a helper. */
  constant(value: unknown): string;
  /** An expression that asks a predicate about `argument`, and refuses a promise. */
  predicate(predicate: AnyFunction, argument: string): string;
  /** The same for the condition of `whenIf`. `bindings` is an expression for their object. */
  condition(condition: Handler, bindings: string): string;
  /** A statement that runs a handler, and leaves the match with its result. */
  handler(handler: Handler, bindings: string): string;
  /** A statement that makes a decision by other means, if the caller would rather do that. */
  handOver?(decision: Decision): string | undefined;
}

/** The only way by which the user's keys, strings and names reach the source. */
export function spell(speller: Speller, value: unknown): string {
  if (value === undefined) return 'void 0';
  const hasLiteral =
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value);
  return hasLiteral ? JSON.stringify(value) : speller.constant(value);
}

export const spellCall = (speller: Speller, helper: unknown, args: readonly string[]): string =>
  `${speller.constant(helper)}(${args.join()})`;
