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
    ? IsNever<LackedKeys<T, Target, keyof Target & Keys<All<Peers>>>> extends true
      ? T & Target
      : never
    : [IsObject<T>, IsObject<Target>] extends [false, false]
      ? T & Target
      : never;

type IsObject<T> = T extends Primitive ? false : T extends object ? true : false;

type LackedKeys<T, Target, Key> = Key extends keyof T
  ? never
  : [keyof T] extends [never]
    ? never
    : Target extends Having<Key & PropertyKey>
      ? Key
      : never;
