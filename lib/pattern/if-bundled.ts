// Two parts that a matcher uses only if the bundle holds them anyway. To import them would add 5.5 KiB
// and 3.5 KiB to every bundle with a builder. Neither changes what matches.
//
// Each part registers itself in a call that is marked pure, and its own users import the result of that
// call. So a bundler keeps the call exactly when it keeps one of those users.

import type { Inquiry, Miss } from '../support/protocol';
import type { Clause, Handler } from './clause';
import type { Written } from './node';
import type { Trail } from './trail';

export type Runner = (value: unknown, self?: unknown) => unknown;

/** Returns the fastest way to run some clauses, or nothing if they cannot be planned. */
export type Planner = (clauses: readonly Clause[], otherwise: Handler) => Runner | undefined;

type MissFinder = (node: Written, value: unknown, trail: Trail, inquiry: Inquiry) => Miss[];

/** With it, a builder's matcher becomes faster once it is hot. */
export let bundledPlanner: Planner | undefined;

/** With it, the `explain` of another copy of this package can look inside this copy's matchers. */
export let bundledMissFinder: MissFinder | undefined;

export const registerPlanner = (planner: Planner): Planner => (bundledPlanner = planner);
export const registerMissFinder = (finder: MissFinder): MissFinder => (bundledMissFinder = finder);
