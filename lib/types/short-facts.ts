// The facts about the clauses that `short-way.ts` finds. `ClauseFacts` in `clause.ts` says what each means.

import type { OrElse, Present, Unstated } from './basics';
import type { SubtractLiteral } from './leaves';
import type { TagLinks } from './links';
import type { Accepted, Hint } from './pattern';

export interface LiteralFacts<in out Left, in out Open, in out Miss, in out Values, in out Given> {
  pattern: Left | Given;
  alternative: Left | Given;
  value: Values;
  bindings: Present;
  gives: unknown;
  left: SubtractLiteral<Left, Values>;
  open: SubtractLiteral<Open, Values>;
  miss: Miss;
  tried: Values extends SubtractLiteral<Left, Values> ? [Values] : never;
}

export interface TagFacts<in out Left, in out Open, in out Miss, in out Test> {
  pattern: Accepted<Left, TagLinks<Extract<Left, Test>, keyof Test>>;
  alternative: Accepted<Left, TagLinks<Extract<Left, Test>, keyof Test>>;
  value: Extract<Left, Test>;
  bindings: Present;
  gives: unknown;
  left: Exclude<Left, Test>;
  open: Exclude<Open, Test>;
  miss: Miss;
  tried: never;
}

export interface GuardFacts<
  in out Left,
  in out StillOpen,
  in out Miss,
  in out Matched,
  in out Others,
> {
  pattern: Hint<Left>;
  alternative: Hint<Left>;
  value: Matched;
  bindings: Present;
  gives: unknown;
  left: Others;
  open: StillOpen;
  miss: Miss | OrElse<[Left] extends [Others] ? never : [Matched], never, Miss>;
  tried: never;
}

/** A tag that is half typed comes here too, so this keeps completions quick. */
export interface MisspelledFacts<in out Left, in out Miss, in out Key extends keyof Left> {
  pattern: { readonly [Name in Key]-?: Left[Key] };
  alternative: { readonly [Name in Key]-?: Left[Key] };
  value: Unstated;
  bindings: Present;
  gives: never;
  left: Left;
  open: never;
  miss: Miss;
  tried: never;
}
