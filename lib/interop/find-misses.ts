// The search behind `explain`. It goes on after a mismatch, which the walk does not; up to there it
// makes the same reads and calls, and it leaves every single test to the walk.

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
import type { Inquiry, Miss, Peer } from '../support/protocol';
import { below, findings, miss, report, siteOf, type Findings, type Site } from './site';
import { failureOf, isPrimitiveForOptionals } from './validation';

const MAX_MISSES = 100;

/** How often `lazy` is followed after a miss. Unbounded, alternatives would take exponential time. */
const SPARE_DESCENTS = 200;

/** A node to look into. */
type Task = [node: Node, value: unknown, site: Site];

/**
 * Looks into one node. It yields the tasks below it, so that deep data needs no stack. It gives false
 * if the value as a whole is wrong here, and more tests of it would be noise.
 */
type Search = Generator<Task, boolean, boolean>;

function* searchKey(
  value: unknown,
  key: unknown,
  found: unknown,
  part: Written,
  site: Site,
): Search {
  const isMissing = found === ABSENT && !part.facts.isOptional;
  if (isMissing && !isObject(value)) return miss(site, value);
  // `dig` spells an index as text.
  const inner = below(site, isArray(value) && /^\d+$/.test(String(key)) ? Number(key) : key);
  if (isMissing) miss({ ...inner, pattern: part }, found);
  else yield [part, found === ABSENT ? undefined : found, inner];
  return true;
}

function* searchList(node: ListNode, value: unknown, site: Site): Search {
  if (!isArray(value) || !fitsLength(node, value)) return miss(site, value);
  for (const item of node.items) {
    const inner =
      item.kind === 'slice'
        ? { ...site, offset: site.offset + item.start }
        : below(site, site.offset + item.index + (item.index < 0 ? value.length : 0));
    yield [item.part, readItem(value, item), inner];
  }
  return true;
}

function* searchEach(node: ItemsNode, value: unknown, site: Site): Search {
  const { part, isKeyed } = node;
  const items = node.itemsOf(value);
  if (!items) return miss(site, value);
  const collector = new Collector(part, site.trail);
  const { trail } = collector;
  for (let index = 0; index < items.length && site.found.misses.length < MAX_MISSES; index++) {
    if (isKeyed && part.kind === 'list') {
      const pair = items[index] as readonly unknown[];
      const inner = { ...below(site, pair[0]), trail };
      for (const half of [0, 1]) yield [part.patterns[half], pair[half], inner];
    } else {
      yield [part, items[index], { ...below(site, site.offset + index), trail }];
    }
    collector.endItem();
  }
  return site.found.hasMissed || collector.finish() || miss(site, value);
}

/** A matching tag says most about which alternative was meant; after that, the fewest misses. */
const isNearer = (one: Findings, other: Findings): boolean =>
  (one.literalsMatched - other.literalsMatched || other.misses.length - one.misses.length) > 0;

function* searchAny({ parts }: LogicNode, value: unknown, site: Site): Search {
  const mark = site.trail.pairs.length;
  let nearest: Findings | undefined;
  for (const part of parts) {
    const found = findings(site.found.hasMissed);
    const isNear = yield [part, value, { ...site, found }];
    if (!found.misses.length) return true;
    site.trail.undo(mark);
    if (isNear && (!nearest || isNearer(found, nearest))) nearest = found;
  }
  if (!nearest) return miss(site, value);
  for (const each of nearest.misses) report(site, each);
  return true;
}

/** A schema's path may lead anywhere, also through a Map or to a getter that throws. */
function valueAt(value: unknown, keys: readonly unknown[]): unknown {
  try {
    return (keys as PropertyKey[]).reduce(readKey, value);
  } catch {
    return undefined;
  }
}

function reportIssues(issues: readonly Issue[] | undefined, value: unknown, site: Site): boolean {
  if (issues && !issues.length) miss(site, value);
  for (const { path = [], message } of issues ?? []) {
    const keys = Array.from(path, key => (isObject(key) ? key.key : key));
    miss(keys.reduce(below, site), valueAt(value, keys), message);
  }
  return !issues || issues.some(issue => issue.path?.length);
}

