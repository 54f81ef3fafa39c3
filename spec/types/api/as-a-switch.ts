// What a `switch` or an `if` on the same subject accepts and narrows, a match does too.
import { allOf, Any, anyOf, arrayOf, bind, caseOf, func, match, matches, Nil, noneOf, not, ok, optional, rest, satisfies, type Clauses, type PatternMatch } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

// A subject that is a choice of literals stays one.
const theme = a<boolean>() ? 'dark' : 'light';
caseOf(theme, m => m.when('dark', h).when('light', h).exhaustive());
caseOf(a<boolean>() ? 1 : a<boolean>() ? 2 : null, m => m.when(1, h).when(null, h).else(v => is<2>()(v)));
caseOf(a<boolean>() ? 'none' : new Date(), m => m.when('none', h).when(Date, h).exhaustive());
caseOf(a<'a' | undefined>() ?? 'b', m => m.when('a', h).when('b', h).exhaustive());
caseOf(theme, m => { m.when('dark', v => is<'dark'>()(v)); m.else(v => is<'dark' | 'light'>()(v)); });
caseOf(theme, (m: Clauses<string>) => m.when('auto', h).else(h)) satisfies number;
caseOf<string, number>(theme, m => m.when('auto', h).else(h));
// @ts-expect-error
caseOf(theme, m => m.when('drak', h).else(h));
// @ts-expect-error
caseOf(theme, m => { m.when('drak', h); });
// @ts-expect-error
caseOf(theme, m => m.when('dark', h).exhaustive());
const row = a<'a' | 'b'>();
const column = a<1 | 2>();
caseOf(`${row}${column}`, m => m.when('a1', h).when('a2', h).when('b1', h).when('b2', h).exhaustive());
// @ts-expect-error
caseOf(`${row}${column}`, m => m.when('a3', h).else(h));
caseOf(`${a<string>()}:${a<string>()}`, m => m.when('a:b', h).else(h));
caseOf([theme, row] as const, m => m.when(['dark', Any], h).when(['light', Any], h).exhaustive());

// A lone literal widens.
enum Dir { Up, Down }
caseOf(5, m => m.when(6, h).else(v => is<number>()(v)));
caseOf('a', m => m.when('b', h).else(v => is<string>()(v)));
caseOf(true, m => m.when(false, h).else(v => is<true>()(v)));
caseOf(Dir.Up, m => m.when(Dir.Down, h).when(Dir.Up, h).exhaustive());
caseOf(['a', { n: 1 }], m => m.else(v => is<[string, { n: number }]>()(v)));
caseOf({ name: 'a', age: 1, on: true, to: Dir.Up, tags: ['a'] }, m => m.else(v => is<{ name: string; age: number; on: boolean; to: Dir; tags: string[] }>()(v)));
caseOf([true, { kind: 'a' }, [1]], m => m.else(v => is<[boolean, { kind: string }, number[]]>()(v)));
caseOf(a<boolean>() ? { count: 0 } : null, m => m.when(Object, v => (v.count += 1)));
caseOf(a<boolean>() ? ['a', 1] : null, m => m.when(['b', 2], h).else(h));
caseOf([...a<number[]>(), 1], m => m.when([rest(), 2], h).else(h));
caseOf([...a<string[]>(), 1], m => m.when([rest(), 2], h).else(h));

// A generic call as the subject has the type that it has anywhere else.
declare function parse<T = unknown>(): T;
declare function setting<T>(name: string, fallback: T): T;
caseOf(document.querySelector('.a'), m => m.else(v => is<Element | null>()(v)));
caseOf(parse(), m => m.else(v => is<unknown>()(v)));
caseOf([parse(), document.querySelector('.a')], m => m.else(v => is<[unknown, Element | null]>()(v)));
caseOf([document.querySelector('.a'), parse()], m => m.else(v => is<[Element | null, unknown]>()(v)));
caseOf(setting('theme', 'light'), m => m.when('dark', h));
caseOf(setting('options', { theme: 'light' }), m => m.when({ theme: 'dark' }, h));
caseOf(a<number[]>().reduce((text, n) => text + n, ''), m => m.when('12', h));
caseOf(a<string[]>().reduce((sum, text) => ({ n: sum.n + text.length }), { n: 0 }), m => m.when({ n: 1 }, h));

