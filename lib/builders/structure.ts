import { at, field } from '../compile/access-nodes';
import { each } from '../compile/binding-nodes';
import { all, any, literal } from '../compile/logic-nodes';
import { Kind, check, effect, makeNode, written, type Node } from '../compile/node';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { isShape, level, toNode, toShape, unbound } from '../matchers/to-node';
import { descend } from '../support/depth';
import { needFunction, needKey, refuse } from '../support/arguments';
import { keysOf } from '../support/keys';
import { isArray, isObject } from '../support/kinds';
import { showArgument } from '../support/print';
import type { Dig } from '../types/dig';
import type { Infer } from '../types/narrow';
import type { Hint, InContext } from '../types/pattern';
import type { NotArray, Ruled } from '../types/rule';
import { build } from './build';

/**
 * Under a key: absent, `undefined`, or a match.
 * @example
 * and({ nick: optional(String) }).match({}); // => true
 */
export function optional<T, const P extends Hint<Exclude<T, undefined>>>(
  pattern: P,
): InContext<T, P, BuiltMatcher<['optional', P]>> {
  const part = toNode(pattern);
  return build('optional', { ...any([literal([undefined]), part]), optional: true }, part.text);
}

/**
 * An object, not an array, that matches these keys and has no others of its own.
 * @example
 * exact({ a: 1 }).match({ a: 1, b: 2 }); // => false
 */
export function exact<T, const P extends Hint<T> & object>(
  object: P,
): InContext<T, P, BuiltMatcher<['partly', Ruled<['allOf', [P, ObjectConstructor, NotArray]]>]>> {
  const given: unknown = object;
  if (!isShape(given)) refuse('exact()', 'an object literal', given);
  const shape = toShape(given);
  const keys = keysOf(given);
  const isNamed = (value: object, key: PropertyKey): boolean =>
    keys.some(
      named =>
        named === key ||
        (typeof named === 'symbol' && named.description === key && !(named in value)),
    );
  const otherEntries = (value: unknown): false | unknown[] =>
    isObject(value) &&
    keysOf(value).flatMap(key => (isNamed(value, key) ? [] : [[key, value[key]]]));
  const noEntry = at(
    1,
    written(literal([]), () => 'no such key'),
  );
  const node = all([
    check(value => isObject(value) && !isArray(value)),
    shape,
    each(otherEntries, all([noEntry]), true),
  ]);
  return build('exact', node, shape.text);
}

/**
 * The nested object pattern for a path, given as keys or as text with dots.
 * @example
 * dig('repo.tags.0', /^v/).match({ repo: { tags: ['v1'] } }); // => true
 */
export function dig<
  const Path extends string | readonly PropertyKey[],
  const P extends Hint<unknown>,
>(path: Path, pattern: P): BuiltMatcher<['allOf', [Dig<Path, P>]]> {
  const keys = typeof path === 'string' ? path.split('.') : isArray(path) ? [...path] : [];
  if (!keys.length || (typeof path === 'string' && keys.includes('')))
    refuse('dig()', 'a path such as "a.b" or ["a", "b"]', path);
  const part = toNode(pattern);
  const node = keys.reduceRight<Node>((inner, key) => {
    needKey('dig()', key);
    return level(
      field(typeof key === 'symbol' ? key : `${key}`, inner),
      () => `dig(…, ${part.text()})`,
    );
  }, part);
  return build(
    'dig',
    node,
    () => `${showArgument(typeof path === 'string' ? path : keys)}, ${part.text()}`,
  );
}

/**
 * Tests what a function makes of the value.
 * @example
 * via((text: string) => text.toLowerCase(), 'yes').match('YES'); // => true
 */
export function via<T, Derived, const P extends Hint<Derived>>(
  derive: (value: T) => Derived,
  pattern: P,
): InContext<T, P, BuiltMatcher<['via', P, Derived, T]>> {
  const call = needFunction('via()', derive);
  const part = toNode(pattern);
  return build(
    'via',
    effect((value, trail) => part.run(call(value), trail), [part]),
    () => `${showArgument(derive)}, ${part.text()}`,
  );
}

/**
 * A pattern that is read on first use, so that it may refer to itself.
 * @example
 * type Nested = number | Nested[];
 * const nested: Matcher<Nested> = anyOf(Number, arrayOf(lazy(() => nested)));
 * nested.match([1, [2, [3]]]); // => true
 */
export function lazy<const P>(get: () => P): BuiltMatcher<['is', Infer<P>, never]> {
  needFunction('lazy()', get);
  let target: Node | undefined;
  const resolve = (): Node => (target ??= unbound('lazy', toNode(get())));
  const node = makeNode(
    Kind.Lazy,
    value => descend(resolve().run, value),
    undefined,
    resolve,
    false,
  );
  return build('lazy', node, () => String(get));
}
