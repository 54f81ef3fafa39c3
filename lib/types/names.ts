// The names that a pattern binds. One that is bound twice must be equal both times, which no type
// can promise, so such a pattern covers nothing.

import type { IsNever, Places } from './basics';
import type { Inner, KindsIn } from './kinds';
import type { RuleOf } from './rule';

export type NamesIn<P> =
  'bind' extends KindsIn<P> ? OwnName<RuleOf<P>> | NamesOfEach<Inner<P>> : never;

type OwnName<R> = R extends ['bind', unknown, unknown] ? R[2] : never;
type NamesOfEach<Found> = Found extends [unknown] ? NamesIn<Found[0]> : never;

/** Whether two of these patterns, in a list or under keys, may bind one name. */
export type RepeatsName<Ps> =
  'bind' extends KindsIn<Ps>
    ? IsNever<Shared<Ps, Places<Ps>>> extends true
      ? false
      : true
    : false;

type Shared<Ps, Key, AllKeys = Key> = Key extends unknown
  ? NamesAt<Ps, Key> & NamesAt<Ps, Exclude<AllKeys, Key>>
  : never;

type NamesAt<Ps, Key> = Key extends keyof Ps ? NamesIn<Ps[Key]> : never;
