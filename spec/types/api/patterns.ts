import * as Qo from 'qo-match';
import {
  allOf, and, Any, anyOf, arrayOf, can, caseOf, contains, dig, endsWith, entries, eq, exact, Finite, groups, gt, instanceOf, Integer, lazy, mapOf, Matcher, nand, Never, Nil, noneOf, not, optional, or, quiet, range, recordOf, rescue, rest, same, satisfies, send, setOf, startsWith, terms, via, xor,
  type Infer, type Pattern,
} from 'qo-match';
import { a, is } from '../is';

const h = () => 1;
declare function matched<const P>(pattern: P): Infer<P>;

// From unknown.
is<'a'>()(matched('a'));
is<null>()(matched(null));
is<string>()(matched(String));
is<number>()(matched(Number));
is<boolean>()(matched(Boolean));
is<bigint>()(matched(BigInt));
is<symbol>()(matched(Symbol));
is<Function>()(matched(Function));
is<unknown[]>()(matched(Array));
is<object>()(matched(Object));
is<{}>()(matched({}));
is<Date>()(matched(Date));
is<Date>()(matched(new Date()));
is<TypeError>()(matched(TypeError));
is<string>()(matched(/x/));
is<1 | 2>()(matched(new Set([1, 2] as const)));
is<string>()(matched((value: unknown): value is string => !!value));
is<unknown>()(matched((value: unknown) => !!value));
is<{ a: number; b: { c: 'x' } }>()(matched({ a: Number, b: { c: 'x' } }));
is<{ a: 1; b?: string | undefined }>()(matched({ a: 1, b: optional(String) }));
is<{}>()(matched({ [Symbol.iterator]: 1 }));
is<[string, 1]>()(matched([String, 1]));
is<[string, ...number[], true]>()(matched([String, rest(arrayOf(Number)), true]));
is<unknown>()(matched(Any));
is<never>()(matched(Never));
is<null | undefined>()(matched(Nil));
is<number>()(matched(anyOf(Integer, Finite, range(1, 2), gt(0))));
is<Date>()(matched(gt(new Date())));
is<string | string[]>()(matched(anyOf(String, arrayOf(String))));
is<Error & { code: 'ENOENT' }>()(matched(allOf(Error, { code: 'ENOENT' })));
is<`a${string}`>()(matched(startsWith('a')));
is<string>()(matched(endsWith(a<string>())));
is<string>()(matched(groups(/(?<x>.)/, { x: 'a' })));
is<{ a: [1] }>()(matched(eq({ a: [1] })));
is<1>()(matched(same(1)));
is<{ map: Function }>()(matched(can('map')));
is<{}>()(matched(send('trim')));
is<unknown>()(matched(anyOf(quiet(JSON.parse), rescue(Error, JSON.parse))));
is<ReadonlySet<number>>()(matched(setOf(Number)));
is<ReadonlyMap<string, 1>>()(matched(mapOf(String, 1)));
is<Record<string, number>>()(matched(recordOf(String, Number)));
is<unknown[] | ReadonlySet<unknown>>()(matched(contains(1)));
matched(entries({ a: 1 })).has;
is<{ a: 1 }>()(matched(exact({ a: 1 })));
is<{ a: { b: string } }>()(matched(dig('a.b', String)));
is<{ a: { 0: string } }>()(matched(dig(['a', 0], String)));
is<unknown>()(matched(via(String, 'a')));
is<String>()(matched(instanceOf(String)));
is<string>()(matched(satisfies((value: unknown): value is string => !!value)));
is<string | 1>()(matched(xor(String, 1)));
const { plus } = terms('plus', 'mul');
is<['plus', number, 0]>()(matched(plus(Number, 0)));

