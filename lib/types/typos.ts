// Puts the error for a misspelled tag or key at that word. TypeScript goes into an object or array literal to report an
// error only if the parameter's type has the same form, so this mirrors the pattern.

import type { IsNever } from './basics';
import type { IsDead } from './defensive';
import type { Join, Misfits, UnknownKeys } from './flaws';
import type { Literals, Mistake } from './mistakes';
import type { Part, Parts } from './parts';
import type { RuleOf } from './rule';

/**
 * The type of a pattern argument that has a flaw. If the flaw is in no one word, it refuses the whole with `Message`.
 * Words are checked against the whole input `T`, and the tags that are `Left` are suggested.
 */
export type AtTheWord<T, Left, P, Message extends string> = [P] extends [Mirror<T, Left, P, ''>]
  ? Mistake<Message>
  : Mirror<T, Left, P, ''>;

type Mirror<T, Left, P, Path extends string> = unknown extends T
  ? unknown
  : RuleOf<P> extends ['shape', unknown]
    ? { readonly [Key in keyof P]: AtKey<T, Left, P, Key, Path> }
    : RuleOf<P> extends ['list', unknown]
      ? { readonly [Index in keyof P]: AtPlace<T, Left, P, Index, Path> }
      : unknown;

type AtKey<T, Left, P, Key extends keyof P, Path extends string> =
  IsNever<UnknownKeys<T, P, Key, Path>> extends true
    ? AtPlace<T, Left, P, Key, Path>
    : Mistake<UnknownKeys<T, P, Key, Path>>;

type AtPlace<T, Left, P, Place extends keyof P, Path extends string> = InPart<
  TypeAt<Parts<T, P>, Place>,
  TypeAt<Parts<Left, P>, Place>,
  P[Place],
  Join<Path, Place>
>;

type TypeAt<Found, Place> = Found extends Part
  ? Place extends Found[2] | `${Found[2] & number}`
    ? Found[0]
    : never
  : never;

type InPart<T, Left, P, Path extends string> =
  IsNever<T> extends true
    ? unknown
    : RuleOf<P> extends ['shape' | 'list', unknown]
      ? Mirror<T, Left, P, Path>
      : RuleOf<P> extends ['literal', string | number]
        ? RightTags<T, IsNever<Literals<Left>> extends true ? Literals<T> : Literals<Left>, P>
        : InBuilder<Misfits<T, P, Path>>;

/** With these as the type, TypeScript names the wrong tag and suggests the nearest. */
type RightTags<T, Tags, P> = [IsDead<T, P>, IsNever<Tags>] extends [true, false] ? Tags : unknown;

type InBuilder<Found> = IsNever<Found> extends true ? unknown : Mistake<Found & string>;
