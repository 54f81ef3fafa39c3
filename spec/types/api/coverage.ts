// Patterns that cover more than a first look shows, and some that only seem to.
import { allOf, Any, anyOf, arrayOf, bind, capture, caseOf, exact, gt, gte, lt, lte, matches, noneOf, not, range, rest } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

// Members of two enums may be one value at run time, so the first clause takes both.
enum Door { Open = 'open', Shut = 'shut' }
enum Doc { Open = 'open', Lost = 'lost' }
enum Up { Zero, One }
enum Down { Zero, Less = -1 }
type Opened = { at: Door.Open; key: 1 } | { at: Doc.Open; text: '' };
caseOf(a<Opened>()).when({ at: Door.Open }, v => is<Opened>()(v)).exhaustive();
caseOf(a<{ in: Opened }>()).when({ in: { at: Door.Open } }, v => is<Opened>()(v.in)).exhaustive();
caseOf(a<Opened | null>()).when({ at: anyOf(Doc.Open) }, v => is<Opened>()(v)).when(null, h).exhaustive();
caseOf(a<[Up.Zero, 1] | [Down.Zero, 2]>()).when([Up.Zero, Any], ([, n]) => is<1 | 2>()(n)).exhaustive();
caseOf(a<{ at: Door.Open; n: 1 } | { at: 'open'; n: 2 }>()).when({ at: Door.Open, n: Any }, ({ n }) => is<1 | 2>()(n));
is<Opened[]>()(a<Opened[]>().filter(matches({ at: Door.Open })));
// @ts-expect-error
caseOf(a<Opened>()).when({ at: Door.Open }, h).when({ at: Doc.Open }, h).exhaustive();
// @ts-expect-error
caseOf(a<[Up.Zero, 1] | [Down.Zero, 2]>()).when(Up.Zero, Any, h).when(Down.Zero, Any, h).exhaustive();
// A member of the wrong enum is still a slip.
// @ts-expect-error
caseOf(a<{ at: Door }>()).when({ at: Doc.Open }, h);
// @ts-expect-error
caseOf(a<{ at: Door.Open } | { at: Door.Shut }>()).when({ at: Doc.Open }, h);

// A tag takes only the members that are sure to have it.
// @ts-expect-error
caseOf(a<{ kind: any }>()).when({ kind: 'a' }, h).exhaustive();
// @ts-expect-error
caseOf(a<{ kind?: 'a' }>()).when({ kind: 'a' }, h).exhaustive();
// @ts-expect-error
caseOf(a<{ kind: 'a'; n: 1 | 2 }>()).when(a<{ kind: 'a' } | { kind: 'a'; n: 1 }>(), h).exhaustive();
caseOf(a<{ kind: 'a'; n: 1 } | { kind: string; n: 2 }>()).when({ kind: 'a' }, ({ n }) => is<1 | 2>()(n));

// A literal and its negation.
caseOf(a<number>()).when(0, h).when(not(0), h).exhaustive();
caseOf(a<string>(), m => m.whenAny('a', 'b', h).when('c', h).when(noneOf('a', 'b', 'c'), h).exhaustive());
caseOf(a<{ n: number }>()).when({ n: 0 }, h).when({ n: not(0) }, h).exhaustive();
// @ts-expect-error
caseOf(a<number>()).when(0, h).when(not(1), h).exhaustive();
// @ts-expect-error
caseOf(a<number>()).whenIf(0, h, h).when(not(0), h).exhaustive();
// @ts-expect-error
caseOf(a<number>()).when(a<0 | 1>(), h).when(not(0), h).exhaustive();

// Lists, from either end and in any order.
caseOf(a<boolean[]>()).when([], h).when([rest(), true], h).when([rest(), false], h).exhaustive();
// @ts-expect-error
caseOf(a<boolean[]>()).when([], h).when([rest(), true], h).when([false], h).exhaustive();

// Limits narrow and cover whole numbers.
type Status = 200 | 404 | 500;
caseOf(a<Status>()).when(range(200, 299), v => is<200>()(v)).when(gte(400), v => is<404 | 500>()(v)).exhaustive();
caseOf(a<{ code: 200; body: '' } | { code: 404 | 500 }>()).when({ code: lt(404) }, v => v.body).when({ code: gt(200) }, h).exhaustive();
caseOf(a<Status>()).when(range(200, 404, { exclusive: true }), v => is<200>()(v)).else(v => is<404 | 500>()(v));
caseOf(a<Status>()).when(range(200, 404, { exclusive: a<boolean>() }), v => is<200 | 404>()(v)).else(v => is<404 | 500>()(v));
caseOf(a<-10 | -9 | 0 | 9 | 10>()).when(lte(-10), v => is<-10>()(v)).when(allOf(gt(-10), lt(10)), v => is<-9 | 0 | 9>()(v)).else(v => is<10>()(v));
caseOf(a<Up | 'a'>()).when(gt(0), v => is<Up.One>()(v)).else(v => is<Up.Zero | 'a'>()(v));
caseOf(a<0.5 | 2>()).when(gt(1), v => is<0.5 | 2>()(v)).else(v => is<0.5>()(v));
caseOf(a<Status>()).when(gt(a<number>()), v => is<Status>()(v)).when(gt(a<1 | 999>()), h).when(gt(0.5), h).else(v => is<Status>()(v));
caseOf(a<number>()).when(gte(0), v => is<number>()(v)).when(lt(0), h).else(v => is<number>()(v));
// As in an `if`, a limit that no literal reaches is allowed.
caseOf(a<Status>()).when(gte(600), h).when(200, h).else(h);
// @ts-expect-error
caseOf(a<string>()).when(gte(600), h);
// Outside a pattern, limits are not part of the type.
export let least = gte(1);
least = gte(2);
export let query = allOf({ n: gt(1) });
query = allOf({ n: gt(2) });
export const bands = new Map([['low', lt(1)], ['middle', range(1, 2)], ['high', range<number>(2, 3)]]);
// @ts-expect-error
caseOf(a<1>()).when(least, h).exhaustive();

// capture checks the pattern, and types the bindings.
is<{ n: string } | undefined>()(capture({ name: bind('n') }, a<{ name: string }>()));
const call = { args: [bind('first', Number)] } as const;
is<{ first: number } | undefined>()(capture(call, a<{ args: unknown[] }>()));
export const loose = capture({ ...a<{ args: (typeof call)['args'][0][] }>() }, a<{ args: unknown[] }>());
// @ts-expect-error
capture({ nmae: bind('n') }, a<{ name: string }>());

// A builder inside a later part of `allOf` meets a type that is still being inferred.
caseOf(a<[string, [string]]>()).when(['b', allOf(Any, arrayOf(bind('n')))], (_, bound) => is<{ n: string[] }>()(bound));

// Limits work on a generic input, and with a generic bound.
export const above = <T extends number | string>(value: T): number => caseOf(value).when(gt(1), n => n + 1).when(range(0, 1), h).else(h);
export const inside = <T>(box: { size: T | number }): number => caseOf(box).when({ size: gt(1) }, ({ size }) => +size).else(h);
export const bounded = <N extends number>(limit: N, value: number): number => caseOf(value).when(gt(limit), h).else(h);
export const boundedLiterals = <N extends number>(limit: N): number => caseOf(a<Status>()).when(gt(limit), h).else(h);
export const tested = (v: [0 | 1, 'a']) => matches(not(noneOf([gt(0), Any])), v) && v[1].length;

// These builders take a pattern whose type is a type parameter.
export const only = <P extends object>(pattern: P) => [exact(pattern), rest(pattern)] as const;
