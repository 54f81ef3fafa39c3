// What one clause makes of its input: the handler's arguments, and the verdict on its pattern.

import type { IsNever, IsResolved, Nullish, Once, OrElse, Present, Primitive } from './basics';
import type { Bindings } from './bindings';
import type { Erased } from './erase';
import type { Flaws } from './flaws';
import type { Intersect } from './intersect';
import type { Narrow } from './narrow';
import type { Hint, OtherTags } from './pattern';
import type { Anything } from './rule';
import type { Subtract } from './subtract';

// A type parameter cannot be taken apart. But the checker does evaluate a distributive type on the
// parameter's constraint when it needs to, so these say the same things in that form.

/**
 * A generic input that has matched a pattern.
 * @example
 * const text: Narrowed<'a' | 1, StringConstructor> = 'a';
 */
export type Narrowed<T, P> = T extends unknown ? T & Once<T, NarrowedBox<T, P>> : never;

/**
 * A generic input that has missed a pattern.
 * @example
 * const other: Remaining<'a' | 1, StringConstructor> = 1;
 */
export type Remaining<T, P> = T extends unknown ? T & Once<T, RemainingBox<T, P>> : never;

/**
 * As `Remaining`, in a form that `exhaustive()` can prove to be empty.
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
    : OrElse<Subtract<Erased<T, P>, P>, unknown, P>;
}

interface UncoveredBox<in out T, in out P> {
  type: OrElse<IsNever<Subtract<T, P>> extends true ? Covered : Subtract<T, P>, T, P>;
}

/** Stands for `never` in `Uncovered`, because the checker discards a constraint that is `never`. */
export type Covered = { readonly '~covered': true };

// `Given` is a type parameter of the call. It is `P` itself, unless `P` is built from it.

// To complete a string, the editor infers a parameter's type against itself, and so works out the
// variance of every alias in it. That takes many seconds for the algorithms, so they stand in
// interfaces that state theirs.

export type HandlerValue<Left, P, Given = P> = Once<Given, ValueBox<Left, P>>;
export type HandlerBindings<Left, P, Given = P> = Once<Given, BindingsBox<Left, P, Given>>;

interface ValueBox<in out Left, in out P> {
  type: Value<Left, P>;
}

interface BindingsBox<in out Left, in out P, in out Given> {
  type: Bindings<IsResolved<Narrow<Left, P>, Given> extends true ? Left : unknown, P>;
}

type Value<Left, P> =
  IsResolved<Narrow<Left, P>, P> extends true
    ? Narrow<Left, P>
    : [P] extends [Anything]
      ? Left
      : Narrowed<Left, P> & Narrow<unknown, P>;

/** What a handler gets of a `T` that has passed the condition of `whenIf`. */
export type Holding<T, Condition> = Once<Condition, HoldingBox<T, Condition>>;

interface HoldingBox<in out T, in out Condition> {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every guard's parameter
  type: Condition extends (value: any, ...rest: never) => value is infer Target
    ? OrElse<Intersect<T, Target>, T & Target, Condition>
    : T;
}

/** A message, or false. Flaws that depend on a caller's type parameter go unreported. */
export type FlawOf<Input, Left, P, Given> = Once<Given, FlawBox<Input, Left, P, Given>>;

interface FlawBox<in out Input, in out Left, in out P, in out Given> {
  type: Verdict<Flaws<Input, Left, P>, Given>;
}

type Verdict<Found, Given> = OrElse<[Found] extends [never] ? false : Found, false, Given>;

/**
 * The type of a pattern argument: `Given`, or a message that it cannot be assigned to. While
 * inference is under way `Given` is `never` or its constraint; then this offers the hints instead.
 */
export type Checked<Input, Left, P, Given = P, Expected = Left> = [Given] extends [never]
  ? Hint<Expected>
  : Present | Nullish extends Given
    ? Given
    : FlawOf<Input, Left, P, Given> extends infer Message extends string
      ? [Given] extends [string]
        ? // The editor offers every string here, so the message hides in an object.
          { readonly mistake: Message } | OtherTags<Expected, Given>
        : Message
      : [Given] extends [Primitive]
        ? Hint<Expected>
        : Accepted<Given, Expected>;

/** The hints stay, for a string that is being typed inside the pattern. */
type Accepted<Given, Expected> = Given | Hint<Expected>;

/** A pattern outside a clause. The input type comes from the values or the context, never from it. */
export type PatternFor<T, P> = Checked<T, T, P, P, NoInfer<T>>;
