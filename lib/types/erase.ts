// A field whose type is a caller's type parameter stops the walks. This gives them the parts of a
// type that a pattern looks at, with such a field read as any value.

import type { AnyList, Having, IsResolved, Nullish, Present, Primitive } from './basics';
import type { FromProperties, Property } from './refine';
import type { RuleOf } from './rule';

export type Erased<T, P> = IsResolved<T, P> extends true ? ByPattern<T, P> : Present | Nullish;

type ByPattern<T, P> = T extends Primitive
  ? T
  : RuleOf<P> extends ['shape', unknown]
    ? FromProperties<ErasedFields<T, P, keyof P & keyof T>>
    : RuleOf<P> extends ['list' | 'and', infer Ps]
      ? ErasedItems<T, Ps>
      : RuleOf<P> extends ['class', infer Instance]
        ? // `Set<T>` is read as the class's own `Set<any>`.
          [T, Instance] extends [Instance, T]
          ? Instance
          : T
        : T;

type ErasedFields<T, P, Key extends keyof P & keyof T> = Key extends unknown
  ? Property<Key, Erased<T[Key], P[Key]>, T extends Having<Key> ? 'readonly' : 'readonly?'>
  : never;

type ErasedItems<T, Ps> = T extends readonly [infer Item, ...infer Items]
  ? Ps extends readonly [infer P, ...infer Others]
    ? readonly [Erased<Item, P>, ...Extract<ErasedItems<Items, Others>, AnyList>]
    : T
  : T;
