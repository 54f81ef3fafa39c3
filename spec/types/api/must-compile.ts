import { and, Any, arrayOf, bind, caseOf, not, optional, rest } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

enum Dir { Up, Down }
enum Color { Red = 'red', Blue = 'blue' }
caseOf(a<Dir>(), m => m.when(Dir.Up, h).when(Dir.Down, h).exhaustive());
caseOf(a<{ dir: Dir }>(), m => m.when({ dir: Dir.Up }, h).when({ dir: Dir.Down }, h).exhaustive());
caseOf(a<{ dir: Dir.Up; x: 1 } | { dir: Dir.Down; y: 2 }>(), m =>
  m.when({ dir: Dir.Up }, up => up.x).when({ dir: Dir.Down }, down => down.y).exhaustive());
caseOf(a<Color>(), m => m.when(Color.Red, h).when(Color.Blue, h).exhaustive());

caseOf(a<number[]>(), m => m.when([], h).when([Any], h).when([Any, Any, rest()], h).exhaustive());
caseOf(a<readonly number[]>(), m => m.when([], h).when([Any], h).when([Any, Any, rest()], h).exhaustive());
caseOf(a<number[]>(), m => m.when([rest(), Any, Any], h).when([Any], h).when([], h).exhaustive());

export function flip<T extends 'on' | 'off'>(value: T): number {
  return caseOf(value, m => m.when('on', h).when('off', h).exhaustive());
}
export function identity<T>(value: T): T {
  return caseOf(value, m => m.when(Any, same => same).exhaustive());
}
export function orElse<T>(value: T | null, fallback: T): T {
  return caseOf(value, m => m.when(null, () => fallback).else(present => present));
}
type Option<T> = { kind: 'some'; value: T } | { kind: 'none' };
export function unwrap<T>(option: Option<T>, fallback: T): T {
  return caseOf(option, m =>
    m.when({ kind: 'some', value: bind('value') }, (_, { value }) => value).when({ kind: 'none' }, () => fallback).exhaustive());
}
export function measure<T extends { kind: 'a'; x: number } | { kind: 'b'; y: number }>(value: T): number {
  return caseOf(value, m => m.when({ kind: 'a' }, v => v.x).when({ kind: 'b' }, v => v.y).exhaustive());
}
export function payload<T, E>(result: readonly ['ok', T] | readonly ['err', E], fallback: T): T {
  return caseOf(result, m => m.success(value => value).failure(() => fallback).exhaustive());
}

caseOf(a<{ tel: string | null }>(), m => m.when({ tel: null }, h).else(v => is<{ tel: string }>()(v)));

caseOf(a<[number | null, number | null]>(), m =>
  m.when([null, Any], h).when([Any, null], h).else(v => is<[number, number]>()(v)));

caseOf(a<{ k: 'a' | 'b' } | { k: 'c'; s: string }>(), m =>
  m.when({ k: 'a' }, h).when({ k: 'b' }, h).else(v => is<{ k: 'c'; s: string }>()(v)));

class Cat { name = ''; }
class Dog { name = ''; }
caseOf(a<Cat | Dog>(), m => m.when(Cat, cat => cat.name).when(Dog, dog => dog.name).exhaustive());
caseOf(a<{ pet: Cat | Dog }>(), m => m.when({ pet: Cat }, h).when({ pet: Dog }, v => v.pet.name).exhaustive());

abstract class Base { abstract size: number; }
class Hidden { private constructor(readonly secret: string) {} }
caseOf(a<unknown>(), m => m.when(Base, v => is<Base>()(v)).when(Hidden, v => is<Hidden>()(v)));
caseOf(a<Base | Hidden>(), m => m.when(Base, h).when(Hidden, h).exhaustive());

caseOf(a<{ item: any }>(), m => m.when({ item: bind('x') }, (_, { x }) => is<any>()(x)));

caseOf(a<{ tries: number }>(), m =>
  m.when({ tries: not(3) }, v => is<number>()(v.tries)).when({ tries: 3 }, v => is<3>()(v.tries)).exhaustive());

caseOf(a<{ age: number }>(), m => m.when({ age: n => (is<number>()(n), n > 1) }, h));

const v = a<string | number>();
if (!and(/x/).match(v)) is<string | number>()(v);

type Five = 'a' | 'b' | 'c' | 'd' | 'e';
caseOf(a<{ p: Five; q: Five; r: Five; s: Five }>(), m =>
  m
    .when({ p: 'a', q: 'a', r: 'a', s: 'a' }, h)
    .when({ p: 'b', q: 'c', r: 'd', s: 'e' }, h)
    .when({ p: 'c', q: 'd', r: 'e', s: 'a' }, h)
    .when({ p: 'd', q: 'e', r: 'a', s: 'b' }, h)
    .when({ p: 'e', q: 'a', r: 'b', s: 'c' }, h)
    .when({ p: 'a', q: 'b', r: 'c', s: 'd' }, h)
    .when({ p: 'a', q: 'a', r: 'a', s: 'b' }, h)
    .when({ p: 'b', q: 'b', r: 'b', s: 'b' }, h)
    .else(left => is<Five>()(left.p)));

export const p = { tags: arrayOf(String) };

export function first<T>(value: T): number {
  return caseOf(value, m => m.when([Number], list => list[0]).when({ a: Number }, v => v.a).else(h));
}
caseOf(a<{ x?: 1 | 2 }>(), m => m.when({ x: Number }, h).when({ x: optional(undefined) }, h).exhaustive());

export function boundIn<T>(value: T): number {
  return caseOf(value, m => m.when({ a: bind('a', Number) }, (_, { a }) => a).else(h));
}
