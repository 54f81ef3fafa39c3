// Rewrites some keys of an object type, and keeps its other keys and all modifiers.

import type {
  AnyList,
  Callable,
  Flat,
  Having,
  IsNever,
  OrElse,
  Present,
  Same,
  Sources,
} from './basics';
import type { AsDeclared, These } from './peers';

/** A key, its new type, and whether it is now sure to be there. */
export type Change<Key = PropertyKey, Value = unknown, IsThere = boolean> = [Key, Value, IsThere];

type KeyOfChange<C, IsThere> = C extends Change<PropertyKey, unknown, IsThere> ? C[0] : never;
type ValueOfChange<C> = C extends Change ? C[1] : never;

type Added<C> = Flat<
  { [Each in C as KeyOfChange<Each, true>]: ValueOfChange<Each> } & {
    [Each in C as KeyOfChange<Each, false>]?: ValueOfChange<Each>;
  }
>;

/** In an intersection a key is optional or readonly only if every side says so. */
type Replaced<T, C> = Flat<Blanked<T, KeyOfChange<C, boolean>> & Readonly<Added<C>>>;
type Blanked<T, Keys> = { [Key in keyof T]: Key extends Keys ? unknown : T[Key] };

/** Plain data can be rebuilt as a new type. Anything else would lose its methods, private members or name. */
type IsPlainData<T> = string extends keyof T
  ? false
  : number extends keyof T
    ? false
    : T extends Record<string, unknown>
      ? true
      : T extends AnyList | Error
        ? false
        : OrElse<HasDataOnly<T>, false, keyof T>;

type HasDataOnly<T> =
  IsNever<Extract<T[keyof T], Callable>> extends true
    ? Flat<T> extends T
      ? T extends object
        ? true
        : false
      : false
    : false;

type CanReplace<T, C> = KeyOfChange<C, boolean> extends keyof T ? IsPlainData<T> : false;

export type Refine<T, C> =
  IsNever<C> extends true
    ? T
    : Same<T, Present> extends true
      ? Added<C>
      : CanReplace<T, C> extends true
        ? Replaced<T, C>
        : // A defensive pattern finds what `T` rules out, and then the two have nothing in common.
          IsNever<T & Added<C>> extends true
          ? Replaced<T, C>
          : T & Added<C>;

/**
 * As `Refine`, but the result does not refer to an earlier result. What is left after a clause is
 * refined again by the next, and the checker gives up on types that are nested about fifty deep.
 * An interface is no such result, so it is spared the work.
 */
export type RefineAfresh<T, C, Peers = These<T>> =
  CanReplace<T, C> extends true
    ? T extends Record<string, unknown>
      ? Respelled<Replaced<T, C>, Sources<AsDeclared<Peers>, T>>
      : Replaced<T, C>
    : T & Added<C>;

type Respelled<T, Source> = T extends unknown
  ? FromProperties<Properties<T, keyof T, HasReadonly<T>>, KeysOf<Source, keyof T & keyof Source>>
  : never;

/** It says nothing of these keys, but the editor follows them to their declarations. */
export type KeysOf<Source, Keys extends keyof Source> = { readonly [Key in Keys]?: unknown };

export type Property<Key = PropertyKey, Value = unknown, Modifiers = string> = [
  Key,
  Value,
  Modifiers,
];

type Properties<T, Key extends keyof T, MayBeReadonly> = Key extends unknown
  ? T extends Having<Key>
    ? Property<Key, T[Key], Access<T, Key, MayBeReadonly>>
    : Property<Key, Required<T>[Key], `${Access<T, Key, MayBeReadonly>}?`>
  : never;

type HasReadonly<T> = Same<T, { -readonly [Key in keyof T]: T[Key] }> extends true ? false : true;

type Access<T, Key extends keyof T, MayBeReadonly> = MayBeReadonly extends true
  ? Same<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true
    ? 'readonly'
    : ''
  : '';

type With<Ps, Modifiers> = Extract<Ps, Property<PropertyKey, unknown, Modifiers>>;

export type FromProperties<Ps, Links = unknown> = Flat<
  Links & { [P in With<Ps, ''> as P[0]]: P[1] } & { [P in With<Ps, '?'> as P[0]]?: P[1] } & {
    readonly [P in With<Ps, 'readonly'> as P[0]]: P[1];
  } & { readonly [P in With<Ps, 'readonly?'> as P[0]]?: P[1] }
>;
