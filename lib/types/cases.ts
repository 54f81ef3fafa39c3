// The ending `cases`. Its table must have a handler for each tag that is left, and no other.

import type {
  Having,
  IsAny,
  IsNever,
  IsResolved,
  IsSingle,
  IsUnion,
  Keys,
  Nullish,
  OrElse,
  Present,
  Same,
  Tag,
  Unboxed,
  Unstated,
} from './basics';
import type { Asked, Preferably } from './context';
import type { Ended, Form } from './ending';
import type { Covered, GenericValue } from './generic';
import type { Instead, ListOf, Mistake } from './mistakes';
import type { Narrow } from './sift';

/** Stands for the key of `cases(handlers)`, where the value is its own tag. */
type Itself = undefined;

/** A member that may lack the key has `undefined` as a tag. */
type TagOf<Member, Key> = Key extends Itself
  ? Member
  : Key extends keyof Member
    ? Member[Key]
    : undefined;

type TagsOf<Left, Key> = Left extends unknown ? TagOf<Left, Key> : never;

type NameOf<Tags> = Tags extends Tag ? `${Tags}` : never;

/** The tags that no handler can be named after, such as `null` and `string`. */
type Nameless<Tags> = Tags extends Tag ? (IsSingle<Tags> extends true ? never : Tags) : Tags;

/** One pass over the union sorts its members by name, so the work does not grow with the square of their number. */
type ByName<Left, Key> = { [Member in Left as NameOf<TagOf<Member, Key>>]: Member };

type Named<Tags, Name> = Tags extends Tag ? (`${Tags}` extends Name ? Tags : never) : never;

type PatternOf<Key, Tags> = Key extends PropertyKey ? { readonly [Name in Key]: Tags } : Tags;

/** A member with several tags is narrowed to the one of this name. */
type Picked<Member, Key, Name> = Member extends unknown
  ? NameOf<TagOf<Member, Key>> extends Name
    ? Member
    : Narrow<Member, PatternOf<Key, Named<TagOf<Member, Key>, Name>>>
  : never;

type Handlers<Members, Key, Expected> = {
  [Name in keyof Members]: (value: Picked<Members[Name], Key, Name>) => Expected;
};

/** The conditional type keeps the checker from making a table before `Key` is known. */
type Table<Left, Key, Expected> = Key extends unknown
  ? IsAny<Left | TagsOf<Left, Key>> extends true
    ? Record<string, (value: Left) => Expected>
    : Handlers<ByName<Left, Key>, Key, Expected>
  : never;

/** A chain learns from the place of its ending what the handlers should return. */
type Returned<Expected, Context> =
  Same<Expected, unknown> extends true ? Preferably<Context> : Expected;

/** The result type that the editor writes into a new handler. The handler only throws, so `never` fits if nothing is asked. */
type StubResult<Expected> = Present extends Expected ? WithoutOpen<Expected> : Expected;
type WithoutOpen<T> = T extends Nullish ? never : Present extends T ? never : T;

/**
 * The table as TypeScript shows it in an error, and fills it in. The intersection keeps this alias, and its long
 * arguments, out of the error.
 */
type Completed<Members, Key, Expected, Written> = {
  [Name in keyof Members]: (
    value: Picked<Members[Name], Key, Name>,
  ) => Name extends Written ? Expected : StubResult<Expected>;
} & Present;

/** A misspelled name is most likely one of those that have no handler yet. */
type Misnamed<Given, Missing, All> = {
  [Name in keyof Given]: NameOf<Name> extends All
    ? unknown
    : Mistake<`No case '${NameOf<Name>}' is left.${Instead<Name, IsNever<Missing> extends true ? All : Missing>}`>;
} & { [Name in Missing & string]?: unknown };

/** What the table must be instead, or `never` if the names that are `Written` are the right ones. */
type WrongNames<All, Written extends string, Given, Missing = Exclude<All, Written>> = [
  Written,
] extends [All]
  ? // Every object has a `toString`, so TypeScript would not miss it.
    IsNever<Missing & keyof typeof Object.prototype> extends true
    ? never
    : Mistake<`The table needs a handler for ${ListOf<Missing>}.`>
  : IsNever<All> extends true
    ? Mistake<'Earlier clauses cover every case. End with exhaustive().'>
    : string extends Written
      ? Mistake<`The names in this table are not known. It needs ${ListOf<All>}.`>
      : Misnamed<Given, Missing, All>;

/** The mistakes that TypeScript cannot word itself. */
type Wrong<Left, Key, Written extends string, Given> =
  true extends IsUnion<Key>
    ? Mistake<`cases() needs one key, but this may be any of ${ListOf<Key>}.`>
    : IsNever<Nameless<TagsOf<Left, Key>>> extends true
      ? WrongNames<keyof ByName<Left, Key>, Written, Given>
      : [Key, Left, Extract<Left, Tag>] extends [Itself, object, never]
        ? Mistake<"An object picks no handler. Name the key of its tag, as in cases('kind', {…}).">
        : Mistake<'cases() needs a fixed set of strings, numbers or booleans. Match null and other values with when() first, or end with else().'>;

