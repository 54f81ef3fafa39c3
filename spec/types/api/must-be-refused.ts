// Each refusal has a twin that compiles, so that it cannot pass on some other error.
import { and, Any, anyOf, arrayOf, BuiltMatcher, caseOf, match, optional, or, range, type Clauses } from 'qo-match';
import { a } from '../is';

const h = () => 1;

// The package has no such value, only the type.
// @ts-expect-error
Any instanceof BuiltMatcher;
Any satisfies BuiltMatcher<['anything']>;

// An optional key may be absent.
// @ts-expect-error
caseOf(a<{ nick?: string }>(), m => m.when({ nick: String }, h).when({ nick: undefined }, h).exhaustive());
caseOf(a<{ nick?: string }>(), m => m.when({ nick: String }, h).when({ nick: undefined }, h).else(h));
caseOf(a<{ nick?: string }>(), m => m.when({ nick: optional(String) }, h).exhaustive());

// Only a single-valued type covers.
type Id = string & { readonly brand: 'id' };
// @ts-expect-error
caseOf(a<Id>(), m => m.when(a<Id>(), h).exhaustive());
caseOf(a<Id>(), m => m.when(a<Id>(), h).else(h));
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.when(a<'a' | 'b'>(), h).exhaustive());
caseOf(a<'a' | 'b'>(), m => m.when(a<'a' | 'b'>(), h).else(h));
// @ts-expect-error
caseOf(a<number>(), m => m.when(a<number>(), h).exhaustive());
caseOf(a<number>(), m => m.when(a<number>(), h).else(h));
// @ts-expect-error
caseOf(a<boolean>(), m => m.when(a<boolean>(), h).exhaustive());
caseOf(a<true>(), m => m.when(a<true>(), h).exhaustive());
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.when(anyOf(...a<('a' | 'b')[]>()), h).exhaustive());
caseOf(a<'a' | 'b'>(), m => m.when(anyOf(...a<['a', 'b']>()), h).exhaustive());
enum Dir { Up, Down }
// @ts-expect-error
caseOf(a<number>(), m => m.when(Dir.Up, h).exhaustive());
caseOf(a<number>(), m => m.when(Dir.Up, h).else(h));

// These narrow, and cover nothing.
// @ts-expect-error
caseOf(a<string>(), m => m.when(/x/, h).exhaustive());
// @ts-expect-error
caseOf(a<string>(), m => m.when(range('a', 'z'), h).exhaustive());
// @ts-expect-error
caseOf(a<string>(), m => m.when(s => s.length > 1, h).exhaustive());
// @ts-expect-error
caseOf(a<string>(), m => m.whenIf(String, h, h).exhaustive());
caseOf(a<string>(), m => m.when(/x/, h).when(range('a', 'z'), h).when(s => s.length > 1, h).whenIf(String, h, h).when(String, h).exhaustive());

// A guard must take all that reaches it.
declare function isFlag(value: boolean | string): value is boolean;
// @ts-expect-error
caseOf(a<[boolean | string | null]>(), m => m.when([isFlag], h).else(h));
caseOf(a<[boolean | string]>(), m => m.when([isFlag], h).else(h));
caseOf(a<[boolean | string | null]>(), m => m.when([null], h).when([isFlag], h).else(h));

// A misspelled key, at any depth.
type Drink = { size: 's' | 'l'; hot: boolean };
// @ts-expect-error
caseOf(a<Drink>(), m => m.when({ size: 's', hott: true }, h).else(h));
caseOf(a<Drink>(), m => m.when({ size: 's', hot: true }, h).else(h));
// @ts-expect-error
caseOf(a<{ order: Drink[] }>(), m => m.when({ order: arrayOf(or({ size: 's', hott: true })) }, h).else(h));
caseOf(a<{ order: Drink[] }>(), m => m.when({ order: arrayOf(or({ size: 's', hot: true })) }, h).else(h));
// @ts-expect-error
caseOf(a<Drink>(), m => m.when({ hott: optional(true) }, h).else(h));
caseOf(a<Drink>(), m => m.when({ hot: optional(true) }, h).else(h));

// It can never match.
type Thing = { k: 'pet'; n: 'cat' } | { k: 'car'; n: 'van' };
// @ts-expect-error
caseOf(a<Thing>(), m => m.when({ k: 'pet', n: 'van' }, h).else(h));
caseOf(a<Thing>(), m => m.when({ k: 'pet', n: 'cat' }, h).else(h));
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.when('a', 'b', h).else(h));
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.when(anyOf('a', 'c'), h).else(h));
caseOf(a<'a' | 'b'>(), m => m.when(anyOf('a', 'b'), h).else(h));
// @ts-expect-error
caseOf(a<[1, 2]>(), m => m.when([Any], h).else(h));
caseOf(a<[1, 2]>(), m => m.when([Any, Any], h).else(h));

// It is unreachable.
// @ts-expect-error
caseOf(a<{ k: 'a' | 'b' }>(), m => m.when({ k: 'a' }, h).when({ k: 'a' }, h).else(h));
caseOf(a<{ k: 'a' | 'b' }>(), m => m.when({ k: 'a' }, h).when({ k: 'b' }, h).else(h));
// @ts-expect-error
caseOf(a<['ok', 1] | ['err', 2]>(), m => m.success(h).success(h).else(h));
caseOf(a<['ok', 1] | ['err', 2]>(), m => m.success(h).failure(h).else(h));

// Without an ending the result may be undefined.
// @ts-expect-error
export const open: number = caseOf(a<'a' | 'b'>(), m => m.when('a', h));
export const ended: number = caseOf(a<'a' | 'b'>(), m => m.when('a', h).else(h));
// @ts-expect-error
export const openToo: number = match<'a' | 'b', number>(m => m.when('a', h)).call('a');
export const endedToo: number = match<'a' | 'b', number>(m => m.when('a', h).else(h)).call('a');

// A declared result binds the handlers, and a declared input the callers.
// @ts-expect-error
match<'a' | 'b', string>(m => m.when('a', h).else(() => 'x'));
match<'a' | 'b', string>(m => m.when('a', () => 'y').else(() => 'x'));
// @ts-expect-error
match((m: Clauses<'a' | 'b'>) => m.else()).call('c');
match((m: Clauses<'a' | 'b'>) => m.else()).call('b');

// A query needs a known number of patterns.
// @ts-expect-error
or(...a<string[]>());
// @ts-expect-error
and('a', 'b', 'c', ...a<string[]>());
// @ts-expect-error
and();
// @ts-expect-error
match(m => m.when('a', 'b', 'c', 'd', ...a<string[]>(), h));
or(...a<[string, string]>());
and('a', 'b', 'c', ...a<[string]>());
match(m => m.when('a', 'b', 'c', 'd', ...a<[string]>(), h));

// A generic input is not covered by some of its constraint.
export function partly<T extends 'on' | 'off'>(value: T) {
  // @ts-expect-error
  caseOf(value, m => m.when('on', h).exhaustive());
  caseOf(value, m => m.when('on', h).else(h));
}

// A class that merely looks like the input does not cover it.
class NotFound extends Error {}
// @ts-expect-error
caseOf(a<Error>(), m => m.when(NotFound, h).exhaustive());
caseOf(a<Error>(), m => m.when(NotFound, h).when(Error, h).exhaustive());
