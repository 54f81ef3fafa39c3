// Why no clause of a `PatternMatch` takes a value.

import { holds, type Handler } from '../pattern/clause';
import { label, labelAsName } from '../pattern/label';
import { ANYTHING } from '../pattern/logic';
import type { Written } from '../pattern/node';
import { field, shape } from '../pattern/structure';
import { toNode } from '../pattern/to-node';
import { bindingsOn, NO_TRAIL, Trail } from '../pattern/trail';
import { misuse } from '../support/arguments';
import { dataAt } from '../support/keys';
import { isFunction, isObject, prototypeOf, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import {
  CONDITION,
  OUTLINE,
  TABLE,
  type Miss,
  type Outline,
  type Table,
} from '../support/protocol';
import { tryNode } from './find-misses';
import { choiceOf, nearestOf, type Attempt } from './nearest';
import { missAt } from './position';
import { literalsOfAlternative } from './tags';

const TOP = { path: [], offset: 0 };

/** The clauses of a `PatternMatch` from any copy of this package, or `undefined` for any other value. */
export function outlineOf(given: unknown): Outline | undefined {
  if (!isObject(given)) return undefined;
  const read = dataAt(given, OUTLINE);
  if (isFunction(read)) return read() as Outline;
  const prototype = prototypeOf(given) as Keyed | null;
  const isMatch =
    isFunction(prototype?.toFunction) && prototype.constructor?.name === 'PatternMatch';
  return isMatch ? misuse(messages.MATCH_WITHOUT_PATTERNS) : undefined;
}

/** The values that pick a handler of `cases` by this name. */
function valuesNamed(name: string): unknown[] {
  if (name === 'true' || name === 'false') return [name === 'true', name];
  return String(Number(name)) === name ? [Number(name), name] : [name];
}

function patternOfTable({ key, names }: Table): Written {
  const tags = choiceOf(names.flatMap(valuesNamed));
  return key === undefined ? tags : shape([field(typeof key === 'number' ? `${key}` : key, tags)]);
}

function tryClause(node: Written, condition: Handler | undefined, value: unknown): Attempt {
  const trail = node.facts.names.length ? new Trail() : NO_TRAIL;
  const attempt = tryNode(node, value, trail);
  if (attempt.misses.length || !condition) return attempt;
  if (holds(condition, value, bindingsOn(trail, node.facts))) return attempt;
  const expected = labelAsName(ANYTHING, messages.conditionHolds(show(condition)));
  const misses = [missAt([], expected, value)];
  return { node, misses, literalsMatched: literalsOfAlternative(node).size, isNear: true };
}

/** The mismatches of the nearest clauses, or none if a clause matches. No handler runs. */
export function findClauseMisses({ guards, otherwise }: Outline, value: unknown): Miss[] {
  const clauses = guards.map(guard => ({
    node: toNode(guard),
    condition: (guard as Keyed)[CONDITION] as Handler | undefined,
  }));
  const table = (otherwise as Keyed | undefined)?.[TABLE] as Table | undefined;
  if (table) clauses.push({ node: patternOfTable(table), condition: undefined });

  const attempts = [];
  for (const { node, condition } of clauses) {
    const attempt = tryClause(node, condition, value);
    if (!attempt.misses.length) return [];
    attempts.push(attempt);
  }
  const nearest =
    attempts.length === 1 ? attempts[0].misses : nearestOf(attempts, value, TOP).flat();
  if (nearest.length) return [...nearest];
  const patterns = clauses.map(({ node }) => node);
  return [
    missAt([], label(ANYTHING, { form: 'call', builder: 'anyOf', values: [], patterns }), value),
  ];
}
