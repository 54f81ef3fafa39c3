// A tag is a place at which several alternatives ask for different literals, as `type` does in a union of events.

import { literalsOf } from '../pattern/logic';
import { coreOf, type Node } from '../pattern/node';
import { show } from '../support/print';

/** A pattern matches only if one of these values is at the path. */
export interface Literals {
  readonly path: readonly (string | symbol | number)[];
  readonly values: readonly unknown[];
}

/** By the text of their path, in the order of the pattern. */
type LiteralsByPath = ReadonlyMap<string, Literals>;

/** Tags stand near the top of a value, so deeper literals are not collected. */
const MAX_PATH = 6;

const known = /* @__PURE__ */ new WeakMap<Node, LiteralsByPath>();

function below(key: Literals['path'][number], part: Node): [string, Literals][] {
  return [...literalsIn(part)]
    .filter(([, { path }]) => path.length < MAX_PATH)
    .map(([name, { path, values }]) => [`[${show(key)}]${name}`, { path: [key, ...path], values }]);
}

/** Of alternatives, only what they all ask for. */
function sharedBy(alternatives: readonly LiteralsByPath[]): [string, Literals][] {
  return [...alternatives[0]]
    .filter(([name]) => alternatives.every(each => each.has(name)))
    .map(([name, { path }]) => [
      name,
      { path, values: [...new Set(alternatives.flatMap(each => each.get(name)!.values))] },
    ]);
}

function findLiterals(given: Node): [string, Literals][] {
  const [node, values] = [coreOf(given), literalsOf(given)];
  if (node.facts.isOptional) return [];
  if (values) return [['', { path: [], values }]];
  switch (node.kind) {
    case 'shape':
      return node.fields.flatMap(({ key, part }) => below(key, part));
    case 'list':
      return node.items.flatMap(item =>
        item.kind === 'index' && item.index >= 0 ? below(item.index, item.part) : [],
      );
    case 'all':
      return node.parts.flatMap(part => [...literalsIn(part)]);
    case 'any':
      return sharedBy(node.parts.map(literalsIn));
    case 'bind':
      return node.part ? [...literalsIn(node.part)] : [];
    default:
      return [];
  }
}

function literalsIn(node: Node): LiteralsByPath {
  if (!known.has(node)) known.set(node, new Map(findLiterals(node)));
  return known.get(node)!;
}

/** The literals that an alternative asks for. Of a `lazy`, they are those of the pattern that it has been read as. */
export function literalsOfAlternative(given: Node): LiteralsByPath {
  const node = coreOf(given);
  return literalsIn((node.kind === 'lazy' && node.resolved()) || given);
}

const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((value, index) => Object.is(value, other[index]));

/** The tag that most of the alternatives have, or of several the first. Those in `used` do not count. */
export function findTag(
  alternatives: readonly LiteralsByPath[],
  used: readonly string[],
): string | undefined {
  const places = new Map<string, { first: Literals; count: number; differs: boolean }>();
  for (const [name, literals] of alternatives.flatMap(each => [...each])) {
    if (!name || used.includes(name)) continue;
    const place = places.get(name) ?? { first: literals, count: 0, differs: false };
    place.count++;
    place.differs ||= !areSame(place.first.values, literals.values);
    places.set(name, place);
  }
  return [...places]
    .filter(([, place]) => place.differs)
    .sort((a, b) => b[1].count - a[1].count)[0]?.[0];
}
