// What a value of type `T` may be when pattern `P` has missed it. When in doubt, this keeps more.

import type { AnyList, IsNever, IsSingle, Primitive } from './basics';
import type {
  SubtractArrayOf,
  SubtractMapOf,
  SubtractRecordOf,
  SubtractSetOf,
} from './collections';
import type { NamesIn, RepeatsName } from './names';
import type { Narrow, Passing } from './narrow';
import type { All, These } from './peers';
import type { AndReadings, OrReadings, Rule, RuleOf, XorReadings } from './rule';
import type { SubtractClass } from './subtract-class';
import type { SubtractList } from './subtract-list';
import type { SubtractShape } from './subtract-shape';

export type Subtract<T, P, Peers = These<T>> =
  RuleOf<P> extends infer R extends Rule ? SubtractByKind<T, R, Peers>[R[0]] : never;

interface SubtractByKind<T, R extends Rule, Peers> {
  anything: never;
  unsure: T;
  oneOf: T;
  partly: T;
  via: T;
  contains: T;
  entries: T;
  literal: SubtractLiteral<T, R[1]>;
  is: SubtractType<T, R[2]>;
  predicate: SubtractType<T, R[2]>;
  class: SubtractClass<T, R[1], All<Peers>>;
  shape: RepeatsName<R[1]> extends true ? T : SubtractShape<T, R[1], Peers>;
  list: RepeatsName<R[1]> extends true ? T : SubtractList<T, R[1], Peers>;
  allOf: RepeatsName<R[1]> extends true ? T : SubtractAll<T, R[1], Peers>;
  anyOf: SubtractAny<T, R[1], Peers>;
  not: Narrow<T, R[1], Peers>;
  and: SubtractAny<T, AndReadings<R[1]>, Peers>;
  or: SubtractAny<T, OrReadings<R[1]>, Peers>;
  xor: SubtractAny<T, XorReadings<R[1]>, Peers>;
  bind: IsNever<R[2] & NamesIn<R[1]>> extends true ? Subtract<T, R[1], Peers> : T;
  rest: Subtract<T, R[1], Peers>;
  optional: Subtract<SubtractLiteral<T, undefined>, R[1], Peers>;
  arrayOf: SubtractArrayOf<T, R[1]>;
  setOf: SubtractSetOf<T, R[1]>;
  mapOf: RepeatsName<[R[1], R[2]]> extends true ? T : SubtractMapOf<T, R[2], R[1]>;
  recordOf: RepeatsName<[R[1], R[2]]> extends true ? T : SubtractRecordOf<T, R[2], R[1]>;
}

/** `number` is assignable to any numeric enum member, and `'a'` is not to the member `A = 'a'`. */
type SubtractLiteral<T, Value> = T extends Value
  ? Value extends number
    ? UnlessSingle<T>
    : never
  : Value extends T
    ? UnlessSingle<Exclude<T, void>>
    : T;

type UnlessSingle<T> = IsSingle<T> extends true ? never : T;

/** `void` is read as `undefined`. */
type SubtractType<T, Covered> = T extends Covered
  ? object extends Covered
    ? UnlessSurely<T, Covered>
    : never
  : undefined extends Covered
    ? Exclude<T, void>
    : T;

/** TypeScript lets `{}`, `{ length: number }` and a branded string extend `object`. */
type UnlessSurely<T, Covered> = [T] extends [Primitive]
  ? string extends Covered
    ? never
    : [T] extends [Exclude<Covered, object>]
      ? never
      : T
  : IsNever<Extract<Exclude<string | number | boolean, Covered>, T>> extends true
    ? never
    : T;

type SubtractAny<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others]
  ? SubtractAny<Subtract<T, First, Peers>, Others, Peers>
  : T;

/** A value misses at the first part, or passes it and misses at a later one. */
type SubtractAll<T, Ps, Peers> = Ps extends readonly [infer Only]
  ? Subtract<T, Only, Peers>
  : T extends unknown
    ? MissesOfAll<T, Ps, Peers> extends infer Left
      ? [T] extends [Left]
        ? T
        : Left
      : never
    : never;

type MissesOfAll<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others extends AnyList]
  ? Subtract<T, First, Peers> | MissesOfAll<Narrow<T, First, Peers>, Others, Passing<Peers, First>>
  : Ps extends readonly []
    ? never
    : T;