// A generic function as the handler.
declare function some<T>(value: T): { value: T };
declare function both<T, Bindings>(value: T, bindings: Bindings): [T, Bindings];
is<{ value: string } | null>()(caseOf(a<string | 1>(), m => m.when(String, some).else(() => null)));
is<{ value: 1 } | null>()(caseOf(a<string | 1>(), m => m.when(String, () => null).else(some)));
is<{ value: 1 | 2 } | undefined>()(caseOf(a<1 | 2 | 3>(), m => m.whenAny(1, 2, some)));
is<{ value: 1 | 2 | 3 | 4 | 5 } | undefined>()(caseOf(a<1 | 2 | 3 | 4 | 5 | 6>(), m => m.whenAny(1, 2, 3, 4, 5, some)));
is<{ value: string } | undefined>()(caseOf(a<string | 1>(), m => m.whenIf(String, s => s.length > 1, some)));
is<{ value: [1, 2] } | undefined>()(caseOf(a<[1, 2] | [3, 4]>(), m => m.when(1, Any, some)));
is<{ value: string } | undefined>()(caseOf(a<['ok', string] | ['err', 1]>(), m => m.success(some)));
is<{ value: 1 } | undefined>()(caseOf(a<['ok', string] | ['err', 1]>(), m => m.failure(1, some)));
is<[{ n: 1 }, { n: 1 }] | undefined>()(caseOf(a<{ n: 1 }>(), m => m.when({ n: bind('n') }, both)));
is<readonly ['ok', string] | undefined>()(caseOf(a<string | 1>(), m => m.when(String, ok)));

// Results are reduced, as by a conditional expression.
declare class Box<T> { value: T; map<U>(this: Box<T>, change: (value: T) => U): Box<U> }
declare class Full<T> { tag: 'full'; value: T; or(this: Maybe<T>, fallback: T): T }
declare class Empty<T> { tag: 'empty'; or(this: Maybe<T>, fallback: T): T; kind?: T }
type Maybe<T> = Full<T> | Empty<T>;
const boxed = caseOf(a<1 | 2>(), m => m.when(1, () => a<Box<string>>()).when(2, () => a<Box<never>>()).exhaustive());
is<Box<number>>()(boxed.map(text => text.length));
is<Box<number> | undefined>()(caseOf(a<1 | 2>(), m => m.when(1, () => a<Box<never>>()).when(2, () => a<Box<string>>()))?.map(text => text.length));
is<Box<string> | null>()(match(m => m.when(1, () => a<Box<never>>()).when(2, () => null).else(() => a<Box<string>>())).call(1));
is<string[]>()(caseOf(a<1 | 2>(), m => m.when(1, () => []).else(() => ['a'])));
is<Maybe<string>>()(caseOf(a<1 | 2>(), m => m.when(1, () => a<Maybe<string>>()).else(() => a<Empty<string>>())));
// A result with more keys stays, so that `in` still finds it.
const sized = caseOf(a<1 | 2>(), m => m.when(1, () => ({ w: 1 })).else(() => ({ w: 1, h: 2 })));
if ('h' in sized) is<number>()(sized.h);

