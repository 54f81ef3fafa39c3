// Reads the text of a template as `pattern/template.ts` does, for its bindings and its mistakes.

import type { IsSingle, IsUnion } from './basics';
import type { Mistake } from './mistakes';
import type { Anything, Ruled } from './rule';

interface HoleTypes {
  segment: string;
  int: number;
  number: number;
}

/** A hole that is read: its name, the type that it binds, and whether it takes any text. */
type Hole<Name = string, Value = unknown, TakesAll = boolean> = [Name, Value, TakesAll];

type HoleOf<Inside> = Inside extends `${infer Name}:${infer Kind}`
  ? Kind extends keyof HoleTypes
    ? Hole<Name, HoleTypes[Kind], false>
    : `'${Kind}' is not a kind of hole. Use segment, int or number.`
  : Hole<Inside, string, true>;

type OpenBrace = 'A brace is never closed. For the character itself, write {{.';
type Touching = 'Two holes touch. Put some text between them.';

type Unescaped<Text extends string> = Text extends `${infer Before}}}${infer After}`
  ? `${Before}}${Unescaped<After>}`
  : Text;

/** The type of the strings that fit and the holes, or a message. `Last` is what was read before `Text`. */
type Parsed<
  Text extends string,
  Strings extends string = '',
  Holes extends Hole[] = [],
  Last = 'text',
> = Text extends `${infer Before}{${infer After}`
  ? After extends `{${infer Rest}`
    ? Parsed<Rest, `${Strings}${Unescaped<Before>}{`, Holes>
    : After extends `${infer Inside}}${infer Rest}`
      ? Inside extends `${string}{${string}`
        ? OpenBrace
        : [Before, Last] extends ['', 'hole']
          ? Touching
          : HoleOf<Inside> extends infer Found extends Hole
            ? Parsed<Rest, `${Strings}${Unescaped<Before>}${string}`, [...Holes, Found], 'hole'>
            : HoleOf<Inside>
      : OpenBrace
  : [`${Strings}${Unescaped<Text>}`, Holes];

type IsKnown<Text> = [IsUnion<Text>, IsSingle<Text>] extends [false, true] ? true : false;

/** The parameter of `template`. It is the text itself, unless that has a mistake. */
export type TemplateText<Text extends string> =
  IsKnown<Text> extends true
    ? Parsed<Text> extends infer Message extends string
      ? Mistake<Message>
      : Text
    : Text;

type NameOf<Found> = Found extends Hole<infer Name extends string> ? Exclude<Name, ''> : never;
type ValuesOf<Found extends Hole> = { [Each in Found as NameOf<Each>]: Each[1] };
type Binders<Values> = { [Name in keyof Values]: Ruled<['bind', Anything, Name]> };

/** Whether every string of the template's type fits: each hole takes any text, and no name is used twice. */
type TakesEverything<Holes, Seen = never> = Holes extends [
  infer First extends Hole,
  ...infer Others,
]
  ? First extends Hole<Seen> | Hole<string, unknown, false>
    ? false
    : TakesEverything<Others, Seen | NameOf<First>>
  : true;

type RuleFor<Strings, Covered, Values> = ['template', Binders<Values>, Values, Strings, Covered];

type AnyTemplate = ['template', Ruled<['bind', Anything, string]>, string | number, string, never];

export type TemplateRule<Text extends string> =
  IsKnown<Text> extends true
    ? Parsed<Text> extends [infer Strings, infer Holes extends Hole[]]
      ? RuleFor<
          Strings,
          TakesEverything<Holes> extends true ? Strings : never,
          ValuesOf<Holes[number]>
        >
      : AnyTemplate
    : AnyTemplate;