// Queries read arrays by position.
is<'a' | 'b' | ['a', unknown] | [unknown, 'b']>()(matched(or('a', 'b')));
is<number | [number, number]>()(matched(and(Integer, range(1, 2))));
is<[string, 22]>()(matched(and(/Rob/, 22)));
is<{ a: 1 } | { b: { c: 2 } | { d: 3 } }>()(matched(or({ a: 1, b: { c: 2, d: 3 } })));
// @ts-expect-error: `or` does not cover arrays
caseOf(a<string | string[]>(), m => m.when(or(String, Array), h).exhaustive());
caseOf(a<string | string[]>(), m => m.when(anyOf(String, Array), h).exhaustive());
caseOf(a<'a' | 'b' | 'c'>(), m => m.when(or('a', 'b'), v => is<'a' | 'b'>()(v)).else(v => is<'c'>()(v)));
caseOf(a<'a' | 'b' | 'c'>(), m => m.when(not('a', 'b'), v => is<'c'>()(v)).else(v => is<'a' | 'b'>()(v)));
caseOf(a<[boolean, boolean]>(), m => m.when(or(true, true), h).else(v => is<[false, false]>()(v)));
caseOf(a<[boolean, boolean]>(), m => m.when(true, Any, h).when(Any, true, h).when(false, false, h).exhaustive());
caseOf(a<[1, 2, 3, 4 | 5]>(), m => m.when(1, 2, n => n > 1, 4, v => is<[1, 2, 3, 4]>()(v)).when(1, rest(), h).exhaustive());
caseOf(a<{ x: boolean; y: boolean }>(), m => m.when(or({ x: true, y: true }), h).else(v => is<{ x: false; y: false }>()(v)));
Qo.case(['Robert', 22], m => m.when(Any, range(20, 99), v => is<[string, number]>()(v)).else());
caseOf(a<Response | string>(), m => m.when(Response, { ok: true }, v => is<true>()(v.ok)));

// From unions, with what is covered leaving the input.
interface User { readonly id: number; name: string; role: 'admin' | 'guest'; nick?: string }
caseOf(a<User>(), m => m
  .when({ role: 'admin', nick: String }, v => is<{ readonly id: number; name: string; role: 'admin'; nick: string }>()(v))
  .when({ name: /x/ }, v => is<string>()(v.name)));
caseOf(a<User>(), m => m.when({ name: /x/ }, v => is<User>()(v)).when({ role: 'admin' }, h)
  .else(v => is<{ readonly id: number; name: string; role: 'guest'; nick?: string }>()(v)));
caseOf(a<{ a: { b: { c: 1 | 2 } } }>(), m => m.when(dig('a.b.c', 1), h).else(v => is<2>()(v.a.b.c)));
caseOf(a<{ p: { id: number; x: 1 } } | { p: { name: string } }>(), m =>
  m.when({ p: { id: Number } }, v => is<1>()(v.p.x)).when({ p: { name: Any } }, h).exhaustive());
caseOf(a<string | null | undefined>(), m => m.when(noneOf(Nil), v => is<string>()(v)).when(Nil, h).exhaustive());
caseOf(a<1 | 2 | 'x'>(), m => m.when(nand(Number, 1), v => is<2 | 'x'>()(v)).when(1, h).exhaustive());
caseOf(a<'ab' | 'ac' | 'b'>(), m => m.when(startsWith('a'), v => is<'ab' | 'ac'>()(v)).when(eq('b'), h).exhaustive());
caseOf(a<(string | number)[]>(), m => m.when(arrayOf(String), v => is<string[]>()(v)).else(v => is<(string | number)[]>()(v)));
caseOf(a<Set<1 | 2> | Map<string, 1>>(), m => m.when(setOf(1), v => is<Set<1>>()(v)).when(setOf(Number), h).when(mapOf(String, 1), h).exhaustive());
caseOf(a<Map<string, number> | Date>(), m => m.when(Map, v => is<Map<string, number>>()(v)).when(Date, h).exhaustive());
caseOf(a<Record<string, number>>(), m => m.when({ a: Number }, h).else(v => is<Record<string, number>>()(v)));
caseOf(a<string | { length: number; x: 1 }>(), m => m.when({ length: 3 }, v => is<3>()(v.length)));
caseOf(a<{ a: 1 | 2 }>(), m => m.when(exact({ a: 1 }), v => is<{ a: 1 }>()(v)).else(v => is<{ a: 1 | 2 }>()(v)));
class HttpError extends Error { status = 500; }
caseOf(a<HttpError | string>(), m => m.when(Error, v => is<HttpError>()(v)).when(String, h).exhaustive());
caseOf(a<Error>(), m => m.when(allOf(HttpError, { status: 404 }), v => is<404>()(v.status)).else(v => is<Error>()(v)));

