import { follow } from '../compile/access-nodes';
import { collect, type ItemsOf } from '../compile/binding-nodes';
import { Kind, type Node, type Step, type Trail, type Written } from '../compile/node';
import type { Issue } from '../matchers/instance-node';
import { MAX_LEVELS, tooDeep } from '../support/depth';
import { ABSENT, readKey } from '../support/keys';
import { isArray, isObject, type AnyFunction } from '../support/kinds';

const MAX_MISSES = 100;

/** How often `lazy` is followed after a miss. Unbounded, alternatives would take exponential time. */
const SPARE_DESCENTS = 200;

/** Where the walk stands. */
interface Site {
  readonly path: readonly unknown[];
  /** The nearest pattern that the user wrote. */
  readonly text: () => string;
  /** Inside a `rest`, the index at which its slice starts. */
  readonly offset: number;
  /** How many `lazy` lie above. */
  readonly depth: number;
  readonly trail: Trail;
  readonly found: Findings;
}

/** `actual` is `ABSENT` for an absent key. `detail` is a schema's own message. */
export type Miss = [site: Site, actual: unknown, detail?: string];

/** What one line of the search has found. Each alternative gets its own. */
interface Findings {
  readonly misses: Miss[];
  /** Something to the left has missed, so the user's functions must not run. */
  hasMissed: boolean;
  literalsMatched: number;
}

/**
 * A step of the walk. It yields the steps below it, so that deep data needs no stack. It gives false
 * if the value as a whole is wrong here, and more tests of it would be noise.
 */
type Walk = Generator<Walk, boolean, boolean>;

const findings = (hasMissed: boolean): Findings => ({ misses: [], hasMissed, literalsMatched: 0 });

const below = (site: Site, key: unknown): Site => ({
  ...site,
  path: [...site.path, key],
  offset: 0,
});

function miss(site: Site, actual: unknown, detail?: string): false {
  site.found.misses.push([site, actual, detail]);
  site.found.hasMissed = true;
  return false;
}

function schemaMisses(issues: readonly Issue[] | undefined, value: unknown, site: Site): boolean {
  if (issues && !issues.length) miss(site, value);
  for (const { path = [], message } of issues ?? []) {
    const keys = Array.from(path, key => (isObject(key) ? key.key : key));
    miss(keys.reduce(below, site), keys.reduce(readKey as AnyFunction, value), message);
  }
  return !issues || issues.some(issue => issue.path?.length);
}

/** A matching tag says most about which alternative was meant; after that, the fewest misses. */
const isNearer = (one: Findings, other: Findings): boolean =>
  (one.literalsMatched - other.literalsMatched || other.misses.length - one.misses.length) > 0;

/** Where a value misses a node, in pattern order. It calls the same predicates as matching does. */
export function findMisses(root: Written, rootValue: unknown): Miss[] {
  let spareDescents = SPARE_DESCENTS;

  function* walkKey(
    { kind, parts: [part], operand, place }: Node,
    value: unknown,
    site: Site,
  ): Walk {
    const inner =
      kind === Kind.At || value == null
        ? readKey(value, place as string)
        : (operand as AnyFunction)(value);
    const isMissing = inner === ABSENT && (!part.optional || value == null);
    if (isMissing && !isObject(value)) return miss(site, value);
    // `dig` spells an index as text.
    const where = below(
      site,
      isArray(value) && /^\d+$/.test(String(place)) ? Number(place) : place,
    );
    if (isMissing) miss({ ...where, text: part.text! }, inner);
    else yield walk(part, inner === ABSENT ? undefined : inner, where);
    return true;
  }

  function* walkEach(
    { parts: [part], operand, place: isKeyed, names }: Node,
    value: unknown,
    site: Site,
  ): Walk {
    const items = (operand as ItemsOf)(value);
    if (!items) return miss(site, value);
    const trails: Trail[] = [];
    for (const item of items) {
      if (site.found.misses.length >= MAX_MISSES) break;
      const key = isKeyed ? follow(item, 0) : site.offset + trails.length;
      const where = { ...below(site, key), trail: (trails[trails.length] = []) };
      if (!isKeyed) yield walk(part, item, where);
      else
        for (const half of part.parts)
          yield walk(half.parts[0], follow(item, half.operand as Step), where);
    }
    return site.found.hasMissed || collect(names, trails, site.trail) || miss(site, value);
  }

  function* walkAny({ parts }: Node, value: unknown, site: Site): Walk {
    let nearest: Findings | undefined;
    for (const part of parts) {
      const mark = site.trail.length;
      const found = findings(site.found.hasMissed);
      const isNear = yield walk(part, value, { ...site, found });
      if (!found.misses.length) return true;
      site.trail.length = mark;
      if (isNear && (!nearest || isNearer(found, nearest))) nearest = found;
    }
    if (!nearest) return miss(site, value);
    for (const [where, actual, detail] of nearest.misses)
      miss({ ...where, found: site.found }, actual, detail);
    return true;
  }

  function* walk(node: Node, value: unknown, outer: Site): Walk {
    const { kind, parts, operand, place } = node;
    const site = { ...outer, text: node.text ?? outer.text };
    const { found } = site;

    if (kind === Kind.All) {
      for (const part of parts) if (!(yield walk(part, value, site))) return false;
      return true;
    }
    if (kind === Kind.Any) return yield walkAny(node, value, site);
    if (kind === Kind.Each) return yield walkEach(node, value, site);
    if (kind === Kind.Lookup || typeof place === 'string') return yield walkKey(node, value, site);
    if (kind === Kind.Schema)
      return schemaMisses((operand as AnyFunction)(value) as Issue[], value, site);
    if (kind === Kind.Lazy) {
      if (found.hasMissed && spareDescents-- <= 0) return true;
      if (site.depth === MAX_LEVELS) tooDeep();
      return yield walk((operand as () => Node)(), value, { ...site, depth: site.depth + 1 });
    }
    if (typeof place === 'number') {
      const index = site.offset + (place < 0 ? (value as unknown[]).length : 0) + place;
      yield walk(
        parts[0],
        follow(value, operand as Step),
        kind === Kind.Slice ? { ...site, offset: index } : below(site, index),
      );
      return true;
    }

    if (found.hasMissed && !node.pure) return true;
    if (!node.run(value, site.trail)) return miss(site, value);
    if (kind === Kind.Literal) found.literalsMatched++;
    return true;
  }

  // Valid data is the common case, and a pure pattern may be run twice.
  if (root.pure && root.run(rootValue, [])) return [];
  const found = findings(false);
  const stack = [
    walk(root, rootValue, { path: [], text: root.text, offset: 0, depth: 0, trail: [], found }),
  ];
  for (let result = false; stack.length;) {
    const step = stack.at(-1)!.next(result);
    if (!step.done) stack.push(step.value);
    else {
      stack.pop();
      result = step.value;
    }
  }
  return found.misses.slice(0, MAX_MISSES);
}
