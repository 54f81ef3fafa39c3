// What the types must not promise. Each refusal has a twin that compiles.
import { allOf, and, Any, anyOf, arrayOf, bind, caseOf, gt, mapOf, noneOf, not, ok, optional, range, rest, startsWith, terms } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

// A name that is bound twice covers nothing.
// @ts-expect-error
caseOf(a<[boolean, boolean]>(), m => m.when([bind('x'), bind('x')], h).exhaustive());
caseOf(a<[boolean, boolean]>(), m => m.when([bind('x'), bind('y')], h).exhaustive());
// @ts-expect-error
caseOf(a<[boolean, boolean]>(), m => m.when(bind('x'), bind('x'), h).exhaustive());
// @ts-expect-error
caseOf(a<{ p: 1 | 2; q: { r: 1 | 2 } }>(), m => m.when({ p: bind('x'), q: { r: bind('x') } }, h).exhaustive());
// @ts-expect-error
caseOf(a<[1]>(), m => m.when(bind('x', [bind('x')]), h).exhaustive());
// @ts-expect-error
caseOf(a<Map<1, 2>>(), m => m.when(mapOf(bind('x'), bind('x')), h).exhaustive());
caseOf(a<[1 | 2]>(), m => m.when(anyOf([bind('x', 1)], [bind('x', 2)]), h).exhaustive());
caseOf(a<[boolean, boolean]>(), m => m.when([bind('x'), bind('x')], h).when([true, true], h).else(h));

// A branded primitive is no object, and has no brand at run time.
type Id = string & { readonly brand: 'id' };
// @ts-expect-error
caseOf(a<Id | Date>(), m => m.when(Object, h).exhaustive());
caseOf(a<Id | Date>(), m => m.when(Object, v => is<Date>()(v)).when(String, v => is<Id>()(v)).exhaustive());
// @ts-expect-error
caseOf(a<Id>(), m => m.when({ brand: 'id' }, h).exhaustive());
caseOf(a<Id>(), m => m.when({ length: Number }, h).exhaustive());

// What may be absent is bound as `undefined`.
caseOf(a<Record<string, string>>(), m => m.when({ q: bind('q', optional(String)) }, (_, { q }) => is<string | undefined>()(q)));
caseOf(a<Record<string, string>>(), m => m.when({ q: bind('q') }, (_, { q }) => is<string>()(q)));
caseOf(a<{ k: 1; q: string } | { k: 2 }>(), m => m.when({ q: bind('q', optional(String)) }, (_, { q }) => is<string | undefined>()(q)));
caseOf(a<{ q: string }>(), m => m.when({ q: bind('q', optional(String)) }, (_, { q }) => is<string>()(q)));

// The false branch of a guard keeps all that may miss.
const text = a<string>();
if (!not(String).match(text)) is<string>()(text);
const wide = a<{ c: 1 } | { c: 1; d: 1 }>();
if (!noneOf({ d: Any }).match(wide)) is<{ c: 1; d: 1 }>()(a<Extract<typeof wide, { d: 1 }>>());
const nested = a<{ c: 1 | 2 } | { c: 1; d: 1 | 2 }>();
if (!and({ d: 1 }).match(nested)) a<{ c: 1; d: 2 }>() satisfies typeof nested;
const numbers = a<number[]>();
if (!numbers.every(gt(0).toFunction())) is<number[]>()(numbers);
const mixed = a<(string | number)[]>();
if (mixed.every(gt(0).toFunction())) mixed satisfies number[];
else is<(string | number)[]>()(mixed);
is<number[]>()(a<number[]>().filter(gt(0).toFunction()));
is<number | undefined>()(a<number[]>().find(gt(0).toFunction()));

// A symbol is an unknown key, unless its description may be a key.
declare const tag: unique symbol;
// @ts-expect-error
caseOf(a<{ id: string }>(), m => m.when({ [tag]: 1 }, h));
caseOf(a<{ id: string }>(), m => m.when({ [tag]: 'a' }, h));
caseOf(a<Record<string, number>>(), m => m.when({ [tag]: 1 }, h));

// A builder that is not called.
const { plus } = terms('plus');
// @ts-expect-error
caseOf(a<{ n: number }>(), m => m.when({ n: gt }, h));
// @ts-expect-error
caseOf(a<{ n: number }>(), m => m.when({ n: range }, h));
// @ts-expect-error
caseOf(a<string>(), m => m.when(startsWith, h));
// @ts-expect-error
caseOf(a<unknown>(), m => m.when(ok, h));
// @ts-expect-error
caseOf(a<unknown>(), m => m.when(plus, h));
// @ts-expect-error
caseOf(a<unknown[]>(), m => m.when([1, rest], h));
// @ts-expect-error
caseOf(a<unknown>(), m => m.when({ n: optional }, h));
// @ts-expect-error
caseOf(a<unknown>(), m => m.when(allOf(Number, anyOf), h));
// @ts-expect-error
caseOf(a<unknown>(), m => m.when(not, h));
caseOf(a<{ n: number }>(), m => m.when({ n: gt(1) }, h));
caseOf(a<string>(), m => m.when(s => s.match(/a/), h).when(s => s.split(','), h).when((s): any => s, h));

// An inline predicate inside nested builders is told what reaches it, and no less.
arrayOf(anyOf(item => is<unknown>()(item)));
arrayOf(allOf(Number, item => is<number>()(item)));
caseOf(a<{ x?: 1 | 2 }>(), m => m.when(anyOf({ x: optional(x => is<1 | 2>()(x)) }, { x: 1 }), h));
