// `Narrow` and `Subtract`: what a value may be after a pattern has matched it, and after it has missed.
// When in doubt, both keep more.
//
// They share a file because each needs the other at every level: a negation narrows by subtracting,
// and a miss at one part follows a match of those before it. Steps that call neither stand elsewhere.

import type {
  AnyList,
  Having,
  IsEmptied,
  IsKept,
  IsNever,
  KeyIn,
  Keys,
  LastOf,
  Nullish,
  OpenMembers,
  Present,
  Primitive,
  Same,
  Within,
} from './basics';
import type { Candidates, Lacks, SoughtKeys, WrongTags } from './candidates';
import type { IfChanged, Maps, Possible, Records, Sets, Spread, Unless } from './collections';
import type { Intersect } from './intersect';
import type { NarrowLiteral, SubtractLiteral, SubtractType } from './leaves';
import type { NamesIn, RepeatsName } from './names';
import type { NarrowOrder, SubtractOrder } from './order';
import type { All, AsDeclared, AtItem, AtKey, These } from './peers';
import type { Change, Refine, RefineAfresh } from './refine';
import type {
  AcceptsAbsent,
  AndReadings,
  Lookup,
  NeedsKey,
  OrReadings,
  PatternAt,
  Rule,
  RuleOf,
  XorReadings,
} from './rule';
import type { SubtractClass } from './subtract-class';
import type { Arrays, Listed, NextOf, Put, Restore, Searchable, Take } from './tuples';

export type Narrow<T, P, Peers = These<T>> =
  RuleOf<P> extends infer R extends Rule ? NarrowByKind<T, R, Peers>[R[0]] : never;

interface NarrowByKind<T, R extends Rule, Peers> {
  anything: T;
  unsure: T;
  via: T;
  oneOf: NarrowEach<T, R[1], Peers>;
  literal: NarrowLiteral<T, R[1], Peers>;
  order: NarrowOrder<T, R[1], R[2], Peers>;
  is: Intersect<T, R[1], Peers>;
  template: Intersect<T, R[3], Peers>;
  predicate: Intersect<T, R[1], Peers>;
  class: Intersect<T, R[1], Peers>;
  shape: NarrowShape<T, R[1], Peers>;
  list: NarrowList<T, R[1], Peers>;
  allOf: NarrowAll<T, R[1], Peers>;
  anyOf: NarrowAny<T, R[1], Peers>;
  not: Subtract<T, R[1], Peers>;
  and: NarrowAny<T, AndReadings<R[1]>, Peers>;
  or: NarrowAny<T, OrReadings<R[1]>, Peers>;
  xor: NarrowAny<T, XorReadings<R[1]>, Peers>;
  partly: Narrow<T, R[1], Peers>;
  defensive: Narrow<IsNever<Narrow<T, R[1], Peers>> extends true ? unknown : T, R[1], Peers>;
  bind: Narrow<T, R[1], Peers>;
  rest: Narrow<T, R[1], Peers>;
  optional: NarrowLiteral<T, undefined, Peers> | Narrow<T, R[1], Peers>;
  arrayOf: NarrowArrayOf<T, R[1], Peers>;
  setOf: NarrowSetOf<T, R[1]>;
  mapOf: NarrowMapOf<T, R[2], R[1]>;
  recordOf: NarrowRecordOf<T, R[2], R[1]>;
  contains: Arrays<T> | Sets<T>;
  entries: Intersect<T, Lookup, Peers>;
}

type NarrowEach<T, P, Peers> = P extends unknown ? Narrow<T, P, Peers> : never;

type NarrowAny<T, Ps, Peers, Found = never> = Ps extends readonly [infer First, ...infer Others]
  ? NarrowAny<T, Others, Peers, Found | Narrow<T, First, Peers>>
  : Ps extends readonly []
    ? Found
    : Found | Narrow<T, Ps[number & keyof Ps], Peers>;

/** A spread array may be empty, so it narrows nothing. */
type NarrowAll<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others extends AnyList]
  ? NarrowFurther<Narrow<T, First, Peers>, Others, Passing<Peers, First>, T>
  : T;

