// Subtracts a class. `instanceof` goes by descent while types go by shape, so a member that merely
// fits the class is not enough: it must be that very class, or look like a subclass of it.

import type { Primitive, Same } from './basics';

export type SubtractClass<T, Instance, Peers> = unknown extends T
  ? T
  : T extends Instance
    ? IsItself<T, Instance> extends true
      ? never
      : true extends IsBareHeir<T, Instance> | LooksDescended<T, Instance, Peers>
        ? never
        : T
    : T;

/** A union of two types collapses only if they are one, even when their shapes are equal. */
type IsItself<T, Instance> = T extends unknown ? Same<T | Instance, Instance> : never;

/** A type with the shape of a user's class may be an unrelated class. With the shape of one of these, it is a subclass. */
type IsBareHeir<T, Instance> =
  true extends IsItself<Error | Date | RegExp, Instance>
    ? IsLiteral<T> extends true
      ? false
      : Same<T, Instance>
    : false;

type LooksDescended<T, Instance, Peers> = true extends
  | IsItself<Peers, Instance> // the union lists the class apart from this member
  | Same<T, Instance> // a twin with the same fields
  | IsLiteral<T>
  | IsFeatureless<Instance>
  ? false
  : Instance extends T
    ? // `Box<number>` beside the class's `Box<any>`: sure only if no peer looks the same.
      Same<Lookalikes<Peers, Instance>, T>
    : true;

type Lookalikes<Peers, Instance> = Peers extends Instance
  ? Instance extends Peers
    ? Peers
    : never
  : never;

/** Only object literal types have an implicit index signature. */
type IsLiteral<T> = T extends Record<string, unknown> ? true : T extends Primitive ? true : false;

/** Every object fits an empty class, and every error fits `class NotFound extends Error {}`. */
type IsFeatureless<Instance> =
  IsItself<Error, Instance> extends true ? false : Error extends Instance ? true : false;
