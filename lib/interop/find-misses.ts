// The search behind `explain`. Up to the first mismatch it makes the same reads and calls as ordinary matching. Then,
// unlike matching, it goes on to find more.

import { Collector } from '../pattern/bindings';
import { isLookup, readEntry } from '../pattern/entries';
import { registerMissFinder } from '../pattern/if-bundled';
import { literalsOf } from '../pattern/logic';
import {
  coreOf,
  type Core,
  type Issue,
  type ItemsNode,
  type LazyNode,
  type ListNode,
  type LogicNode,
  type Node,
  type Written,
} from '../pattern/node';
import type { Trail } from '../pattern/trail';
import { fitsLength, readField, readItem, testPart } from '../pattern/walk';
import { MAX_LEVELS, tooDeep } from '../support/depth';
import { ABSENT, readKey } from '../support/keys';
import { isArray, isObject } from '../support/kinds';
import type { Inquiry, Peer } from '../support/protocol';
import { unlessItThrows } from '../support/unless-it-throws';
import { nearestOf, type Attempt } from './nearest';
import { below, findings, miss, positionOf, report, type Position } from './position';
import { failureOf, isPrimitiveForOptionals } from './validation';

export const MAX_MISSES = 100;

/** How often `lazy` is followed after a miss. Without a limit, alternatives would take exponential time. */
const SPARE_DESCENTS = 200;

/** A node to look into. */
type Task = [node: Node, value: unknown, position: Position];

/**
 * The search of one node. It yields the searches of its parts, so that deep data does not overflow the stack. It
 * returns false if the value is of the wrong kind, and more tests would only add noise.
 */
type Search = Generator<Task, boolean, boolean>;

function* searchKey(
  value: unknown,
  key: unknown,
  found: unknown,
  part: Written,
  position: Position,
): Search {
  const isMissing = found === ABSENT && !part.facts.isOptional;
  if (isMissing && !isObject(value)) return miss(position, value);
  // `dig` writes an index as a string, but a path has it as a number.
  const inner = below(position, isArray(value) && /^\d+$/.test(String(key)) ? Number(key) : key);
  if (isMissing) miss({ ...inner, pattern: part }, found);
  else yield [part, found === ABSENT ? undefined : found, inner];
  return true;
}

function* searchList(node: ListNode, value: unknown, position: Position): Search {
  if (!isArray(value) || !fitsLength(node, value)) return miss(position, value);
  for (const item of node.items) {
    const inner =
      item.kind === 'slice'
        ? { ...position, offset: position.offset + item.start }
        : below(position, position.offset + item.index + (item.index < 0 ? value.length : 0));
    yield [item.part, readItem(value, item), inner];
  }
  return true;
}

function* searchEach(node: ItemsNode, value: unknown, position: Position): Search {
  const { part, isKeyed } = node;
  const items = node.itemsOf(value);
  if (!items) return miss(position, value);
  const collector = new Collector(part, position.trail);
  const { trail } = collector;
  for (let index = 0; index < items.length && position.found.misses.length < MAX_MISSES; index++) {
    if (isKeyed && part.kind === 'list') {
      const pair = items[index] as readonly unknown[];
      const inner = { ...below(position, pair[0]), trail };
      for (const half of [0, 1]) yield [part.patterns[half], pair[half], inner];
    } else {
      yield [part, items[index], { ...below(position, position.offset + index), trail }];
    }
    collector.endItem();
  }
  return position.found.hasMissed || collector.finish() || miss(position, value);
}

function* searchAny({ parts }: LogicNode, value: unknown, position: Position): Search {
  const mark = position.trail.pairs.length;
  const attempts: Attempt[] = [];
  for (const node of parts) {
    const found = findings(position.found.hasMissed);
    const isNear = yield [node, value, { ...position, found }];
    if (!found.misses.length) return true;
    position.trail.undo(mark);
    attempts.push({ ...found, node, isNear });
  }
  const [nearest = []] = nearestOf(attempts, value, position);
  if (!nearest.length) return miss(position, value);
  for (const each of nearest) report(position, each);
  return true;
}

/** A schema's path may lead anywhere, also through a Map or to a getter that throws. */
const valueAt = (value: unknown, keys: readonly unknown[]): unknown =>
  unlessItThrows(() => (keys as PropertyKey[]).reduce(readKey, value));

function reportIssues(
  issues: readonly Issue[] | undefined,
  value: unknown,
  position: Position,
): boolean {
  if (issues && !issues.length) miss(position, value);
  for (const { path = [], message } of issues ?? []) {
    const keys = Array.from(path, key => (isObject(key) ? key.key : key));
    miss(keys.reduce(below, position), valueAt(value, keys), message);
  }
  return !issues || issues.some(issue => issue.path?.length);
}