type NarrowFurther<T, Ps, Peers, Start> = Ps extends readonly [
  infer Next,
  ...infer Others extends AnyList,
]
  ? NarrowFurther<
      Narrow<T, Next, Peers> | Reopened<OpenMembers<Start>, T, Next, Peers>,
      Others,
      Passing<Peers, Next>,
      Start
    >
  : T;

/** Keys that a pattern has found on an open type do not make it a plain object: it may be an array. */
type Reopened<Open, T, P, Peers> = Open extends unknown
  ? T extends Record<string, unknown>
    ? IsNever<Narrow<T, P, Peers>> extends true
      ? T & Narrow<Open, P>
      : never
    : never
  : never;

/** The members of the union that may pass a pattern, as they were declared. */
interface Passing<in out Peers, in out P> {
  all: MayPass<All<Peers>, P, Peers>;
  declared: AsDeclared<Peers>;
}

type MayPass<T, P, Peers> = T extends unknown
  ? IsNever<Narrow<T, P, Peers>> extends true
    ? never
    : T
  : never;

export type Subtract<T, P, Peers = These<T>> =
  RuleOf<P> extends infer R extends Rule ? SubtractByKind<T, R, Peers>[R[0]] : never;

interface SubtractByKind<T, R extends Rule, Peers> {
  anything: never;
  unsure: T;
  oneOf: T;
  partly: T;
  defensive: T;
  via: T;
  contains: T;
  entries: T;
  literal: SubtractLiteral<T, R[1]>;
  order: SubtractOrder<T, R[1], R[2]>;
  is: SubtractType<T, R[2]>;
  template: SubtractType<T, R[4]>;
  predicate: SubtractType<T, R[2]>;
  class: SubtractClass<T, R[1], All<Peers>>;
  shape: RepeatsName<R[1]> extends true ? T : SubtractShape<T, R[1], Peers>;
  list: RepeatsName<R[1]> extends true ? T : SubtractList<T, R[1], Peers>;
  allOf: RepeatsName<R[1]> extends true ? T : SubtractAll<T, R[1], Peers>;
  anyOf: SubtractAny<T, R[1], Peers>;
  not: Narrow<T, R[1], Peers>;
  and: SubtractAny<T, AndReadings<R[1]>, Peers>;
  or: SubtractAny<T, OrReadings<R[1]>, Peers>;
  xor: SubtractAny<T, XorReadings<R[1]>, Peers>;
  bind: IsNever<R[2] & NamesIn<R[1]>> extends true ? Subtract<T, R[1], Peers> : T;
  rest: Subtract<T, R[1], Peers>;
  optional: Subtract<SubtractLiteral<T, undefined>, R[1], Peers>;
  arrayOf: SubtractArrayOf<T, R[1]>;
  setOf: SubtractSetOf<T, R[1]>;
  mapOf: RepeatsName<[R[1], R[2]]> extends true ? T : SubtractMapOf<T, R[2], R[1]>;
  recordOf: RepeatsName<[R[1], R[2]]> extends true ? T : SubtractRecordOf<T, R[2], R[1]>;
}

type SubtractAny<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others]
  ? SubtractAny<Subtract<T, First, Peers>, Others, Peers>
  : T;

/** A value misses at the first part, or passes it and misses at a later one. */
type SubtractAll<T, Ps, Peers> = Ps extends readonly [infer Only]
  ? Subtract<T, Only, Peers>
  : T extends unknown
    ? MissesOfAll<T, Ps, Peers> extends infer Left
      ? [T] extends [Left]
        ? T
        : Left
      : never
    : never;

type MissesOfAll<T, Ps, Peers> = Ps extends readonly [infer First, ...infer Others extends AnyList]
  ? Subtract<T, First, Peers> | MissesOfAll<Narrow<T, First, Peers>, Others, Passing<Peers, First>>
  : Ps extends readonly []
    ? never
    : T;

