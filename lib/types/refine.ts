// Rewrites some keys of an object type, and keeps its other keys and all modifiers.

import type { AnyList, Flat, Present, Same, Having } from './basics';

/** A key, its new type, and whether it is now sure to be there. */
export type Change<Key = PropertyKey, Value = unknown, IsThere = boolean> = [Key, Value, IsThere];

type KeyOfChange<C, IsThere> =
  C extends Change<infer Key extends PropertyKey, unknown, IsThere> ? Key : never;
type ValueOfChange<C> = C extends Change<unknown, infer Value> ? Value : never;

type Added<C> = Flat<
  { [Each in C as KeyOfChange<Each, true>]: ValueOfChange<Each> } & {
    [Each in C as KeyOfChange<Each, false>]?: ValueOfChange<Each>;
  }
>;

/** In an intersection a key is optional or readonly only if every side says so. */
type Replaced<T, C> = Flat<
  { [Key in keyof T]: Key extends KeyOfChange<C, boolean> ? unknown : T[Key] } & Readonly<Added<C>>
>;

/** Plain data can be spelled anew. Anything else would lose its methods, private members or name. */
type IsPlainData<T> = string extends keyof T
  ? false
  : number extends keyof T
    ? false
    : T extends Record<string, unknown>
      ? true
      : T extends AnyList | Error
        ? false
        : [Flat<T>, T, Extract<T[keyof T], (...args: never) => unknown>] extends [T, object, never]
          ? true
          : false;

type CanReplace<T, C> = KeyOfChange<C, boolean> extends keyof T ? IsPlainData<T> : false;

export type Refine<T, C> = [C] extends [never]
  ? T
  : Same<T, Present> extends true
    ? Added<C>
    : CanReplace<T, C> extends true
      ? Replaced<T, C>
      : T & Added<C>;

/**
 * As `Refine`, but the result does not refer to `T`. What is left after a clause is refined again
 * by the next, and the checker gives up on types that are nested about fifty deep.
 */
export type RefineAfresh<T, C> =
  CanReplace<T, C> extends true
    ? FromProperties<Properties<Replaced<T, C>, keyof T>>
    : T & Added<C>;

type Property<Key, Value, Modifiers> = [Key, Value, Modifiers];

type Properties<T, Key> = Key extends keyof T
  ? T extends Having<Key>
    ? Property<Key, T[Key], Access<Pick<T, Key>>>
    : Property<Key, Required<T>[Key], `${Access<Pick<T, Key>>}?`>
  : never;

type Access<One> = Same<One, Readonly<One>> extends true ? 'readonly' : '';
type Named<P, Modifiers> =
  P extends Property<infer Key extends PropertyKey, unknown, Modifiers> ? Key : never;
type Held<P> = P extends Property<unknown, infer Value, unknown> ? Value : never;

type FromProperties<Ps> = Flat<
  { [P in Ps as Named<P, ''>]: Held<P> } & { [P in Ps as Named<P, '?'>]?: Held<P> } & {
    readonly [P in Ps as Named<P, 'readonly'>]: Held<P>;
  } & { readonly [P in Ps as Named<P, 'readonly?'>]?: Held<P> }
>;
