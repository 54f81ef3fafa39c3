// The part of `T` that may also be a `Target`.
//
// `Peers` is the whole union that stands at this place. As with TypeScript's `in` operator, a
// member that lacks a key which its peers declare is taken not to have it.

import type { Keys, Primitive, Having } from './basics';

export type Intersect<T, Target, Peers = T> = unknown extends Target
  ? T
  : unknown extends T
    ? Target
    : T extends Target
      ? T
      : Overlap<T, Target, Peers>;

type Overlap<T, Target, Peers> = Target extends T
  ? Target
  : [IsObject<T>, IsObject<Target>] extends [true, true]
    ? [LackedKeys<T, Target, keyof Target & Keys<Peers>>] extends [never]
      ? T & Target
      : never
    : [IsObject<T>, IsObject<Target>] extends [false, false]
      ? T & Target
      : never;

/** A branded primitive extends `object` too, so the primitives are asked first. */
type IsObject<T> = T extends Primitive ? false : T extends object ? true : false;

type LackedKeys<T, Target, Key> = Key extends keyof T
  ? never
  : [keyof T] extends [never]
    ? never
    : Target extends Having<Key & PropertyKey>
      ? Key
      : never;