// Narrows by an object pattern: each member of `T` is dropped, kept, or refined key by key.

type NarrowShape<T, P, Peers> = unknown extends T
  ? Refine<Present, AddKeys<T, P, keyof P>>
  : NarrowMember<Candidates<T, P>, P, Peers>;

type NarrowMember<T, P, Peers> = T extends Nullish | void
  ? never
  : UnlessMissed<T, Changes<T, P, keyof P, Peers>>;

type UnlessMissed<T, Found> = 'miss' extends Found ? never : Refine<T, Found>;

type AddKeys<T, P, Key extends keyof P> = Key extends unknown
  ? AddKey<T, Key, PatternAt<P, Key>>
  : never;

/** A symbol key may be matched under its description, so it promises nothing. */
type AddKey<T, Key, P> = Key extends symbol ? never : Change<Key, Narrow<T, P>, NeedsKey<P>>;

/** For each key: a `Change`, `'miss'`, or nothing if it stays as it is. */
type Changes<T, P, Key extends keyof P, Peers> = Key extends keyof T
  ? ChangeKey<T, Key, PatternAt<P, Key>, Peers>
  : IsNever<KeyIn<T, Key>> extends true
    ? IsTakenAsAbsent<T, Key, Peers> extends true
      ? NeedsKey<PatternAt<P, Key>> extends true
        ? 'miss'
        : never
      : AddKey<unknown, Key, PatternAt<P, Key>>
    : ChangeKey<T, KeyIn<T, Key>, PatternAt<P, Key>, Peers>;

type IsTakenAsAbsent<T, Key, Peers> =
  IsNever<keyof T> extends true ? false : Key extends Keys<All<Peers>> ? true : false;

type ChangeKey<T, Key extends keyof T, P, Peers, After = Narrow<T[Key], P, AtKey<Peers, Key>>> =
  T extends Having<Key>
    ? Same<T[Key], After> extends true
      ? never
      : Require<Key, After>
    : Key extends symbol
      ? never
      : NeedsKey<P> extends true
        ? Require<Key, After>
        : Same<T[Key], After> extends true
          ? never
          : Change<Key, After, false>;

type Require<Key, Value> = IsNever<Value> extends true ? 'miss' : Change<Key, Value, true>;

// Subtracts an object pattern. A member that is covered in part splits into pieces that do not
// overlap: it misses at one key, or matches there and misses at the next, and so on.

type SubtractShape<T, P, Peers> = unknown extends T
  ? T
  : SubtractMember<T, P, Peers, WrongTags<T, P> | Nullish | void, SoughtKeys<T, P>>;

type SubtractMember<T, P, Peers, Wrong, Sought> = T extends Wrong
  ? T
  : Lacks<T, Sought> extends true
    ? T
    : IsNever<NarrowMember<T, P, Peers>> extends true
      ? T
      : UnlessWhole<T, Cuts<T, P, keyof P, Peers>, Peers>;

type UnlessWhole<T, Found, Peers> = 'whole' extends Found ? T : Split<T, Found, Peers>;

/** How a key looks when it misses, and when it matches. */
type Cut<Missed, Matched> = [Missed, Matched];

/** For each key: a `Cut`, `'whole'` if nothing is covered there, or nothing if all is. */
type Cuts<T, P, Key extends keyof P, Peers> = Key extends unknown
  ? IsNever<KeyIn<T, Key>> extends true
    ? AcceptsAbsent<PatternAt<P, Key>> extends true
      ? IsNever<
          Subtract<
            IsTakenAsAbsent<T, Key, Peers> extends true ? undefined : unknown,
            PatternAt<P, Key>
          >
        > extends true
        ? never
        : 'whole'
      : 'whole'
    : IsBrand<T, Key> extends true
      ? 'whole'
      : CutKey<T, KeyIn<T, Key>, PatternAt<P, Key>, AtKey<Peers, KeyIn<T, Key>>>
  : never;

/** The brand of a primitive exists only in the types. */
type IsBrand<T, Key> = T extends Primitive
  ? Key extends keyof string | keyof number
    ? false
    : T extends object
      ? true
      : false
  : false;

