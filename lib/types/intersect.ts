// The part of `T` that may also be a `Target`.

import type { Having, IsNever, Keys, Nullish, Primitive, Same } from './basics';
import type { All, These } from './peers';

export type Intersect<T, Target, Peers = These<T>> = unknown extends Target
  ? T
  : unknown extends T
    ? Target
    : [Target] extends [Nullish]
      ? Extract<Target, T>
      : IntersectEach<T, Target, Peers>;

type IntersectEach<T, Target, Peers> = T extends Target
  ? object extends Target
    ? UnlessBranded<T, Target>
    : T
  : Overlap<T, Target, Peers>;

/** A branded primitive extends `object`, but is none. */
type UnlessBranded<T, Target> = Same<Target, object> extends true ? Exclude<T, Primitive> : T;

type Overlap<T, Target, Peers> = Target extends T
  ? Target
  : [IsObject<T>, IsObject<Target>] extends [true, true]
    ? IsNever<LackedKeys<T, SureKeys<Target, keyof Target & Keys<All<Peers>>>>> extends true
      ? T & Target
      : never
    : [IsObject<T>, IsObject<Target>] extends [false, false]
      ? T & Target
      : never;

type IsObject<T> = T extends Primitive ? false : T extends object ? true : false;

/** It does not depend on the member, so it is worked out once for a whole union. */
type SureKeys<Target, Key> = Key extends PropertyKey
  ? Target extends Having<Key>
    ? Key
    : never
  : never;

type LackedKeys<T, Sure> = [Sure] extends [keyof T]
  ? never
  : [keyof T] extends [never]
    ? never
    : Sure;