/** Lets TypeScript go on to type the handlers, which would otherwise each have an error of their own. */
type Tolerated<Known> = Partial<Known> & Record<string, (value: Unstated) => unknown>;

/** TypeScript checks a call twice, and infers `Given` only the second time. */
interface ArgumentBox<
  in out Left,
  in out Key,
  in out Expected,
  in out Names extends PropertyKey,
  in out Given,
> {
  type: IsAny<Left | TagsOf<Left, Key>> extends true
    ? Given
    : // Before it has read the table, TypeScript asks what to expect in it.
      PropertyKey extends Names
      ? Table<Left, Key, Expected>
      : IsNever<Wrong<Left, Key, NameOf<Names>, Given>> extends true
        ? [Given] extends [Table<Left, Key, Expected>]
          ? Given
          : Completed<ByName<Left, Key>, Key, Expected, NameOf<Names>>
        : [Given] extends [Having<Names>]
          ? Wrong<Left, Key, NameOf<Names>, Given>
          : Tolerated<Table<Left, Key, Expected>>;
}

/** The table's parameter. `Names` and `Given` are inferred through its last branch. */
type Argument<Left, Key, Expected, Names extends PropertyKey, Given> = [Names] extends [unknown]
  ? Unboxed<Given, ArgumentBox<Left, Key, Expected, Names, Given>>
  : Given | { [Name in Names]: never };

type ResultOf<Handler> = Handler extends (...args: never) => infer Result ? Result : never;

/** A table with a mistake gives nothing, so that the mistake is not reported a second time as a wrong result. */
type ResultsOf<Given, Left, Key> = [Given] extends [Table<Left, Key, unknown>]
  ? ResultOf<Given[keyof Given]>
  : never;

interface KnownCases<In extends Form, in out Left, in out Result, in out Expected> {
  /**
   * Ends the match with a handler for each value that is left.
   * @example
   * caseOf('on' as 'on' | 'off').cases({ on: () => 1, off: () => 0 }); // => 1
   */
  <
    Context,
    Names extends PropertyKey,
    Given extends Partial<Table<Left, Itself, Returned<Expected, Context>>>,
  >(
    handlers: Argument<Left, Itself, Returned<Expected, Context>, Names, Given>,
  ): Ended<In, Result | ResultsOf<Given, Left, Itself>, Expected, Given> | Asked<Context, Given>;

  /**
   * Ends the match with a handler for each tag that is left under `key`.
   * @example
   * type Shape = { kind: 'dot' } | { kind: 'line'; size: number };
   * const sizeOf = (shape: Shape) =>
   *   caseOf(shape).cases('kind', { dot: () => 0, line: ({ size }) => size });
   * sizeOf({ kind: 'line', size: 2 }); // => 2
   */
  <
    Key extends KeysFor<Left>,
    Context,
    Names extends PropertyKey,
    Given extends Partial<Table<Left, Key, Returned<Expected, Context>>>,
  >(
    key: Key,
    handlers: Argument<Left, Key, Returned<Expected, Context>, Names, Given>,
  ): Ended<In, Result | ResultsOf<Given, Left, Key>, Expected, Given> | Asked<Context, Given>;
}

/** The keys that all members have. If there are none, any member's key gets as far as the clearer error at the table. */
type KeysFor<Left> = unknown extends Left
  ? PropertyKey
  : IsNever<keyof Exclude<Left, Nullish>> extends true
    ? Keys<Left>
    : keyof Exclude<Left, Nullish>;

type Spelled<Name> =
  Name | (Name extends `${infer Value extends number | boolean}` ? Value : never);

type GenericTable<Left, Key, Names extends PropertyKey, Expected> = {
  [Name in Names]: (
    value: GenericValue<
      Left,
      PatternOf<Key, Name extends `${infer Flag extends boolean}` ? Flag : Name>
    >,
  ) => Expected;
};

/** The tags of a type parameter cannot be listed. So they are taken from the table, and must cover its constraint. */
interface GenericCases<In extends Form, in out Left, in out Result, in out Expected> {
  <Names extends string | number, Given>(
    this: { readonly '~open': Covered | NoInfer<Spelled<Names>> },
    handlers: Given & GenericTable<Left, Itself, Names, Expected>,
  ): Ended<In, Result | ResultOf<Given[keyof Given]>, Expected, Given>;
  <Key extends PropertyKey, Names extends string | number, Given>(
    this: { readonly '~open': Covered | NoInfer<PatternOf<Key, Spelled<Names>>> },
    key: Key,
    handlers: Given & GenericTable<Left, Key, Names, Expected>,
  ): Ended<In, Result | ResultOf<Given[keyof Given]>, Expected, Given>;
}

/** After a misspelled pattern nothing is `Open`, though cases are `Left`. It may have meant any of them. */
type Sure<Left, Open> = [IsNever<Open>, IsNever<Left>] extends [true, false] ? Unstated : Left;

export type Cases<In extends Form, Left, Open, Result, Expected, Later> =
  IsResolved<Left, Later> extends true
    ? KnownCases<In, OrElse<Sure<Left, Open>, Left, Later>, Result, Expected>
    : GenericCases<In, Left, Result, Expected>;
