// `whenAny`, `returns`, `exhaustive(fallback)` and `matches`.
import { Any, anyOf, bind, caseOf, gt, match, matches, type Clauses, type PatternMatch } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; w: number } | { kind: 'dot' };
type Circle = Extract<Shape, { kind: 'circle' }>;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

caseOf(a<'a' | 'b' | 'c'>(), m => m.whenAny('a', 'b', v => is<'a' | 'b'>()(v)).when('c', h).exhaustive());
caseOf(a<'a' | 'b'>(), m => m.whenAny('a', v => is<'a'>()(v)).else(v => is<'b'>()(v)));
caseOf(a<Digit>(), m => m.whenAny(0, 1, 2, v => is<0 | 1 | 2>()(v)).whenAny(3, 4, 5, 6, 7, 8, 9, v => is<Exclude<Digit, 0 | 1 | 2>>()(v)).exhaustive());
caseOf(a<Shape>(), m => m.whenAny({ r: bind('size') }, { w: bind('size') }, (_, bound) => is<{ size: number }>()(bound)));
caseOf(a<Shape>(), m => m.whenAny({ r: r => r > 1 }, { w: w => w > 1 }, { kind: 'dot' }, v => is<Shape>()(v)));
caseOf(a<number>(), m => m.whenAny(n => n > 9, n => n < 0, n => n.toFixed()));
caseOf(a<string | [1, 2]>(), m => m.whenAny([1, Any], String, h).exhaustive());
caseOf(a<Digit>(), m => m.whenAny(...a<(1 | 2)[]>(), v => is<1 | 2>()(v)).else(v => is<Digit>()(v)));
// @ts-expect-error
caseOf(a<'a' | 'b' | 'c'>(), m => m.whenAny('a', 'b', h).exhaustive());
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.whenAny('a', 'x', h));
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.whenAny('x', 'a', h));
// @ts-expect-error
caseOf(a<Digit>(), m => m.whenAny(0, 1, 2, 3, 4, 5, 66, 7, h));
// @ts-expect-error
caseOf(a<Shape>(), m => m.whenAny({ kind: 'dot' }, { radius: 1 }, h));
// @ts-expect-error
caseOf(a<'a' | 'b' | 'c'>(), m => m.whenAny('a', 'b', h).whenAny('a', 'b', h));
// @ts-expect-error
caseOf(a<'a' | 'b'>(), m => m.whenAny('a', 'b'));

type Size = { size: 'small' | 'large' };
is<Size>()(caseOf(a<1 | 2>(), m => m.returns<Size>().when(1, () => ({ size: 'small' })).else(() => ({ size: 'large' }))));
is<PatternMatch<1 | 2, Size | undefined>>()(match((m: Clauses<1 | 2>) => m.returns<Size>().when(1, () => ({ size: 'small' }))));
is<number>()(caseOf(a<1 | 2>(), m => m.returns<number>().when(1).else()));
// @ts-expect-error
caseOf(a<1 | 2>(), m => m.returns<Size>().when(1, () => ({ size: 'tiny' })));
// @ts-expect-error
caseOf(a<1 | 2>(), m => m.when(1, h).returns<string>());

is<number | string>()(caseOf(a<1>(), m => m.when(1, h).exhaustive(value => (is<unknown>()(value), 'new'))));
is<number>()(caseOf(a<any>(), m => m.when(1, h).exhaustive(h)));
export const generic = <T extends 1 | 2>(value: T): number => caseOf(value, m => m.when(1, h).when(2, h).exhaustive(h));
// @ts-expect-error
caseOf(a<1 | 2>(), m => m.when(1, h).exhaustive(h));
// @ts-expect-error
caseOf(a<1>(), m => m.returns<number>().when(1, h).exhaustive(() => 'new'));

interface User { name: string; role: 'admin' | 'guest'; age: number }
const users = a<User[]>();
is<{ name: string; role: 'admin'; age: number }[]>()(users.filter(matches({ role: 'admin' })));
is<User[]>()(users.filter(matches({ age: age => (is<number>()(age), age > 18) })));
is<User | undefined>()(users.find(matches({ name: /^R/ })));
is<Circle[]>()(a<readonly Shape[]>().filter(matches({ kind: 'circle' })));
is<Circle | undefined>()(a<Shape[]>().find(matches({ kind: 'circle', r: gt(1) })));
is<boolean[]>()(users.map(matches({ role: anyOf('admin', 'guest') })));
is<(string | null)[]>()(a<(string | null)[]>().filter(matches(text => !text)));
is<number>()(users.findIndex(matches({ age: 3 })));
// @ts-expect-error
users.filter(matches({ rol: 'admin' }));
// @ts-expect-error
users.filter(matches({ role: 'root' }));
// @ts-expect-error
users.some(matches({ rol: 'admin' }));
if (!users.every(matches({ age: gt(18) }))) is<User[]>()(users);

const isCircle = matches({ kind: 'circle' });
is<Circle[]>()(a<Shape[]>().filter(isCircle));
const shape = a<Shape>();
if (isCircle(shape)) is<Circle>()(shape);
export const exported = matches({ id: Number });

const other = a<Shape>();
if (matches({ kind: 'circle' }, other)) is<Circle>()(other);
else is<Exclude<Shape, Circle>>()(other);
const partly = a<Shape>();
if (matches({ r: r => r > 1 }, partly)) partly.r;
else is<Shape>()(partly);
const input = a<unknown>();
if (matches({ id: Number }, input)) is<{ id: number }>()(input);
const maybe = a<string | null>();
if (!matches(text => !text, maybe)) is<string | null>()(maybe);
// @ts-expect-error
matches({ knd: 'circle' }, shape);
