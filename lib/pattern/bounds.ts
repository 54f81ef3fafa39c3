import { timeOf } from '../support/built-ins';

export type Ordered = number | bigint | string | Date;

export const isBound = (given: unknown): given is Ordered =>
  (typeof given === 'number' ||
    typeof given === 'string' ||
    typeof given === 'bigint' ||
    timeOf(given) !== undefined) &&
  // NaN and an invalid date are not even equal to themselves.
  (given as Ordered) <= (given as Ordered);
