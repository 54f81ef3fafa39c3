import { and, Any, anyOf, assertMatch, grep, grepV, Integer, not, range, type Matched } from 'qo-match';
import { a, is } from '../is';

type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; w: number };
type Circle = Extract<Shape, { kind: 'circle' }>;
interface Person { name: string; age: number }

const shape = a<Shape>();
if (and({ kind: 'circle' }).match(shape)) is<Circle>()(shape);
else is<{ kind: 'rect'; w: number }>()(shape);
if (and({ kind: 'circle', r: range(1, 2) }).call(shape)) is<Circle & Matched<Circle>>()(shape);
else is<Shape>()(shape);

// A second partial test does not empty the false branch either.
const word = a<string | number>();
if (and(/a/).match(word) && !and(/b/).match(word)) is<string & Matched<string>>()(word);

const isWord = and(/a/).toFunction();
const other = a<string | number>();
if (isWord(other)) other.length;
else is<string | number>()(other);

const input = a<unknown>();
if (and({ id: Integer }).match(input)) is<{ id: number }>()(input);
const anything = a<unknown>();
if (!not(3).match(anything)) is<number>()(Integer.match(anything) ? anything.valueOf() : 0);
const loose = a<any>();
if (and(() => true).match(loose)) is<any>()(loose);
else is<any>()(loose);
if (not(3).match(loose)) is<any>()(loose);
else is<any>()(loose);

// A predicate may accept or refuse null, so both branches keep it.
const maybe = a<string | null>();
if (anyOf(String, (value: unknown) => !value).match(maybe)) is<string | null>()(maybe);
else is<string | null>()(maybe);

const error = a<Error>();
if (and({ code: 'ENOENT' }).match(error)) is<'ENOENT'>()(error.code);
else is<Error>()(error);

is<Circle[]>()(a<Shape[]>().filter(and({ kind: 'circle' }).toFunction()));
is<Person[]>()(a<Person[]>().filter(and({ name: /^Rob/, age: range(18, 30) }).toFunction()));
is<string | undefined>()(a<(string | number)[]>().find(isWord));
is<boolean[]>()(a<Shape[]>().map(Any.toFunction()));
is<Circle[]>()(grep(a<Set<Shape>>(), { kind: 'circle', r: r => r > 1 }));
is<number[]>()(grepV(a<(string | number)[]>(), String));
is<(string | number)[]>()(grepV(a<(string | number)[]>(), /x/));

export function strings<T>(items: T[], item: T): (T & string)[] {
  if (and(String).match(item)) item.length;
  return grep(items, String);
}

const reply = a<unknown>();
assertMatch({ id: Integer }, reply);
is<{ id: number }>()(reply);