// A type guard covers, but proves no later clause dead.
type Node = { type: 'call'; callee: string } | { type: 'name'; name: string };
type Call = Extract<Node, { type: 'call' }>;
declare function isExported(node: Node): node is Node;
declare function isHook(node: Node): node is Call;
declare function isShort(node: Call): boolean;
caseOf(a<Node>(), m => m.when(isExported, h).when({ type: 'name' }, node => is<string>()(node.name)).when({ callee: bind('f') }, (_, { f }) => is<string>()(f)).else(h));
caseOf(a<Node>(), m => m.when(isExported, h).when(node => is<Node>()(node), node => is<Node>()(node)).when(Any, node => is<Node>()(node)));
caseOf(a<Node>(), m => m.when(satisfies(isExported), h).whenAny({ type: 'call' }, { name: 'a' }, h).whenIf(Any, node => node.type, h));
caseOf(a<Call>(), m => m.when(isHook, h).when(isHook, h).when(isShort, node => is<Call>()(node)).exhaustive());
caseOf(a<Node>(), m => m.when(isHook, h).when({ type: 'call' }, node => is<Call>()(node)).else(node => is<string>()(node.name)));
caseOf(a<{ node: Call }>(), m => m.when({ node: isHook }, h).when({ node: { callee: 'a' } }, h));
caseOf(a<'a' | 'b'>(), m => m.when((v: string): v is 'a' => v === 'a', h).when('a', v => is<'a'>()(v)).when('b', h).exhaustive());
is<number>()(caseOf(a<Node>(), m => m.when(isExported, h).else(node => (is<never>()(node), 1))));
is<number | undefined>()(caseOf(a<Node>(), m => m.when(isHook, h)));
// @ts-expect-error
caseOf(a<Node>(), m => m.when(isExported, h).when({ type: 'nmae' }, h));
// @ts-expect-error
caseOf(a<Node>(), m => m.when(isHook, h).when({ type: 'name' }, h).when({ type: 'name' }, h));

// Defensive clauses.
type Task = { id: number; status: 'open' | 'done' };
caseOf(a<Task>(), m => m.when({ status: Nil }, task => is<{ id: number; status: null | undefined }>()(task)).else(task => is<Task>()(task)));
caseOf(a<Task>(), m => m.when({ status: noneOf('lost') }, task => is<Task>()(task)).exhaustive());
caseOf(a<Task>(), m => m.when({ status: 'open' }, h).when({ status: 'done' }, h).when({ status: Nil, id: bind('id') }, (_, { id }) => is<number>()(id)).exhaustive());
caseOf(a<Task>(), m => m.when({ status: bind('new', noneOf('open', 'done')) }, (task, bound) => (is<{ new: unknown }>()(bound), task.id)).else(h));
caseOf(a<Task>(), m => m.when(Nil, v => is<null | undefined>()(v)).when({ status: null }, h).when({ id: not(Number) }, h).when(not({ status: 'lost' }), h));
caseOf(a<Task['status']>(), m => m.when(undefined, v => is<undefined>()(v)).whenAny('open', null, h).when(anyOf('done', Nil), h).when(Any, h).exhaustive());
caseOf(a<Task['status']>(), m => m.when('open', h).when('done', h).when(noneOf('open', 'done'), v => is<unknown>()(v)).when(Nil, h).exhaustive());
caseOf(a<[Task, string]>(), m => m.when([Nil, Any], h).when(Any, Nil, h).when([{ status: Nil }, 'a'], h).when(anyOf([Nil, 'a'], [Any, 'b']), h));
caseOf(a<{ task: Task; all: Task[] }>(), m => m.when(allOf({ task: { status: Nil } }, Object), h).when({ all: arrayOf(Nil) }, h).when({ all: [Nil, rest()] }, h));
caseOf(a<Node>(), m => m.when({ type: Nil }, h).when({ type: noneOf('call', 'name') }, h).when({ type: 'call', callee: Nil }, h).else(node => is<Node>()(node)));
caseOf(a<Task>(), m => m.when({ status: optional(Nil) }, h).when({ status: noneOf(Nil) }, h).exhaustive());
a<Task[]>().filter(matches({ status: Nil }));
// @ts-expect-error
caseOf(a<Task>(), m => m.when({ status: 'lost' }, h));
// @ts-expect-error
caseOf(a<Task>(), m => m.when({ status: 'lost', id: Nil }, h));
// @ts-expect-error
caseOf(a<Task>(), m => m.when({ status: anyOf('lost', Nil) }, h));
// @ts-expect-error
caseOf(a<Task>(), m => m.when({ state: Nil }, h));
// @ts-expect-error
caseOf(a<Task>(), m => m.when({ status: optional('lost') }, h));
// @ts-expect-error
caseOf(a<Task>(), m => m.when(noneOf({ state: 'open' }), h));
// @ts-expect-error
caseOf(a<string | null>(), m => m.when(null, h).when(null, h));

