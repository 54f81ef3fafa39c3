import { follow } from '../compile/access-nodes';
import { collect, type ItemsOf } from '../compile/binding-nodes';
import { Kind, type Node, type Step, type Trail } from '../compile/node';
import type { Issue } from '../matchers/instance-node';
import { toNode } from '../matchers/to-node';
import { descend } from '../support/depth';
import { ABSENT, readKey } from '../support/keys';
import { isObject } from '../support/kinds';
import { clip, show, showPath } from '../support/print';

/**
 * One place where a value differs from a pattern.
 * @example
 * const [first]: Mismatch[] = explain({ a: String }, { a: 1 });
 * first.path; // => ['a']
 */
export interface Mismatch {
  /** The keys that lead to the place. Array indexes are numbers; a Map's keys may be anything. */
  readonly path: readonly unknown[];
  /** The pattern at that place, as text. */
  readonly expected: string;
  /** The value at that place. It is `undefined` for an absent key, and the message says so. */
  readonly actual: unknown;
  readonly message: string;
}

const MAX_MISMATCHES = 100;

/** How often `lazy` is followed after a mismatch. Unbounded, alternatives would take exponential time. */
const SPARE_DESCENTS = 200;

/** Where the walk stands. */
interface Site {
  readonly path: readonly unknown[];
  /** The nearest pattern that the user wrote. */
  readonly text: () => string;
  /** Inside a `rest`, the index at which its slice starts. */
  readonly offset: number;
}

/** What one line of the search has found. Each alternative gets its own. */
interface Findings {
  /** Worded only in the end, since most alternatives are thrown away. */
  readonly misses: { readonly site: Site; readonly actual: unknown; readonly detail?: string }[];
  /** Something to the left has missed, so the user's functions must not run. */
  hasMissed: boolean;
  literalsMatched: number;
}

export function explainNode(root: Node, rootValue: unknown): Mismatch[] {
  let spareDescents = SPARE_DESCENTS;

  /** Gives false if the value as a whole is wrong here, so that more tests of it would be noise. */
  function walk(node: Node, value: unknown, outer: Site, trail: Trail, found: Findings): boolean {
    const { kind, parts, operand, place } = node;
    const site = node.text ? { ...outer, text: node.text } : outer;
    const miss = (actual = value, where = site, detail?: string): false => {
      found.misses.push({ site: where, actual, detail });
      found.hasMissed = true;
      return false;
    };
    const below = (key: unknown, offset = 0): Site => ({
      ...site,
      path: [...site.path, key],
      offset,
    });
    const visit = (part: Node, inner = value, where = site, innerTrail = trail): boolean =>
      walk(part, inner, where, innerTrail, found);

    if (found.misses.length >= MAX_MISMATCHES) return false;
    if (kind === Kind.All) return parts.every(part => visit(part));

    if (kind === Kind.Lookup || (kind === Kind.At && typeof place === 'string')) {
      if (value == null) return miss();
      const inner =
        kind === Kind.At
          ? readKey(value, place as string)
          : (operand as (value: unknown) => unknown)(value);
      // `dig` spells an index as text.
      const where = below(
        Array.isArray(value) && /^\d+$/.test(String(place)) ? Number(place) : place,
      );
      if (inner !== ABSENT || parts[0].optional)
        visit(parts[0], inner === ABSENT ? undefined : inner, where);
      else miss(ABSENT, { ...where, text: parts[0].text! });
      return true;
    }

    if (typeof place === 'number') {
      const index = site.offset + (place < 0 ? (value as unknown[]).length : 0) + place;
      visit(
        parts[0],
        follow(value, operand as Step),
        kind === Kind.Slice ? { ...site, offset: index } : below(index),
      );
      return true;
    }

    if (kind === Kind.Each) {
      const items = (operand as ItemsOf)(value);
      if (!items) return miss();
      const trails = Array.from(items, (item, index) => {
        const own: Trail = [];
        if (!place) visit(parts[0], item, below(site.offset + index), own);
        else {
          const pair = item as unknown[];
          for (const half of parts[0].parts)
            visit(half.parts[0], pair[half.operand as number], below(pair[0]), own);
        }
        return own;
      });
      return found.hasMissed || collect(node.names, trails, trail) || miss();
    }

    if (kind === Kind.Any) {
      let nearest: Findings | undefined;
      for (const part of parts) {
        const mark = trail.length;
        const tried: Findings = { misses: [], hasMissed: found.hasMissed, literalsMatched: 0 };
        const isNear = walk(part, value, site, trail, tried);
        if (!tried.misses.length) return true;
        trail.length = mark;
        // A matching tag says most about what was meant; after that, the fewest mismatches.
        const lead =
          nearest &&
          (tried.literalsMatched - nearest.literalsMatched ||
            nearest.misses.length - tried.misses.length);
        if (isNear && (lead ?? 1) > 0) nearest = tried;
      }
      if (!nearest) return miss();
      for (const { actual, site: where, detail } of nearest.misses) miss(actual, where, detail);
      return true;
    }

    if (kind === Kind.Lazy) {
      if (found.hasMissed && spareDescents-- <= 0) return true;
      return descend(visit, (operand as () => Node)(), value);
    }

    if (kind === Kind.Schema) {
      const issues = (operand as (value: unknown) => readonly Issue[] | undefined)(value);
      if (issues?.length === 0) miss();
      for (const { path = [], message } of issues?.slice(0, MAX_MISMATCHES) ?? []) {
        const keys = Array.from(path, key => (isObject(key) ? key.key : key));
        const actual = keys.reduce((inner, key) => follow(inner, key as Step), value);
        miss(actual, { ...site, path: [...site.path, ...keys] }, message);
      }
      return !issues || issues.some(issue => issue.path?.length);
    }

    if (found.hasMissed && !node.pure) return true;
    if (!node.run(value, trail)) return miss();
    if (kind === Kind.Literal) found.literalsMatched++;
    return true;
  }

  const found: Findings = { misses: [], hasMissed: false, literalsMatched: 0 };
  walk(root, rootValue, { path: [], text: root.text!, offset: 0 }, [], found);
  return found.misses.slice(0, MAX_MISMATCHES).map(({ site: { path, text }, actual, detail }) => {
    const expected = clip(text());
    const isAbsent = actual === ABSENT;
    const problem =
      detail ??
      `expected ${expected}, ${isAbsent ? 'but the key is absent' : `got ${show(actual)}`}`;
    return {
      path,
      expected,
      actual: isAbsent ? undefined : actual,
      message: path.length ? `${showPath(path)}: ${problem}` : problem,
    };
  });
}

/**
 * Why a value misses a pattern: each mismatch in pattern order, up to 100. Empty on a match.
 * @example
 * explain({ tags: arrayOf(String) }, { tags: ['a', 2] })[0].message; // => 'tags[1]: expected String, got 2'
 */
export const explain = (pattern: unknown, value: unknown): Mismatch[] =>
  explainNode(toNode(pattern), value);
