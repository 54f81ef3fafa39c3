// The limits that docs/types.md lays at TypeScript's door, shown without the library. When a release
// of TypeScript lifts one, its line here fails.
import { a, is } from '../is';

// The expected result reaches a chain's earlier calls only through the parameter, so not past an annotation.
interface Chain<Expected, Result> { result: Result; on<R extends Expected>(handler: () => R): Chain<Expected, Result | R> }
declare function build<Result, Context, Later>(write: (chain: Chain<Context | object, never>) => { result: Result }): Result | ([Later] extends [unknown] ? never : Context);
type Route = { to: 'drop' | 'queue' };
export const inferred: Route = build(chain => chain.on(() => ({ to: 'drop' })).on(() => ({ to: 'queue' })));
// @ts-expect-error
export const annotated: Route = build((chain: Chain<object, never>) => chain.on(() => ({ to: 'drop' })).on(() => ({ to: 'queue' })));

// A choice of literals widens inside an array or an object. A parameter that keeps it there keeps the
// literals of a generic call too, and so refuses right code.
const theme = a<boolean>() ? 'dark' : 'light';
declare function widen<T extends string | readonly [never] | object>(value: T): T;
declare function keep<T extends { [key: string]: '' | 0 } | object>(value: T): T;
is<[string, number]>()(widen([theme, 1]));
is<{ theme: string }>()(widen({ theme }));
is<{ theme: 'dark' | 'light' }>()(keep({ theme }));
widen(['a'].reduce((sum, text) => ({ n: sum.n + text.length }), { n: 0 }));
// @ts-expect-error
keep(['a'].reduce((sum, text) => ({ n: sum.n + text.length }), { n: 0 }));

// An overloaded function by name loses its type argument.
is<Promise<unknown>[]>()(['a'].map(Promise.resolve));

// No type can tell apart subclasses that add no member.
class Animal { name = '' }
class Cat extends Animal {}
class Dog extends Animal {}
is<never>()(a<Exclude<Cat | Dog, Cat>>());

// A type guard is believed both ways.
declare function isLong(text: string): text is string;
const word = a<string>();
if (!isLong(word)) is<never>()(word);

// A member that lacks a key which another declares is taken not to have it.
const wider = { left: 1, right: 'a' };
const sides: { left: number } | { right: number } = a<boolean>() ? wider : { right: 1 };
if ('right' in sides) is<number>()(sides.right);

// `Array.isArray` takes a `T | T[]` that is no array for a `T`, and one that is for a `T[]`.
export const toArray = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);