function askPeer(peer: Peer, value: unknown, position: Position, isValidating: boolean): boolean {
  const inquiry = { hasMissed: position.found.hasMissed, isValidating };
  const misses = peer.findMisses!(value, position.trail.pairs, inquiry);
  for (const each of misses) {
    const path = each.path.map((key, index) =>
      !index && typeof key === 'number' ? position.offset + key : key,
    );
    report(position, { ...each, path: [...position.path, ...path] });
  }
  return misses.every(each => each.path.length);
}

function testWhole(node: Core, value: unknown, position: Position): boolean {
  if (position.found.hasMissed && !node.facts.isPure) return true;
  if (!testPart(node, value, position.trail)) return miss(position, value);
  if (literalsOf(node)) position.found.literalsMatched++;
  return true;
}

/** Most data is valid, so a pattern without side effects is first tried in the ordinary, faster way. */
const passesQuickly = (node: Node, value: unknown, trail: Trail): boolean =>
  node.facts.isPure &&
  !node.facts.names.length &&
  !!unlessItThrows(() => testPart(node, value, trail));

export const EXPLAINING: Inquiry = { hasMissed: false, isValidating: false };

/** Tests a value, and says where and how badly it misses. */
export function tryNode(
  root: Written,
  rootValue: unknown,
  trail: Trail,
  inquiry = EXPLAINING,
): Attempt {
  let spareDescents = SPARE_DESCENTS;

  function* searchLazy({ resolve }: LazyNode, value: unknown, position: Position): Search {
    if (position.found.hasMissed && spareDescents-- <= 0) return true;
    if (position.depth === MAX_LEVELS) tooDeep();
    return yield [resolve(), value, { ...position, depth: position.depth + 1 }];
  }

  function* searchNode([given, value, outer]: Task): Search {
    const position = positionOf(given, outer);
    const node = coreOf(given);
    switch (node.kind) {
      case 'all':
        for (const part of node.parts) if (!(yield [part, value, position])) return false;
        return true;
      case 'any':
        return yield* searchAny(node, value, position);
      case 'bind':
        if (node.part && !(yield [node.part, value, position])) return false;
        return node.record(position.trail, node.name, value) || miss(position, value);
      case 'shape':
        if (value == null || position.trail.refuses?.(node, value)) return miss(position, value);
        for (const field of node.fields) {
          const found = readField(value, field);
          if (!(yield* searchKey(value, field.key, found, field.part, position))) return false;
        }
        return true;
      case 'entries':
        if (!isLookup(value)) return miss(position, value);
        for (const { key, part } of node.entries) {
          yield* searchKey(value, key, readEntry(value, key), part, position);
        }
        return true;
      case 'list':
        return yield* searchList(node, value, position);
      case 'each':
        return yield* searchEach(node, value, position);
      case 'lazy':
        return yield* searchLazy(node, value, position);
      case 'schema':
        return reportIssues(node.issuesOf(value), value, position);
      case 'foreign':
        if (node.peer.findMisses) return askPeer(node.peer, value, position, inquiry.isValidating);
    }
    return testWhole(node, value, position);
  }

  if (inquiry.isValidating) trail.refuses = isPrimitiveForOptionals;
  const found = findings(inquiry.hasMissed);
  if (passesQuickly(root, rootValue, trail)) return { ...found, node: root, isNear: true };

  const start = (task: Task): [Search, Task] => [searchNode(task), task];
  const stack = [
    start([root, rootValue, { path: [], pattern: root, offset: 0, depth: 0, trail, found }]),
  ];
  let result = false;
  while (stack.length) {
    const [current, [node, value, position]] = stack[stack.length - 1];
    let step: IteratorResult<Task, boolean> = { done: true, value: true };
    try {
      step = current.next(result);
    } catch (error) {
      // Matching stops at a miss, so it would not have met an error after one.
      if (!position.found.hasMissed) {
        const failure = inquiry.isValidating && failureOf(error);
        if (!failure) throw error;
        miss({ ...positionOf(node, position), found }, value);
        return { ...found, node: root, misses: [{ ...found.misses[0], failure }], isNear: false };
      }
    }
    if (step.done) {
      stack.pop();
      result = step.value;
    } else {
      stack.push(start(step.value));
    }
  }
  return { ...found, node: root, isNear: result };
}

/** Where a value misses a node, in pattern order. */
export const findMisses = /* @__PURE__ */ registerMissFinder((node, value, trail, inquiry) =>
  tryNode(node, value, trail, inquiry).misses.slice(0, MAX_MISSES),
);
