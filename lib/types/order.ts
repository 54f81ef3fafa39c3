// Narrows and subtracts by `range`, `gt` and their kin. The types can compare whole numbers only.

import type { Intersect } from './intersect';

type Verdict = 'less' | 'equal' | 'more';

type CompareDigit<A extends string, B extends string> = A extends B
  ? 'equal'
  : '0123456789' extends `${string}${A}${string}${B}${string}`
    ? 'less'
    : 'more';

/** The longer number is the larger. Between two of one length, the first digit that differs decides. */
type CompareDigits<A, B, SoFar = 'equal'> = A extends `${infer FirstA}${infer OthersA}`
  ? B extends `${infer FirstB}${infer OthersB}`
    ? CompareDigits<OthersA, OthersB, SoFar extends 'equal' ? CompareDigit<FirstA, FirstB> : SoFar>
    : 'more'
  : B extends ''
    ? SoFar
    : 'less';

type CompareSigned<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? CompareDigits<SizeB, SizeA>
    : 'less'
  : B extends `-${string}`
    ? 'more'
    : CompareDigits<A, B>;

/** Every verdict that is possible, so all three for a fraction or a wide type. */
type Compare<A extends number, B> = B extends number
  ? `${A}` | `${B}` extends `${bigint}`
    ? CompareSigned<`${A}`, `${B}`>
    : Verdict
  : Verdict;

type Passes<Found, Side, IsIncluded> = Found extends 'equal'
  ? IsIncluded
  : Found extends Side
    ? true
    : false;

/** A limit is `[bound, isIncluded]`, or `undefined` for none. The answer is `boolean` where the types cannot tell. */
type Keeps<Value extends number, Limit, Side> = Limit extends [infer Bound, infer IsIncluded]
  ? Passes<Compare<Value, Bound>, Side, IsIncluded>
  : true;

export type NarrowOrder<T, Lower, Upper, Peers> = Possible<
  Intersect<T, number, Peers>,
  Lower,
  Upper
>;

type Possible<T, Lower, Upper> = T extends number
  ? [true, true] extends [Keeps<T, Lower, 'more'>, Keeps<T, Upper, 'less'>]
    ? T
    : never
  : T;

export type SubtractOrder<T, Lower, Upper> = T extends number
  ? Keeps<T, Lower, 'more'> | Keeps<T, Upper, 'less'> extends true
    ? never
    : T
  : T;
