import { descend } from './depth';
import { keysOf } from './keys';
import { isObject, isPlain, prototypeOf, tagOf, type Keyed } from './kinds';

/** Pairs that are being compared, and so count as equal when a cycle leads back to them. */
type Assumed = Map<unknown, Set<unknown>>;
type Collection = Set<unknown> & Map<unknown, unknown>;

/** The content of an object that keeps it outside its keys, as data; else `undefined`. */
function contentOf(object: object, tag: string): unknown {
  if (tag === 'Date') return +object;
  if (tag === 'RegExp' || tag === 'URL') return (object as RegExp).toString();
  if (tag === 'Error') return (object as Error).message;
  if (tag === 'ArrayBuffer') return new Uint8Array(object as ArrayBuffer);
  if (tag === 'Array') return (object as unknown[]).length;
  return /.Array$/.test(tag) || isPlain(object) || (tag === 'Object' && keysOf(object).length)
    ? 0
    : undefined;
}

/** Members may stand in any order, so each looks for a partner of its own. */
function pairsUp(left: unknown[], right: unknown[], assumed: readonly Assumed[]): boolean {
  return left.every(member => {
    const partner = right.findIndex(other => descend(equal, member, other, assumed));
    return partner >= 0 && right.splice(partner, 1);
  });
}

/** Deep equality of data. It keeps its own stack, so depth is no danger. */
export function equal(left: unknown, right: unknown, outer: readonly Assumed[] = []): boolean {
  if (!isObject(left)) return left === right || Object.is(left, right);
  const own: Assumed = new Map();
  const assumed = [...outer, own];
  const pending: unknown[][] = [[left, right]];
  for (const [a, b] of pending) {
    if (a === b || Object.is(a, b) || assumed.some(pairs => pairs.get(a)?.has(b))) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const tag = tagOf(a);
    if (tag !== tagOf(b)) return false;
    own.set(a, (own.get(a) ?? new Set()).add(b));

    if (tag === 'Set' || tag === 'Map') {
      const [first, second] = [a, b] as unknown as Collection[];
      const [unpairedLeft, unpairedRight] = [first, second].map(collection =>
        [...collection.entries()].filter(([key]) => isObject(key)),
      );
      for (const [key, item] of first.entries()) {
        if (isObject(key)) continue;
        if (!second.has(key)) return false;
        if (tag === 'Map') pending.push([item, second.get(key)]);
      }
      if (first.size !== second.size || !pairsUp(unpairedLeft, unpairedRight, assumed))
        return false;
      continue;
    }

    const content = contentOf(a, tag);
    const keys = keysOf(a);
    const hasClass = tag === 'Error' || (tag === 'Object' && !(isPlain(a) && isPlain(b)));
    if (
      content === undefined ||
      (hasClass && prototypeOf(a) !== prototypeOf(b)) ||
      keys.length !== keysOf(b).length
    ) {
      return false;
    }
    pending.push([content, contentOf(b, tag)]);
    for (const key of keys) {
      if (!Object.hasOwn(b, key)) return false;
      pending.push([a[key], b[key]]);
    }
  }
  return true;
}

/** An empty or shallow twin of an object; the object itself where `equal` cannot see inside. */
function twinOf(object: Keyed): object {
  const tag = tagOf(object);
  if (tag === 'Set') return new Set();
  if (tag === 'Map') return new Map();
  if (tag === 'Date') return new Date(+object);
  if (tag === 'Array') return new Array<unknown>(object.length as number);
  if (tag === 'ArrayBuffer') return (object as unknown as ArrayBuffer).slice(0);
  if (/.Array$/.test(tag)) return Uint8Array.prototype.slice.call(object);
  return tag === 'Object' && contentOf(object, tag) === 0
    ? (Object.create(prototypeOf(object)) as object)
    : object;
}

/** A copy that `equal` takes for the original, and that later changes do not reach. */
export function snapshot(root: unknown): unknown {
  const twins = new Map<Keyed, object>();
  const twin = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (!twins.has(value)) twins.set(value, twinOf(value));
    return twins.get(value);
  };
  const copy = twin(root);
  // A Map's iterator also visits what is added meanwhile.
  for (const [original, filled] of twins) {
    if (original === filled) continue;
    if (filled instanceof Set || filled instanceof Map) {
      (original as unknown as Collection).forEach((item, key) =>
        filled instanceof Set ? filled.add(twin(item)) : filled.set(twin(key), twin(item)),
      );
    }
    for (const key of keysOf(original)) {
      Object.defineProperty(filled, key, { value: twin(original[key]), enumerable: true });
    }
  }
  return copy;
}
