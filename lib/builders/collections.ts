import type { BuiltMatcher } from '../matchers/built-matcher';
import { each, some } from '../pattern/bindings';
import { isShape } from '../pattern/forms';
import type { ItemsOf } from '../pattern/node';
import { list } from '../pattern/structure';
import { toEntries, toNode, toNodes } from '../pattern/to-node';
import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { isMap, isSet } from '../support/built-ins';
import { keysOf } from '../support/keys';
import { isArray } from '../support/kinds';
import * as messages from '../support/messages/library';
import { isRecord, pairsOf } from '../support/records';
import type { Maps, Members, Records, Sets } from '../types/collections';
import type { Intersect } from '../types/intersect';
import type { MapKeys, RecordValues, Values } from '../types/parts';
import type { Hint, InContext, Offered } from '../types/pattern';
import type { Lookup } from '../types/rule';
import type { Items } from '../types/tuples';
import { build } from './build';
import { asksForSymbols, withNumerals } from './record-keys';

export const arrayItems: ItemsOf = value => (isArray(value) ? value : undefined);
const setItems: ItemsOf = value => (isSet(value) ? [...value] : undefined);
const mapItems: ItemsOf = value => (isMap(value) ? [...value] : undefined);
// A Map or a Date has no keys of its own, and would pass for an empty record.
const recordItems: ItemsOf = value =>
  isRecord(value) ? pairsOf(value, Object.keys(value)) : undefined;
const recordItemsWithSymbols: ItemsOf = value =>
  isRecord(value) ? pairsOf(value, keysOf(value)) : undefined;
const members: ItemsOf = value => arrayItems(value) ?? setItems(value);

function eachItem(name: string, itemsOf: ItemsOf, pattern: unknown): never {
  const part = toNode(pattern);
  return build(name, each(itemsOf, part, false), { patterns: [part] });
}

/**
 * Matches an array whose items all match. A name that is bound inside it collects an array.
 * @signature arrayOf(item: Pattern): Matcher
 * @example
 * arrayOf({ id: bind('ids') }).capture([{ id: 1 }, { id: 2 }]); // => { ids: [1, 2] }
 */
export function arrayOf<T, const P extends Hint<Items<T>>>(
  pattern: Offered<P, Items<T>>,
): InContext<T, P, BuiltMatcher<['arrayOf', P]>> {
  return eachItem(ARRAY_OF, arrayItems, pattern);
}

/**
 * Matches a Set whose members all match.
 * @signature setOf(member: Pattern): Matcher
 * @example
 * setOf(Number).match(new Set([1, 2])); // => true
 */
export function setOf<T, const P extends Hint<Members<Sets<T>>>>(
  pattern: Offered<P, Members<Sets<T>>>,
): InContext<T, P, BuiltMatcher<['setOf', P]>> {
  return eachItem(SET_OF, setItems, pattern);
}

/**
 * Matches a Map whose keys and values all match.
 * @signature mapOf(key: Pattern, value: Pattern): Matcher
 * @example
 * mapOf(String, Number).match(new Map([['a', 1]])); // => true
 */
export function mapOf<
  T,
  const Key extends Hint<MapKeys<Maps<T>>>,
  const Value extends Hint<Values<Maps<T>>>,
>(
  key: Offered<Key, MapKeys<Maps<T>>>,
  value: Offered<Value, Values<Maps<T>>>,
): InContext<T, Value, BuiltMatcher<['mapOf', Value, Key]>> {
  const patterns = toNodes([key, value]);
  return build(MAP_OF, each(mapItems, list(patterns), true), { patterns });
}

/**
 * Matches an ordinary object whose own keys and their values all match. A key such as `'404'` is tried as its
 * number too, and symbol keys count if the key pattern names symbols.
 * @signature recordOf(key: Pattern, value: Pattern): Matcher
 * @example
 * recordOf(/^[a-z]+$/, Number).match({ a: 1, b: 2 }); // => true
 */
export function recordOf<
  T,
  const Key extends Hint<string>,
  const Value extends Hint<RecordValues<Records<T>>>,
>(
  key: Key,
  value: Offered<Value, RecordValues<Records<T>>>,
): InContext<T, Value, BuiltMatcher<['recordOf', Value, Key]>> {
  const patterns = toNodes([key, value]);
  const itemsOf = asksForSymbols(patterns[0]) ? recordItemsWithSymbols : recordItems;
  const pair = list([withNumerals(patterns[0]), patterns[1]]);
  return build(RECORD_OF, each(itemsOf, pair, true), { patterns });
}

/**
 * Matches an array or a Set that has a matching item. The first such item gives the bindings.
 * @signature contains(item: Pattern): Matcher
 * @example
 * contains({ name: 'bug' }).match([{ name: 'docs' }, { name: 'bug' }]); // => true
 */
export function contains<T, const P extends Hint<Items<T> | Members<Sets<T>>>>(
  pattern: Offered<P, Items<T> | Members<Sets<T>>>,
): InContext<T, P, BuiltMatcher<['contains', P]>> {
  const part = toNode(pattern);
  return build(CONTAINS, some(members, part), { patterns: [part] });
}

/**
 * Matches the entries of anything that has `has` and `get`, such as a Map, Headers or URLSearchParams.
 * @signature entries(patterns: Record<string, Pattern> | Map<unknown, Pattern>): Matcher
 * @example
 * entries({ page: /^\d+$/ }).match(new URLSearchParams('page=2')); // => true
 */
export function entries<
  T,
  const P extends
    | ReadonlyMap<unknown, unknown>
    | { readonly [key: PropertyKey]: Hint<Values<Intersect<T, Lookup>>> },
>(
  patterns: P,
): InContext<
  T,
  P,
  BuiltMatcher<['entries', P extends ReadonlyMap<unknown, unknown> ? Record<string, unknown> : P]>
> {
  const given: unknown = patterns;
  if (!isShape(given) && !isMap(given)) refuse(messages.NEEDS_ENTRIES, given);
  const node = toEntries(isShape(given) ? keysOf(given).map(key => [key, given[key]]) : given);
  return build(ENTRIES, node, { patterns: [node] });
}

const ARRAY_OF = /* @__PURE__ */ builderName('arrayOf', arrayOf);
const SET_OF = /* @__PURE__ */ builderName('setOf', setOf);
const MAP_OF = /* @__PURE__ */ builderName('mapOf', mapOf);
const RECORD_OF = /* @__PURE__ */ builderName('recordOf', recordOf);
const CONTAINS = /* @__PURE__ */ builderName('contains', contains);
const ENTRIES = /* @__PURE__ */ builderName('entries', entries);
