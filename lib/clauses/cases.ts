// The ending `cases`: a table of handlers, in which a value or one of its properties is looked up.

import type { Handler } from '../pattern/clause';
import { needHandler, refuse } from '../support/arguments';
import { NoMatchError } from '../support/errors';
import { readKey } from '../support/keys';
import { hasOwn, isArray, isKey, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';

export const needTable = (given: unknown): Keyed =>
  given && typeof given === 'object' && !isArray(given)
    ? (given as Keyed)
    : refuse(messages.NEEDS_TABLE, given);

/** The entries of a Map are not its keys. This check is slow, so it waits until a lookup has missed. */
function refuseMap(table: Keyed): void {
  if (Symbol.iterator in table) refuse(messages.NEEDS_TABLE, table);
}

export const needTagKey = (given: unknown): PropertyKey =>
  typeof given === 'string' || isKey(given) ? given : refuse(messages.needsKey('cases()'), given);

/** For a match that is built once. Its handlers are checked now, and later changes to the table do not reach it. */
export function copyOfTable(table: Keyed): Keyed {
  refuseMap(table);
  const tags = Object.getOwnPropertyNames(table);
  return Object.fromEntries(tags.map(tag => [tag, needHandler(table[tag])]));
}

const canPick = (tag: unknown): tag is string =>
  typeof tag === 'string' || typeof tag === 'number' || typeof tag === 'boolean';

/** As `readKey`. A plain read is enough for most keys, and takes half the time. */
const readTag = (value: unknown, key: PropertyKey): unknown =>
  typeof key === 'string' && !(key in Object.prototype)
    ? (value as Keyed | undefined)?.[key]
    : readKey(value, key);

/** Without a key, the value itself picks the handler. */
export function handlerIn(table: Keyed, key: PropertyKey | undefined, value: unknown): Handler {
  const tag = key === undefined ? value : readTag(value, key);
  if (canPick(tag) && hasOwn(table, tag)) return needHandler(table[tag]);
  refuseMap(table);
  throw new NoMatchError(value);
}

export const lookingUp = (table: Keyed, key: PropertyKey | undefined): Handler =>
  function (value, bindings) {
    return handlerIn(table, key, value).call(this, value, bindings);
  };