type CutKey<T, Key extends keyof T, P, Peers, Left = Subtract<T[Key], P, Peers>> =
  T extends Having<Key>
    ? IsNever<Left> extends true
      ? never
      : CutPresent<T[Key], Key, Left, Change<Key, Narrow<T[Key], P, Peers>, true>>
    : Key extends symbol
      ? 'whole'
      : AcceptsAbsent<P> extends true
        ? IsNever<Left> extends true
          ? never
          : CutPresent<T[Key] | undefined, Key, Left, Change<Key, Narrow<T[Key], P, Peers>, false>>
        : string extends keyof T
          ? 'whole'
          : Same<T[Key], Left> extends true
            ? 'whole'
            : Cut<Change<Key, Left, false>, Change<Key, Narrow<T[Key], P, Peers>, NeedsKey<P>>>;

type CutPresent<Before, Key, Left, Matched> =
  Same<Before, Left> extends true ? 'whole' : Cut<Change<Key, Left, true>, Matched>;

type Split<T, Found, Peers, Passed = never> =
  IsNever<Found> extends true ? never : SplitAt<T, LastOf<Found>, Found, Peers, Passed>;

type SplitAt<T, Next, Found, Peers, Passed> =
  Next extends Cut<Change, unknown>
    ? | RefineAfresh<T, Passed | Next[0], Peers>
      | Split<T, Exclude<Found, Cut<Change<Next[0][0]>, unknown>>, Peers, Passed | Next[1]>
    : never;

// Narrows by an array pattern: takes an item from the type for each item of the pattern.

type NarrowList<T, Ps, Peers> = T extends unknown
  ? Restore<NarrowItems<Arrays<T>, Ps, AtItem<Peers>>, T>
  : never;

type NarrowItems<T, Ps, Peers> =
  NextOf<Ps> extends [infer From, infer P, infer Others]
    ? NarrowTaken<Take<T, From>, From, P, Others, Peers>
    : NextOf<Ps> extends ['rest', infer Slice]
      ? Narrow<T, Slice>
      : T extends unknown
        ? [] extends T
          ? []
          : T extends readonly []
            ? []
            : never
        : never;

type NarrowTaken<Taken, From, P, Ps, Peers> = Taken extends [infer Item, infer Others]
  ? IsEmptied<Item, Narrow<Item, P, Peers>, Peers> extends true
    ? never
    : Put<Narrow<Item, P, Peers>, NarrowItems<Others, Ps, Peers>, From>
  : never;

// Subtracts an array pattern. An array misses by being too short, at an item, or further on.

type SubtractList<T, Ps, Peers> = T extends AnyList
  ? NarrowItems<Listed<T>, Ps, AtItem<Peers>> extends infer Matched
    ? [Matched] extends [never]
      ? T
      : CoversNone<Matched, SubtractItems<Matched, Ps, AtItem<Peers>>> extends true
        ? T
        : UnlessAllLeft<T, Matched, SubtractItems<Listed<T>, Ps, AtItem<Peers>>>
    : never
  : T;

/** If the pattern covers none of what it matches, splitting the type would only add noise. */
type CoversNone<Matched, Left> = [Left] extends [never] ? false : Same<Matched, Left>;

/** `['help']` takes nothing from `string[]` that a type can name, and the pieces are harder to use. */
type UnlessAllLeft<T, Matched, Pieces> = [Matched] extends [Pieces]
  ? T
  : Searchable<Restore<Pieces, T>, T>;

type SubtractItems<T, Ps, Peers> = T extends unknown
  ? NextOf<Ps> extends [infer From, infer P, infer Others]
    ? ([] extends T ? [] : never) | SubtractTaken<Take<T, From>, From, P, Others, Peers>
    : NextOf<Ps> extends ['rest', infer Slice]
      ? Subtract<T, Slice>
      : [] extends T
        ? NonEmpty<Take<T, 'front'>>
        : T
  : never;

