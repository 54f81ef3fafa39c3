import type { Node } from '../pattern/node';
import { toNode } from '../pattern/to-node';
import { refuse } from '../support/arguments';
import { isPlain, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import type { Present } from '../types/basics';
import type { HandlerBindings, PatternFor } from '../types/clause';
import type { Filtered } from '../types/guard';
import type { Hint } from '../types/pattern';
import type { Inside } from '../types/trees';
import { pathTo, SHALLOW, type Key, type Visit } from './visit';
import { Walk } from './walk';

/**
 * One match that `search` has found.
 * @example
 * const [first]: Iterable<Found<number>> = search({ a: [7] }, Number);
 * first.path; // => ['a', 0]
 */
export interface Found<Value = unknown, Bindings = Present> {
  readonly value: Value;
  /** The keys that lead to it from the root. Array indexes are numbers. */
  readonly path: readonly (string | number)[];
  readonly bindings: Bindings;
}

/** A deep path is made only when it is read, or a long chain of matches would take quadratic time. */
function toFound(visit: Visit, bindings: Keyed): Found {
  const { value } = visit;
  if (visit.depth <= SHALLOW) return { value, path: pathTo(visit), bindings };
  let path: Key[] | undefined;
  return {
    value,
    get path() {
      return (path ??= pathTo(visit));
    },
    bindings,
  };
}

function* matchesOf(walk: Walk): Generator<Found, undefined, undefined> {
  for (let visit = walk.nextMatch(); visit; visit = walk.nextMatch())
    yield toFound(visit, walk.bindings!);
}

function readSkip(options: unknown): Node | undefined {
  if (options === undefined) return undefined;
  if (!isPlain(options) || Object.keys(options).some(key => key !== 'skip'))
    refuse(messages.NEEDS_SEARCH_OPTIONS, options);
  return options.skip === undefined ? undefined : toNode(options.skip);
}

/**
 * Finds each value in a tree that matches, parents before their children. The tree is walked only as far as the
 * results are read, and each object is visited once. An object that matches `skip` is tested, but not entered.
 * @signature search(tree: unknown, pattern: Pattern, options?: { skip?: Pattern }): Generator<Found>
 * @example
 * const page = { title: 'Home', links: [{ href: '/a' }, { href: '/b' }] };
 * Array.from(search(page, { href: bind('url') }), found => found.bindings.url); // => ['/a', '/b']
 */
export function search<Tree, const P extends Hint<Inside<Tree>>>(
  tree: Tree,
  pattern: PatternFor<Inside<Tree>, P>,
  options?: { readonly skip?: Hint<Extract<Inside<Tree>, object>> },
): Generator<
  Found<Filtered<Inside<Tree>, P, P>, HandlerBindings<Inside<Tree>, P>>,
  undefined,
  undefined
>;
export function search(...args: unknown[]): unknown {
  if (args.length < 2) refuse(messages.NEEDS_TREE_AND_PATTERN, args);
  return matchesOf(new Walk(args[0], toNode(args[1]), readSkip(args[2])));
}