function askPeer(peer: Peer, value: unknown, site: Site, isValidating: boolean): boolean {
  const inquiry = { hasMissed: site.found.hasMissed, isValidating };
  const misses = peer.findMisses!(value, site.trail.pairs, inquiry);
  for (const each of misses) {
    const path = each.path.map((key, index) =>
      !index && typeof key === 'number' ? site.offset + key : key,
    );
    report(site, { ...each, path: [...site.path, ...path] });
  }
  return misses.every(each => each.path.length);
}

function testWhole(node: Core, value: unknown, site: Site): boolean {
  if (site.found.hasMissed && !node.facts.isPure) return true;
  if (!testPart(node, value, site.trail)) return miss(site, value);
  if (literalsOf(node)) site.found.literalsMatched++;
  return true;
}

/** Valid data is the common case, and a pure pattern may be run twice. */
function passesQuickly(node: Node, value: unknown, trail: Trail): boolean {
  try {
    return node.facts.isPure && !node.facts.names.length && testPart(node, value, trail);
  } catch {
    return false;
  }
}

function search(root: Written, rootValue: unknown, trail: Trail, inquiry: Inquiry): Miss[] {
  let spareDescents = SPARE_DESCENTS;

  function* searchLazy({ resolve }: LazyNode, value: unknown, site: Site): Search {
    if (site.found.hasMissed && spareDescents-- <= 0) return true;
    if (site.depth === MAX_LEVELS) tooDeep();
    return yield [resolve(), value, { ...site, depth: site.depth + 1 }];
  }

  function* searchNode([given, value, outer]: Task): Search {
    const site = siteOf(given, outer);
    const node = coreOf(given);
    switch (node.kind) {
      case 'all':
        for (const part of node.parts) if (!(yield [part, value, site])) return false;
        return true;
      case 'any':
        return yield* searchAny(node, value, site);
      case 'bind':
        if (node.part && !(yield [node.part, value, site])) return false;
        return node.record(site.trail, node.name, value) || miss(site, value);
      case 'shape':
        if (value == null || site.trail.refuses?.(node, value)) return miss(site, value);
        for (const field of node.fields) {
          const found = readField(value, field);
          if (!(yield* searchKey(value, field.key, found, field.part, site))) return false;
        }
        return true;
      case 'entries':
        if (!isLookup(value)) return miss(site, value);
        for (const { key, part } of node.entries) {
          yield* searchKey(value, key, readEntry(value, key), part, site);
        }
        return true;
      case 'list':
        return yield* searchList(node, value, site);
      case 'each':
        return yield* searchEach(node, value, site);
      case 'lazy':
        return yield* searchLazy(node, value, site);
      case 'schema':
        return reportIssues(node.issuesOf(value), value, site);
      case 'foreign':
        if (node.peer.findMisses) return askPeer(node.peer, value, site, inquiry.isValidating);
    }
    return testWhole(node, value, site);
  }

  if (inquiry.isValidating) trail.refuses = isPrimitiveForOptionals;
  if (passesQuickly(root, rootValue, trail)) return [];

  const found = findings(inquiry.hasMissed);
  const start = (task: Task): [Search, Task] => [searchNode(task), task];
  const stack = [
    start([root, rootValue, { path: [], pattern: root, offset: 0, depth: 0, trail, found }]),
  ];
  for (let result = false; stack.length;) {
    const [current, [node, value, site]] = stack[stack.length - 1];
    let step: IteratorResult<Task, boolean> = { done: true, value: true };
    try {
      step = current.next(result);
    } catch (error) {
      // Matching stops at a miss, so it would not have met an error after one.
      if (!site.found.hasMissed) {
        const failure = inquiry.isValidating && failureOf(error);
        if (!failure) throw error;
        miss({ ...siteOf(node, site), found }, value);
        return [{ ...found.misses[0], failure }];
      }
    }
    if (step.done) {
      stack.pop();
      result = step.value;
    } else {
      stack.push(start(step.value));
    }
  }
  return found.misses.slice(0, MAX_MISSES);
}

/** Where a value misses a node, in pattern order. */
export const findMisses = /* @__PURE__ */ registerMissFinder(search);
