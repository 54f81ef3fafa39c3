import {
  allOf, and, Any, anyOf, arrayOf, bind, caseOf, entries, err, func, groups, guard, mapOf, match, ok, optional, or, PatternMatch, rest, via,
  type Clauses,
} from 'qo-match';
import { a, is } from '../is';

type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; w: number; h: number };

// Results.
const area = match((m: Clauses<Shape>) => m
  .when({ kind: 'circle' }, c => Math.PI * c.r ** 2)
  .when({ kind: 'rect', w: bind('w') }, (rect, { w }) => w * rect.h)
  .exhaustive());
is<PatternMatch<Shape, number>>()(area);
is<number[]>()(a<Shape[]>().map(area.toFunction()));
is<string | number>()(caseOf(a<Shape>(), m => m.when({ kind: 'circle' }, () => 'c').else(() => 1)));
is<string | undefined>()(caseOf(a<Shape>(), m => m.when({ kind: 'circle' }, () => 'c')));
is<1 | string>()(caseOf(a<1 | 2>(), m => m.when(2, () => 'two').else()));
is<1 | undefined>()(caseOf(a<1 | 2>(), m => m.when(1)));
is<string | number>()(caseOf(a<1 | 2>(), m => m.else(() => 'other').when(1, () => 1)));
is<Promise<number>>()(caseOf(a<1>(), m => m.when(1, async () => 1).exhaustive()));
is<PatternMatch<unknown, string | undefined>>()(match(m => m.when(String, s => s)));
is<PatternMatch<Shape, 'a' | 'b'>>()(match<Shape, 'a' | 'b'>(m => m.when({ kind: 'circle' }, () => 'a').else(() => 'b')));
is<PatternMatch<Shape, number | undefined>>()(match<Shape, number>(m => { m.when({ kind: 'circle' }, c => c.r); }));
is<unknown>()(caseOf(a<Shape>(), m => { m.when({ kind: 'circle' }, c => c.r); m.else(); }));

// Bindings.
const bindings = <T>() => a<Clauses<T>>();
bindings<number[]>().when([bind('head'), rest(bind('tail'))], (_, b) => is<{ head: number; tail: number[] }>()(b));
bindings<[1, 2, 3]>().when([rest(bind('init')), bind('last')], (_, b) => is<{ init: [1, 2]; last: 3 }>()(b));
bindings<unknown>().when({ id: bind('id', Number) }, (_, b) => is<{ id: number }>()(b));
bindings<Shape>().when(anyOf({ r: bind('size') }, { w: bind('size'), h: bind('h') }), (_, b) => is<{ size: number; h?: number }>()(b));
bindings<{ id: number }[]>().when(arrayOf({ id: bind('ids') }), (_, b) => is<{ ids: number[] }>()(b));
bindings<(1 | 'x')[][]>().when(arrayOf(arrayOf(anyOf(bind('n', 1), 'x'))), (_, b) => is<{ n: 1[][] }>()(b));
bindings<Map<string, 1>>().when(mapOf(bind('keys'), bind('values')), (_, b) => is<{ keys: string[]; values: 1[] }>()(b));
bindings<Map<string, 1>>().when(entries({ a: bind('a') }), (_, b) => is<{ a: 1 }>()(b));
bindings<{ nick?: string }>().when({ nick: optional(bind('nick')) }, (_, b) => is<{ nick?: string }>()(b));
bindings<{ nick?: string }>().when({ nick: bind('nick', optional(String)) }, (_, b) => is<{ nick: string | undefined }>()(b)).exhaustive();
bindings<string>().when(via(s => s.length, bind('size')), (_, b) => is<{ size: number }>()(b));
bindings<string>().when(groups(/(?<x>.)/, { x: bind('x', String) }), (_, b) => is<{ x: string }>()(b));
bindings<[string, number]>().when(bind('name'), bind('age'), (_, b) => is<{ name: string; age: number }>()(b));
bindings<[1 | 2, 3 | 4]>().when(or(bind('x', 1), bind('y', 3)), (_, b) => is<{ x?: 1; y?: 3 }>()(b));
bindings<unknown>().when(allOf(bind('x'), String), (_, b) => is<{ x: string }>()(b));
bindings<Shape>().when({ kind: 'rect' }, (_, b) => is<{}>()(b));
bindings<Shape>().whenIf({ w: bind('w') }, (rect, { w }) => w === rect.h, (_, b) => is<{ w: number }>()(b));
is<{ id: number } | undefined>()(and({ id: bind('id', Number) }).capture(a<unknown>()));

// Tagged results.
type Outcome = readonly ['ok', number | null] | readonly ['err', Error] | ['error', string];
caseOf(a<Outcome>(), m => m
  .success(null, v => is<null>()(v))
  .success(n => (is<number>()(n), n > 1), v => is<number>()(v))
  .success(v => is<number>()(v))
  .failure({ message: bind('text') }, (v, { text }) => (is<Error>()(v), is<string>()(text)))
  .failure(v => is<string>()(v))
  .exhaustive());
export const outcomes: Outcome[] = [ok(1), err(new Error())];

// Functions.
const greet = func((m: Clauses<[name?: string]>) => m.when([String], ([name]) => name).else(() => 0));
is<(name?: string) => string | number>()(greet);
is<(x: number, y: number) => number>()(func<[x: number, y: number], number>(m => m.when(0, Any, () => 0).else(([x, y]) => x * y)));

// Guards.
is<[true, number] | [false, false]>()(guard(Number, n => n + 1).call(1));
is<([true, string] | [false, false])[]>()([1].map(guard(String, 1, ([text]) => text).toFunction()));
is<PatternMatch<unknown, number | string | undefined>>()(new PatternMatch([guard(Number, n => n), guard(String)]));
is<PatternMatch<unknown, number | null>>()(new PatternMatch([guard(Number, n => n)], () => null));

// The types cannot see into a Map, so it may bind any name.
bindings<Map<string, 1>>().when(new Map([['a', bind('a')]]), (_, b) => is<unknown>()(b.a));
