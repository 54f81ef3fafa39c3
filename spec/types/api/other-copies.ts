import { and, bind, PatternMatch, type ArrayMatcher, type HashMatcher, type Matcher } from 'qo-match';
import * as old from 'qo-match-0.1.0';
import { a, is } from '../is';

// A matcher of 0.1.0 keeps its types inside a pattern of this release, and the other way round.
is<{ id: number } | undefined>()(and({ id: old.bind('id', Number) }).capture(a<unknown>()));
is<{ id: number } | undefined>()(old.and({ id: bind('id', Number) }).capture(a<unknown>()));
is<PatternMatch<unknown, number | undefined>>()(new PatternMatch([old.guard(Number, n => n)]));
export const matchers: [Matcher<number>, old.Matcher] = [old.Integer, and(1, 2)];
export const query: HashMatcher = new old.HashMatcher('and', { a: 1 });
export const list: ArrayMatcher = old.and(1, 2);
