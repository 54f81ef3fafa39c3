// A pattern may take nothing from a type, as `0` takes nothing from `number`, and still cover what a later clause
// leaves: `not(0)` leaves `0`. So a chain notes such patterns, and `exhaustive()` tries them again.

import type { IsNever, LastOf, OrElse } from './basics';
import type { Subtract } from './sift';

/**
 * The notes are patterns in brackets. They stand beside the chain's type, and more notes make a subtype, so that a
 * variable can hold a chain before and after such a clause.
 */
type Noted<Notes> = { readonly '~tried': (notes: Notes) => void };

export type NotesOf<Chain> = Chain extends Noted<infer Notes> ? Notes : never;

export type Noting<Notes> = [Notes] extends [never] ? unknown : Noted<Notes>;

export type TriedAgain<Open, Notes, Last = LastOf<Notes>> =
  IsNever<Open> extends true
    ? never
    : IsNever<Notes> extends true
      ? Open
      : [Last] extends [[infer P]]
        ? TriedAgain<OrElse<Subtract<Open, P>, Open, Last>, Exclude<Notes, Last>>
        : Open;
