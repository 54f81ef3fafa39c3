import type { UseAsFunction } from '../types/remedies';
import type { BooleanMatcher } from './boolean-matcher';

/**
 * What the builders return. `Rule` tells the types what it matches; its form is not part of the API.
 * @example
 * const isWord = anyOf(String, Symbol);
 * isWord.match('a'); // => true
 */
export type BuiltMatcher<Rule> = NotAFunction<UseAsFunction, Rule>;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it exists to be printed
interface NotAFunction<_Remedy, in out Rule> extends BooleanMatcher<Rule> {}
