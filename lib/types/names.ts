// The names that a pattern binds. One that is bound twice must be equal both times, which no type
// can promise, so such a pattern covers nothing.

import type { AnyList, IsNever } from './basics';
import type { KindsIn, Part, Parts } from './parts';
import type { RuleOf } from './rule';

export type NamesIn<P> =
  'bind' extends KindsIn<P> ? OwnName<RuleOf<P>> | NamesOfParts<Parts<never, P>> : never;

type OwnName<R> = R extends ['bind', unknown, unknown] ? R[2] : never;
type NamesOfParts<Found> = Found extends Part ? NamesIn<Found[1]> : never;

/** Whether two of these patterns, in a list or under keys, may bind one name. */
export type RepeatsName<Ps> =
  'bind' extends KindsIn<Ps>
    ? IsNever<Shared<Ps, Ps extends AnyList ? keyof Ps & `${number}` : keyof Ps>> extends true
      ? false
      : true
    : false;

type Shared<Ps, Key, AllKeys = Key> = Key extends unknown
  ? NamesAt<Ps, Key> & NamesAt<Ps, Exclude<AllKeys, Key>>
  : never;

type NamesAt<Ps, Key> = Key extends keyof Ps ? NamesIn<Ps[Key]> : never;
