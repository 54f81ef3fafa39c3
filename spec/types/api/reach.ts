// Good programs that must compile.
import { allOf, and, Any, anyOf, bind, caseOf, func, match, Nil, rest, type PatternMatch } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

// The context gives the result type, so literals do not widen.
type State = { status: 'idle' } | { status: 'busy'; since: number } | { status: 'done'; pair: [string, number] };
type Action = { type: 'reset' } | { type: 'start'; at: number } | { type: 'end' };
export const reducer = (state: State, action: Action): State => caseOf(action, m => m
  .when({ type: 'reset' }, () => ({ status: 'idle' }))
  .when({ type: 'start' }, ({ at }) => ({ status: 'busy', since: at }))
  .when({ type: 'end' }, () => state.status === 'busy' ? { status: 'done', pair: ['a', 1] } : state)
  .exhaustive());
export const initial: State = caseOf(a<1 | 2>(), m => m.when(1, () => ({ status: 'idle' })).else(() => ({ status: 'busy', since: 0 })));
export const later = async (): Promise<State> => caseOf(a<1>(), m => m.when(1, async () => ({ status: 'idle' })).exhaustive());
export const next: PatternMatch<Action, State> = match(m => m.when({ type: 'reset' }, () => ({ status: 'idle' })).else(() => ({ status: 'idle' })));
export const step: (action: Action) => State = func(m => m.when([{ type: 'reset' }], () => ({ status: 'idle' })).else(() => ({ status: 'busy', since: 1 })));
export const adder: (n: number) => number = caseOf(a<1>(), m => m.when(1, () => n => n + 1).exhaustive());
// @ts-expect-error
export const wrong = (): State => caseOf(a<1>(), m => m.when(1, () => ({ status: 'idel' })).exhaustive());
// A context is a hint alone.
export const orZero: number = caseOf(a<1 | 2>(), m => m.when(1, () => null).else(h)) ?? 0;
export const cast = caseOf(a<1 | 2>(), m => m.when(1, () => 'a').else(h)) as string;
export const ignored: () => void = () => caseOf(a<1 | 2>(), m => m.when(1, () => 'a').else(h));
export const unwrapped = <T>(value: T): T[] => caseOf(a<1 | 2>(), m => m.when(1, () => []).else(() => [value]));

// A unique symbol is a key.
declare const key: unique symbol;
caseOf(a<{ [key]: string }>(), m => m.when({ [key]: bind('x') }, (_, { x }) => is<string>()(x)).exhaustive());

// Arrays under another name.
interface Path extends ReadonlyArray<string> { readonly root: string }
caseOf('a=b'.match(/(.)=(.)/), m => m.when([Any, 'a', Any], found => (is<'a'>()(found[1]), found.index)).else(h));
caseOf(a<RegExpExecArray>(), m => m.when([Any, bind('x')], (_, { x }) => is<string>()(x)).else(h));
caseOf(a<Path>(), m => m.when([], p => p.root).when([Any, rest()], p => p.root).exhaustive());
caseOf(a<TemplateStringsArray>(), m => m.when(['a', rest(bind('more'))], (_, { more }) => is<string[]>()(more)).else(h));
caseOf(a<[1 | 2, string] & { brand: 'pair' }>(), m => m.when([1, Any], p => p.brand).when([2, Any], h).exhaustive());

// Errors are told apart by keys that their types do not declare.
caseOf(a<Error>(), m => m.when(allOf(Error, { code: 'ENOENT' }), e => (is<'ENOENT'>()(e.code), e.message)).else(e => is<Error>()(e)));
caseOf(a<unknown>(), m => m.when(allOf(Error, { code: anyOf('ENOENT', 'EACCES') }), e => e.code + e.message));
caseOf(a<Error>(), m => m.when(TypeError, { code: bind('code', String) }, (e, { code }) => code.trim() + e.message));
// @ts-expect-error
caseOf(a<Response | string>(), m => m.when(allOf(Response, { okay: true }), h));
// @ts-expect-error
caseOf(a<Error>(), m => m.when(allOf(Error, { message: 1 }), h));

