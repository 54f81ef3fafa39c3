// The wording of compile errors.

import type { AnyList, IsNever, IsSingle, IsUnion, LastOf } from './basics';

/** No value is of this type. */
type Nothing = typeof _nothing;
declare const _nothing: unique symbol;

/**
 * The type of a parameter whose argument is wrong, so that the error prints the message. As a bare string,
 * the editor would offer it as a completion, and would offer to add all the methods of a string to the argument.
 */
export type Mistake<Message extends string> = `${Message}${bigint}` | Nothing;

type Printable = string | number | bigint | boolean | null | undefined;

/** The members of `T` that are one value each. */
export type Literals<T> = T extends Printable ? (IsSingle<T> extends true ? T : never) : never;

export type Quoted<T> = T extends string ? `'${T}'` : T extends Printable ? `${T}` : never;

/** TypeScript cuts off a long message, so a list names eight at most. */
type Joined<Words, Done extends AnyList = [], Last = LastOf<Words>> =
  IsNever<Exclude<Words, Last>> extends true
    ? Last & string
    : Done['length'] extends 7
      ? `…, ${Last & string}`
      : `${Joined<Exclude<Words, Last>, [...Done, Last]>}, ${Last & string}`;

export type ListOf<Choices> = Joined<Quoted<Choices>>;

type Alike<Word, Choices> = Word extends `${infer First}${infer Second}${string}`
  ? OrWider<Extract<Choices, `${First}${Second}${string}`>, Extract<Choices, `${First}${string}`>>
  : never;

type OrWider<Some, More> = IsNever<Some> extends true ? More : Some;

type Initials<Words> = Words extends `${infer First}${string}` ? First : never;

/** Taking a large union apart is slow, so this first counts the letters with which its words begin. */
type AreMany<Choices> =
  ListOf<Initials<Choices> | ''> extends `…${string}`
    ? true
    : ListOf<Choices> extends `…${string}`
      ? true
      : false;

/** A sentence that names the right words. Of many, it names those that begin as the wrong one does. */
export type Instead<Word, Choices> =
  IsNever<Choices> extends true
    ? ''
    : AreMany<Choices> extends false
      ? ` Use ${OneOf<Choices>}.`
      : IsNever<Alike<Word, Choices>> extends true
        ? ''
        : ` Did you mean ${OneOf<Alike<Word, Choices>>}?`;

type OneOf<Choices> = `${true extends IsUnion<Choices> ? 'one of ' : ''}${ListOf<Choices>}`;
