// A type parameter cannot be taken apart. But the checker does evaluate a distributive type on the
// parameter's constraint when it needs to, so these narrow and subtract in that form.

import type { Having, IsNever, IsResolved, IsUnion, Once, OrElse, Peek, Places } from './basics';
import type { Erased } from './erase';
import type { KindsIn } from './kinds';
import type { Anything, PatternAt, RuleOf } from './rule';
import type { Narrow, Subtract } from './sift';

/**
 * The type of a generic input after it has matched a pattern.
 * @example
 * const text: Narrowed<'a' | 1, StringConstructor> = 'a';
 */
export type Narrowed<T, P> = T extends unknown ? T & Once<T, NarrowedBox<T, P>> : never;

/**
 * The type of a generic input after it has missed a pattern.
 * @example
 * const other: Remaining<'a' | 1, StringConstructor> = 1;
 */
export type Remaining<T, P> = T extends unknown ? T & Once<T, RemainingBox<T, P>> : never;

/**
 * The cases of a generic input that no clause has handled yet. `exhaustive()` checks that none is left.
 * @example
 * const open: Uncovered<'a' | 1, StringConstructor> = 1;
 */
export type Uncovered<T, P> = T extends Covered ? T : Once<T, UncoveredBox<T, P>>;

interface NarrowedBox<in out T, in out P> {
  type: OrElse<Narrow<T, P>, unknown, P>;
}

interface RemainingBox<in out T, in out P> {
  type: IsResolved<Subtract<T, P>, P> extends true
    ? Subtract<T, P>
    : OrElse<Subtract<Erased<T, P>, P>, unknown, P> & MissedKey<T, P>;
}

/** An object that has the only key of a pattern has missed at that key. */
type MissedKey<T, P, Key extends keyof P = keyof P> = [RuleOf<P>, IsUnion<Key>] extends [
  ['shape', unknown],
  false,
]
  ? T extends Having<Key>
    ? { readonly [Name in Key]: Remaining<T[Name], PatternAt<P, Name>> }
    : unknown
  : unknown;

interface UncoveredBox<in out T, in out P> {
  type: IsResolved<Subtract<T, P>, P> extends true
    ? IsNever<Subtract<T, P>> extends true
      ? Covered
      : Subtract<T, P>
    : OrElse<IsNever<Subtract<Erased<T, P>, P>> extends true ? Covered : T, T, P>;
}

/** What a handler gets of a generic input. */
export type GenericValue<T, P> = [P] extends [Anything]
  ? T
  : Narrowed<T, P> & Narrow<unknown, P> & KnownArrays<T, P>;

/** `T | T[]` that is an array is taken for a `T[]`, as after `Array.isArray`. */
type KnownArrays<T, P> = P extends ArrayConstructor
  ? ArraysAmong<T, P>
  : 'arrayOf' extends KindsIn<P>
    ? RuleOf<P> extends ['shape' | 'list', unknown]
      ? KnownArraysAt<T, P, Places<P>>
      : unknown
    : unknown;

type KnownArraysAt<T, P, Keys extends keyof P> =
  IsResolved<T, P> extends true
    ? { readonly [Key in Keys & keyof T]: KnownArrays<T[Key], P[Key]> }
    : unknown;

/** Inference finds the arrays in a union that a conditional type could not take apart. */
type ArraysAmong<T, Later> = [Later, { type: T }] extends [
  unknown,
  Peek<readonly (infer Item)[], infer _Spare>,
]
  ? Item[]
  : never;

/** Stands for `never` in `Uncovered`, because the checker discards a constraint that is `never`. */
export type Covered = { readonly '~covered': true };