// An open input narrows to every part.
caseOf(a<object>(), m => m.when(allOf({ w: Number }, { h: Number }), box => box.w * box.h));
caseOf(a<unknown>(), m => m.when(allOf({ w: Number }, { h: Number }), box => box.w * box.h));
caseOf(a<unknown>(), m => m.when(allOf({ length: 2 }, Array), pair => (is<2>()(pair.length), pair.map(h))));
caseOf(a<unknown>(), m => m.when(allOf({ length: 2 }, String), pair => pair.trim()));
caseOf(a<unknown>(), m => m.when({ w: Number }, { h: Number }, v => v));
caseOf(a<{ box: unknown }>(), m => m.when({ box: and({ w: Number }, { h: Number }) }, h));
// @ts-expect-error
caseOf(a<{ w: number }>(), m => m.when(allOf({ w: Number }, { h: Number }), h));

// Fields of a generic type.
interface Msg<T> { kind: 'in' | 'out'; body: T }
export const route = <T>(message: Msg<T>): T => caseOf(message, m => m
  .when({ kind: 'in' }, v => v.body).when({ kind: 'out' }, v => v.body).exhaustive());
export const routeLiteral = <T>(message: { kind: 'in' | 'out'; body: T[] }): T[] => caseOf(message, m => m
  .when({ kind: 'in' }, v => v.body).when({ kind: 'out' }, v => v.body).exhaustive());
// @ts-expect-error
export const half = <T>(message: Msg<T>): T => caseOf(message, m => m.when({ kind: 'in' }, v => v.body).exhaustive());
export const orElse = <T>(box: { value: T | null }, fallback: T): T => caseOf(box, m => m
  .when({ value: null }, () => fallback).when({ value: bind('v') }, (_, { v }) => v).exhaustive());
export const orElseToo = <T>(box: { value: T | null }, fallback: T): T => caseOf(box, m => m
  .when({ value: null }, () => fallback).else(full => full.value));
export const either = <T>(pair: [T | null, T | undefined], fallback: T): T => caseOf(pair, m => m
  .when([null, Any], () => fallback).else(([first]) => first));
export const deep = <T>(reply: { data: { item: T | null } }, fallback: T): T => caseOf(reply, m => m
  .when({ data: { item: null } }, () => fallback).else(full => full.data.item));
// @ts-expect-error
export const unsafe = <T>(box: { value: T | null }): T => caseOf(box, m => m.when({ value: bind('v') }, (_, { v }) => v).exhaustive());
// @ts-expect-error
export const onlyNull = <T>(box: { value: T | null }) => caseOf(box, m => m.when({ value: null }, h).exhaustive());

// `void` is `undefined`.
caseOf(a<void | number>(), m => m.when(Nil, h).when(Number, h).exhaustive());
caseOf(a<void | number>(), m => m.when(undefined, h).else(n => is<number>()(n)));

// A condition that is a type guard narrows.
type Job = { state: 'ok' } | { state: 'failed'; reason: string };
declare function isFailed(job: Job): job is Extract<Job, { state: 'failed' }>;
caseOf(a<Job>(), m => m.whenIf(Any, isFailed, job => job.reason).else(job => is<Job>()(job)));
caseOf(a<{ n: number | null }>(), m => m.whenIf({ n: bind('n') }, (v): v is { n: number } => v.n !== null, v => v.n + 1));
caseOf(a<string | string[]>(), m => m.whenIf(Any, Array.isArray, list => is<string[]>()(list)));
caseOf(a<string | null>(), m => m.whenIf(Any, Boolean, v => is<string | null>()(v)));

// A match that calls itself needs the result type of that handler.
type Tree = { kind: 'leaf' } | { kind: 'fork'; left: Tree; right: Tree };
const size = match<Tree, number>(m => m
  .when({ kind: 'leaf' }, () => 1)
  .when({ kind: 'fork' }, (t): number => size.call(t.left) + size.call(t.right))
  .exhaustive());
is<number>()(size.call(a<Tree>()));