type NonEmpty<Taken> = Taken extends [infer Item, infer Others]
  ? Put<Item, Others, 'front'>
  : never;

type SubtractTaken<Taken, From, P, Ps, Peers> = Taken extends [infer Item, infer Others]
  ? [Subtract<Item, P, Peers>] extends [never]
    ? Put<Item, SubtractItems<Others, Ps, Peers>, From>
    : IsKept<Item, Subtract<Item, P, Peers>, Peers> extends true
      ? Put<Item, Others, From>
      : | Put<Subtract<Item, P, Peers>, Others, From>
        | Put<Narrow<Item, P, Peers>, SubtractItems<Others, Ps, Peers>, From>
  : never;

// `arrayOf` and its kin. A collection is covered only when all that it may hold is.

type NarrowArrayOf<T, P, Peers> = T extends unknown
  ? NarrowArray<T extends AnyList ? T : Arrays<T>, P, AtItem<Peers>>
  : never;

type NarrowArray<T, P, Peers> = T extends AnyList
  ? IsKept<T[number], Narrow<T[number], P, Peers>, Peers> extends true
    ? T
    : Restore<Possible<NarrowEachItem<Spread<Listed<T>>, P, Peers>>, T>
  : never;

type NarrowEachItem<T, P, Peers> = { [Index in keyof T]: Narrow<T[Index], P, Peers> };

type SubtractArrayOf<T, P> = unknown extends T
  ? T
  : T extends AnyList
    ? Unless<Subtract<T[number], P>, T>
    : T;

type NarrowSetOf<T, P, Found = Sets<T>> =
  Found extends ReadonlySet<infer Member>
    ? IfChanged<
        Found,
        Member,
        Narrow<Member, P>,
        Found extends Set<unknown> ? Set<Narrow<Member, P>> : ReadonlySet<Narrow<Member, P>>
      >
    : never;

type SubtractSetOf<T, P> = unknown extends T
  ? T
  : T extends ReadonlySet<infer Member>
    ? Unless<Subtract<Member, P> | Extract<T, ReadonlyMap<unknown, unknown>>, T>
    : T;

type NarrowMapOf<T, KeyP, ValueP, Found = Maps<T>> =
  Found extends ReadonlyMap<infer Key, infer Value>
    ? [Narrow<Key, KeyP>, Narrow<Value, ValueP>] extends [infer NewKey, infer NewValue]
      ? IfChanged<
          Found,
          [Key, Value],
          [NewKey, NewValue],
          Found extends Map<unknown, unknown>
            ? Map<NewKey, NewValue>
            : ReadonlyMap<NewKey, NewValue>
        >
      : never
    : never;

type SubtractMapOf<T, KeyP, ValueP> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Unless<Subtract<Key, KeyP> | Subtract<Value, ValueP>, T>
    : T;

/** The keys that a pattern meets: strings, and the numbers and symbols that it asks for. */
export type RecordKeys<KeyP, Asked = Narrow<unknown, KeyP>> =
  string | (unknown extends Asked ? never : Extract<Asked, number | symbol>);

type NarrowRecordOf<T, KeyP, ValueP, Found = Records<T>> = Found extends unknown
  ? string extends keyof Found
    ? [Narrow<RecordKeys<KeyP>, KeyP>, Narrow<Found[string & keyof Found], ValueP>] extends [
        infer Key extends PropertyKey,
        infer Value,
      ]
      ? string extends Key
        ? IfChanged<Found, Found[string & keyof Found], Value, Record<string, Value>>
        : Within<Partial<Record<Key, Value>>, Found>
      : never
    : Found
  : never;

/** Only an index signature speaks for keys that the type does not name. */
type SubtractRecordOf<T, KeyP, ValueP> = unknown extends T
  ? T
  : T extends unknown
    ? string extends keyof T
      ? Unless<
          | Subtract<string, KeyP>
          | Extract<RecordKeys<KeyP>, symbol>
          | Subtract<T[string & keyof T], ValueP>,
          T
        >
      : T
    : never;