// What is left of an array is still usable as that array.
caseOf(a<string[]>(), m => m.when(['help'], h).when(args => (is<string[]>()(args), args.includes('-v')), h).else(args => is<string[]>()(args)));
caseOf(a<readonly string[]>(), m => m.when(['add', rest()], h).when([rest(), '-v'], h).else(args => is<readonly string[]>()(args)));
caseOf(a<string[]>(), m => m.when([Any], h).when([Any, Any], h).else(args => args.includes('-v') || args.indexOf('-q')));
caseOf(a<('a' | 'b')[]>(), m => m.when(['a'], h).else(list => list.includes('a')));
caseOf(a<{ args: string[] }>(), m => m.when({ args: ['help'] }, h).when({ args: [Any] }, h).else(({ args }) => args.includes('-v')));
caseOf(a<string[]>(), m => m.when([Any], h).when([Any, Any, rest()], h).when([], h).exhaustive());

// A built-in class covers a subclass that adds nothing.
class Timeout extends Error {}
class Refused extends Error {}
class Day extends Date {}
caseOf(a<Timeout>(), m => m.when(Error, h).exhaustive());
caseOf(a<Timeout | Refused | TypeError | Error | string>(), m => m.when(Error, h).else(v => is<string>()(v)));
caseOf(a<{ error: Timeout | null }>(), m => m.when({ error: Error }, h).when({ error: null }, h).exhaustive());
caseOf(a<Day>(), m => m.when(Date, h).exhaustive());
// @ts-expect-error
caseOf(a<Timeout | Refused>(), m => m.when(Timeout, h).exhaustive());
// @ts-expect-error
caseOf(a<{ name: string; message: string; stack?: string; cause?: unknown }>(), m => m.when(Error, h).exhaustive());

// Generic subjects.
export const toArray = <T>(value: T | T[]): T[] => caseOf(value, m => m.when(Array, list => list).else(item => [item]));
export const toArrayToo = <T>(value: T | T[]): T[] => caseOf(value, m => m.when(Array.isArray, list => list).else(item => [item]));
export const toPromise = <T>(value: T | Promise<T>): Promise<T> => caseOf(value, m => m.when(Promise, later => later).else(now => new Promise<T>(resolve => resolve(now))));
export const then = <T>(value: T | Promise<T>, use: (value: T) => void) => caseOf(value, m => m.when(Promise, later => void later.then(use)).else(now => use(now)));
export const toSet = <T>(value: T | Set<T> | null): Set<T> => caseOf(value, m => m.when(Nil, () => new Set<T>()).when(Set, set => set).else(item => new Set<T>([item])));
export const orError = <T>(value: T | Error): T => caseOf(value, m => m.when(Error, (error): never => { throw error; }).else(good => good));
export const itemsOf = <T>(box: { items: T | T[] }): T[] => caseOf(box, m => m.when({ items: Array }, ({ items }) => items).else(({ items }) => [items]));
export const sizeOf = <T>(value: T | T[]): number => caseOf(value, m => m.when(Array, list => list.length).when(Any, h).exhaustive());
export const countOf = <T>(items: Set<T> | T[] | Promise<T>): number => caseOf(items, m => m.when(Set, set => set.size).when(Array, list => list.length).when(Promise, h).exhaustive());
export const firstOf = <T>(pair: [T | T[], 1]): T[] => caseOf(pair, m => m.when([Array, Any], ([list]) => list).else(() => []));
export const unknownItems = <T>(value: T) => caseOf(value, m => m.when(Array, list => { list.map(item => is<unknown>()(item)); }));
// @ts-expect-error
export const onlyArrays = <T>(value: T | T[]) => caseOf(value, m => m.when(Array, h).exhaustive());

// An optional item.
caseOf(a<[string, number?]>(), m => m.when([String], h).when([String, Any], h).exhaustive());
func((m: Clauses<[name: string, age?: number]>) => m.when([String], h).when([String, Number], h).when([String, undefined], h).exhaustive());

// With `m` annotated, a second argument states the result.
type Route = { to: 'drop' } | { to: 'queue'; name: string };
export const route: PatternMatch<Task, Route> = match((m: Clauses<Task, Route>) => m.when({ status: 'done' }, () => ({ to: 'drop' })).else(() => ({ to: 'queue', name: 'a' })));
is<PatternMatch<Task, Route>>()(match((m: Clauses<Task, Route>) => m.else(() => ({ to: 'drop' }))));
