import { Any, caseOf, func, match, Nil, type Clauses, type PatternMatch } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;
type Circle = { kind: 'circle'; r: number };
type Rect = { kind: 'rect'; w: number; h: number };
type Shape = Circle | Rect;
const shape = a<Shape>();

// Each handler gets its member, and the result is the union of theirs, in every form.
is<number | string>()(caseOf(shape).cases('kind', { circle: c => (is<Circle>()(c), c.r), rect: r => (is<Rect>()(r), 'rect') }));
is<number | string>()(caseOf(shape, m => m.cases('kind', { circle: ({ r }) => r, rect: () => 'rect' })));
is<PatternMatch<Shape, number>>()(match((m: Clauses<Shape>) => m.cases('kind', { circle: ({ r }) => r, rect: ({ w }) => w })));
is<number>()(func((m: Clauses<['a', 1] | ['b', 2]>) => m.cases(0, { a: ([, n]) => +n, b: h }))('a', 1));
is<number | null>()(caseOf(shape).when({ kind: 'circle', r: 0 }, () => null).cases('kind', { circle: h, rect: h }));
is<number>()(caseOf(shape).cases('kind', { circle({ r }) { return r; }, rect: function ({ w }) { return w; } }));
const table = { circle: (c: Circle) => c.r, rect: (r: Rect) => r.w };
is<number>()(caseOf(shape).cases('kind', table));
// @ts-expect-error
caseOf(shape).cases('kind', { circle: (r: Rect) => r.w, rect: h });

// Strings, numbers, booleans and enums pick.
enum Door { Open = 'open', Shut = 'shut' }
enum Doc { Open = 'open', Lost = 'lost' }
enum Dir { Up, Down = -1 }
caseOf(a<'a' | 404 | boolean>()).cases({ a: v => is<'a'>()(v), 404: v => is<404>()(v), true: v => is<true>()(v), false: h });
caseOf(a<1 | '1'>()).cases({ 1: v => is<1 | '1'>()(v) });
caseOf(a<Door>()).cases({ [Door.Open]: v => is<Door.Open>()(v), shut: h });
caseOf(a<Dir>()).cases({ [Dir.Up]: v => is<Dir.Up>()(v), [Dir.Down]: h });
caseOf(a<{ at: Door.Open; key: 1 } | { at: Doc.Open }>()).cases('at', { open: v => is<{ at: Door.Open; key: 1 } | { at: Doc.Open }>()(v) });
caseOf(a<{ ok: true; value: 1 } | { ok: false }>()).cases('ok', { true: ({ value }) => value, false: h });
caseOf(a<{ state: 'a' | 'b'; id: 1 }>()).cases('state', { a: v => is<{ state: 'a'; id: 1 }>()(v), b: h });
caseOf(a<'constructor' | 'b'>()).cases({ constructor: h, b: h });
caseOf(a<boolean>() ? 'dark' : 'light').cases({ dark: h, light: h });
is<number>()(caseOf(a<any>()).cases('kind', { anything: v => (is<any>()(v), 1) }));

// It asks for exactly the cases that are left.
caseOf(shape).when({ kind: 'circle' }, h).cases('kind', { rect: h });
caseOf(a<Shape | null>()).when(Nil, h).cases('kind', { circle: h, rect: h });
// @ts-expect-error
caseOf(shape).cases('kind', { circle: h });
// @ts-expect-error
caseOf(shape, m => m.cases('kind', { circle: ({ r }) => r }));
// @ts-expect-error
caseOf(shape).cases('kind', { circle: h, rect: h, oval: h });
// @ts-expect-error
caseOf(shape).when({ kind: 'circle' }, h).cases('kind', { circle: c => c, rect: h });
// @ts-expect-error
caseOf(shape).when(Any, h).cases('kind', { circle: h });
// @ts-expect-error
caseOf(shape).cases('kind', { circle: h, rect: undefined });
// @ts-expect-error
caseOf(shape).cases('kind', a<{ circle?: () => 1; rect: () => 1 }>());
// @ts-expect-error
caseOf(shape).cases('knd', { circle: h, rect: h });
// @ts-expect-error
caseOf(a<'toString' | 'b'>()).cases({ b: h });
// @ts-expect-error
caseOf(a<{ one: 'a'; other: 'b' }>()).cases(a<'one' | 'other'>(), { a: h });

// What no table can cover is refused.
// @ts-expect-error
caseOf(a<Shape | null>()).cases('kind', { circle: h, rect: h });
// @ts-expect-error
caseOf(a<{ kind?: 'a' }>()).cases('kind', { a: h });
// @ts-expect-error
caseOf(a<string>()).cases({ a: h });
// @ts-expect-error
caseOf(a<`id-${string}`>()).cases({ 'id-1': h });
// @ts-expect-error
caseOf(a<unknown>()).cases({ a: h });
// @ts-expect-error
caseOf(shape).cases({ circle: h, rect: h });
// @ts-expect-error
caseOf(shape, m => m.cases('kind', { circle: h, rect: h }).when(Any, h));

// The context, or a stated type, reaches the handlers.
type Route = { to: 'drop' } | { to: 'queue'; size: number };
export const routed = (): Route => caseOf(shape).cases('kind', { circle: ({ r }) => ({ to: 'queue', size: r }), rect: () => ({ to: 'drop' }) });
export const named = (): 'a' | 'b' => caseOf(a<1 | 2>()).cases({ 1: () => 'a', 2: () => 'b' });
export const later = (): Promise<Route> => caseOf(a<1 | 2>()).cases({ 1: async () => ({ to: 'drop' }), 2: async n => ({ to: 'queue', size: n }) });
export const inCallback = (): Route => caseOf(shape, m => m.cases('kind', { circle: () => ({ to: 'drop' }), rect: ({ w }) => ({ to: 'queue', size: w }) }));
is<Route>()(caseOf(shape).returns<Route>().cases('kind', { circle: () => ({ to: 'drop' }), rect: () => ({ to: 'drop' }) }));
// @ts-expect-error
caseOf(shape).returns<string>().cases('kind', { circle: h, rect: () => '' });
// @ts-expect-error
export const wrong: string = caseOf(shape).cases('kind', { circle: h, rect: () => '' });

// Generic inputs.
type Result<T> = { ok: true; value: T } | { ok: false; error: Error };
export const unwrap = <T>(result: Result<T>): T | null => caseOf(result).cases('ok', { true: ({ value }) => value, false: () => null });
export const sizeOf = <T extends Shape>(value: T): number => caseOf(value).cases('kind', { circle: c => c.r, rect: r => r.w });
export const restOf = <T extends Shape>(value: T): number => caseOf(value).when({ kind: 'circle' }, h).cases('kind', { rect: r => r.w });
export const flagOf = <T extends 'on' | 1 | boolean>(value: T): number => caseOf(value, m => m.cases({ on: v => v.length, 1: h, true: h, false: h }));
// @ts-expect-error
export const partly = <T extends Shape>(value: T) => caseOf(value).cases('kind', { circle: c => c.r });