// From recursive types.
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
caseOf(a<Json>(), m => m
  .when({ user: { tags: [String, rest()] } }, v => is<string>()(v.user.tags[0]))
  .when(anyOf(null, Boolean, Number, String), h)
  .when(Array, v => is<Json[]>()(v))
  .when(recordOf(String, Any), h)
  .exhaustive());
type Expr = readonly ['num', number] | readonly ['plus', Expr, Expr];
caseOf(a<Expr>(), m => m.when(plus(['num', 0], Any), v => is<readonly ['num', 0]>()(v[1])).when(plus(Any, Any), h).when(['num', Any], h).exhaustive());
const json: Matcher<Json> = anyOf(null, Boolean, Number, String, arrayOf(lazy(() => json)), recordOf(String, lazy(() => json)));
is<{ body: Json }>()(matched({ body: json }));
// @ts-expect-error: the annotation is checked
export const wrong: Matcher<string> = anyOf(String, Number);
export const right: Matcher<string | number> = anyOf(String, Number);

// Inline predicates get their parameter's type, also inside builders.
allOf(String, s => is<string>()(s));
caseOf(a<{ ids: number[]; at: Date; name?: string }>(), m => m
  .when({ ids: arrayOf(n => is<number>()(n)) }, h)
  .when({ at: at => is<Date>()(at) }, h)
  .when({ name: optional(name => is<string>()(name)) }, h)
  .when({ at: via(at => at.getDay(), day => is<number>()(day)) }, h)
  .when(not({ ids: contains(n => is<number>()(n)) }), h)
  .when(anyOf(v => is<Date>()(v.at)), h)
  .when(v => is<Date>()(v.at), h));
caseOf(a<[string, number]>(), m => m.when([s => is<string>()(s), n => is<number>()(n)], h).when(s => is<string>()(s), n => is<number>()(n), h));
caseOf(a<string | number>(), m => m.when(String, s => is<string>()(s), h).when(Number, h).when(s => is<string>()(s), h));

// A user's matcher narrows, and covers nothing.
class Even extends Matcher {
  match(value: unknown): value is number { return value === 2; }
}
class Odd extends Matcher<number> {
  match(value: unknown) { return value === 1; }
}
caseOf(a<string | number>(), m => m.when(new Even(), v => is<number>()(v)).when(new Odd(), v => is<number>()(v)).else(v => is<string | number>()(v)));
export const classes: [Qo.HashMatcher, Qo.ArrayMatcher, Qo.GuardBlockMatcher] = [new Qo.HashMatcher('or', { a: 1 }), and(1, 2), Qo.guard(1)];
export const matchers: Matcher[] = [new Even(), new Odd(), Any, and({ a: 1 }), and(1, 2)];

// Patterns that the types cannot see narrow and cover nothing.
caseOf(a<User>(), m => m.when(a<unknown>(), v => is<User>()(v)).when(a<any>(), v => is<User>()(v))
  .when(a<Pattern<User>>(), v => is<User>()(v)).when(a<Matcher>(), v => is<User>()(v))
  .when(a<Record<string, string>>(), v => is<User>()(v)).else(v => is<User>()(v)));
const annotated: Pattern<User> = { role: 'admin', name: /x/, id: id => id > 1 };
caseOf(a<User>(), m => m.when(annotated, h).else(v => is<User>()(v)));
const kept = { role: 'admin' } as const satisfies Pattern<User>;
caseOf(a<User>(), m => m.when(kept, h).else(v => is<'guest'>()(v.role)));
// @ts-expect-error
export const misspelled: Pattern<User> = { rolle: 'admin' };
// @ts-expect-error
export const misfit: Pattern<User> = { role: 'root' };
export const fitting: Pattern<User> = { role: 'guest' };
export function passedOn<T>(value: T, pattern: Pattern<T>): boolean {
  return caseOf(value, m => m.when(pattern as unknown, () => true).else(() => false));
}
