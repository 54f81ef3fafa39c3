// The patterns that fit a type: strictly for annotations, loosely as context for inference.

import type { AnyList, Field, Nullish, Present, Primitive } from './basics';
import type { AnyMatcher } from './rule';
import type { Items } from './tuples';

/** The keys worth offering. Methods would clash with the context of an inline predicate. */
type DataKeys<T> = T extends Primitive
  ? T extends string
    ? 'length'
    : never
  : T extends AnyList
    ? (keyof T & `${number}`) | number | 'length'
    : keyof T;

/** Lets a builder learn, from where its result goes, what it will be tested against. */
export type Expects<T> = { readonly '~expects'?: (value: T) => void };

/** `Result`, once a builder has inferred `T` from its context. */
export type InContext<T, Result> = [T] extends [unknown] ? Result : Expects<T>;

type KeyHints<T> = { readonly [Key in DataKeys<T>]?: Hint<Field<T, Key>> };

/**
 * Accepts every pattern. It exists for what it suggests: keys, literals, and the parameter type of
 * an inline predicate. Mistakes are left to `Checked`, which words them better.
 */
export type Hint<T> =
  | Present
  | Nullish
  | ((value: T) => unknown)
  | Expects<T>
  | (unknown extends T ? { readonly [key: string]: Hint<T> } : Extract<T, Primitive> | KeyHints<T>);

type ClassOf<T> = abstract new (...args: never) => T;

type ByType<T> = T extends string
  ? T | StringConstructor | RegExp
  : T extends number
    ? T | NumberConstructor
    : T extends boolean
      ? T | BooleanConstructor
      : T extends bigint
        ? T | BigIntConstructor
        : T extends symbol
          ? T | SymbolConstructor
          : T extends Nullish
            ? T
            : ObjectConstructor | ByObjectType<T>;

type ByObjectType<T> = T extends AnyList
  ? | ArrayConstructor
    | ListOf<T>
    | {
        readonly length: Pattern<number>;
        readonly [Symbol.iterator]?: never;
        readonly call?: never;
      }
  : T extends (...args: never) => unknown
    ? FunctionConstructor
    : ClassOf<T> | (T extends Date | ReadonlyMap<unknown, unknown> ? T : ShapeOf<T>);

type ListOf<T> = readonly Pattern<Items<T>>[];
type ShapeOf<T> = { readonly [Key in keyof T]?: Pattern<T[Key]> };

/**
 * The patterns that fit a `T`. It hides which one is meant, so a pattern with this annotation
 * covers nothing: prefer `as const satisfies Pattern<T>`.
 * @example
 * const adult = { age: (n: number) => n >= 18 } satisfies Pattern<{ name: string; age: number }>;
 */
export type Pattern<T> =
  | AnyMatcher
  | { readonly '~standard': unknown }
  | ((value: T) => unknown)
  | ReadonlySet<T>
  | (unknown extends T ? Present | Nullish : ByType<T>);
