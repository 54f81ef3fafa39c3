/**
 * The library.
 * @module qo-match
 */

export { bind } from './builders/bind';
export { arrayOf, contains, entries, mapOf, recordOf, setOf } from './builders/collections';
export { Any, Finite, Integer, Never, Nil } from './builders/constants';
export { eq, same } from './builders/equality';
export { instanceOf, satisfies } from './builders/functions';
export { guard } from './builders/guard';
export { countBy, grep, grepV, one, sliceAfter, sliceBefore } from './builders/iterables';
export { allOf, anyOf, nand, noneOf, xor } from './builders/logic';
export { can, send } from './builders/methods';
export { gt, gte, lt, lte, range } from './builders/order';
export { and, not, or, type Query } from './builders/queries';
export { rest } from './builders/rest';
export { endsWith, groups, includes, startsWith } from './builders/strings';
export { dig, exact, lazy, optional, via } from './builders/structure';
export { template } from './builders/template';
export { err, ok, terms } from './builders/terms';
export { quiet, rescue } from './builders/throwing';

export { capture } from './clauses/capture';
export { caseOf, caseOf as case } from './clauses/case-of';
export { func } from './clauses/func';
export { match } from './clauses/match';
export { matchAll } from './clauses/match-all';
export { matches } from './clauses/matches';
export { PatternMatch } from './clauses/typed-pattern-match';

export { assertMatch } from './interop/assert-match';
export { explain, type Mismatch } from './interop/explain';
export { toSchema, type Schema } from './interop/to-schema';

export { ArrayMatcher } from './matchers/array-matcher';
export type { BuiltMatcher } from './matchers/built-matcher';
export { GuardBlockMatcher } from './matchers/guard-block-matcher';
export { HashMatcher } from './matchers/hash-matcher';
export { isMatcher, Matcher } from './matchers/matcher';

export { configure } from './plan/evaluate';

export { fromRule } from './rules/from-rule';
export type { Rule } from './rules/rule';
export { toRule } from './rules/to-rule';

export { rewrite } from './trees/rewrite';
export { search, type Found } from './trees/search';

export {
  AsyncPatternError,
  DepthLimitError,
  InvalidPatternError,
  MultipleElseClausesError,
  NoMatchError,
  NoMatchersProvidedError,
  NotAllGuardMatchersProvidedError,
  QoError,
} from './support/errors';

export type { Narrowed, Remaining, Uncovered } from './types/generic';
export type { AllClauses, Chain, Clauses } from './types/clauses';
export type { MissingCases } from './types/ending';
export type { Guarded, Matched, TypeGuard } from './types/guard';
export type { Infer } from './types/infer';
export type { Pattern } from './types/pattern';
