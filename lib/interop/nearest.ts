// Chooses the alternatives, or the clauses, that a value was most likely meant for.

import { labelAsCall } from '../pattern/label';
import { literal, oneOf } from '../pattern/leaves';
import type { Node, Written } from '../pattern/node';
import { ABSENT, readKey } from '../support/keys';
import { isObject } from '../support/kinds';
import type { Miss } from '../support/protocol';
import { unlessItThrows } from '../support/unless-it-throws';
import { missAt } from './position';
import { findTag, literalsOfAlternative, type Literals } from './tags';

/** How one alternative has missed. */
export interface Attempt {
  readonly node: Node;
  readonly misses: readonly Miss[];
  readonly literalsMatched: number;
  /** The value is of the kind that it asks for. */
  readonly isNear: boolean;
}

type Explanation = Omit<Attempt, 'node'>;

/** Where the alternatives stand. Inside a `rest`, indexes start at `offset`. */
interface Origin {
  readonly path: readonly unknown[];
  readonly offset: number;
}

/** Each tag takes a pass over the alternatives, and thousands of them could each have a tag of their own. */
const MAX_TAGS = 8;

export function choiceOf(values: readonly unknown[]): Written {
  const patterns = [...new Set(values)].map(literal);
  return patterns.length === 1 ? patterns[0] : labelAsCall(oneOf(values), 'anyOf', { patterns });
}

function unknownTag(tags: readonly Literals[], actual: unknown, origin: Origin): Miss {
  const [first, ...others] = tags[0].path;
  const path = [
    ...origin.path,
    typeof first === 'number' ? origin.offset + first : first,
    ...others,
  ];
  return missAt(path, choiceOf(tags.flatMap(tag => tag.values)), actual);
}

/** Keeps the attempts that the value's tags pick. Those whose tags are all wrong become one mismatch. */
function byTags(
  attempts: readonly Attempt[],
  value: unknown,
  origin: Origin,
  used: readonly string[],
  roundsLeft: number,
): readonly Explanation[] {
  if (!roundsLeft) return attempts;
  const name = findTag(
    attempts.map(({ node }) => literalsOfAlternative(node)),
    used,
  );
  if (name === undefined) return attempts;
  const tagOf = ({ node }: Attempt): Literals | undefined => literalsOfAlternative(node).get(name);
  const tagged = attempts.filter(tagOf);
  const tags = tagged.map(attempt => tagOf(attempt)!);
  const read = unlessItThrows(() => [
    tags[0].path.reduce<unknown>((holder, key) => readKey(holder, key), value),
  ]);
  // A getter has thrown, or the value is of another kind altogether.
  if (!read || (read[0] === ABSENT && !tagged.some(({ isNear }) => isNear))) return attempts;

  const picked = tagged.filter((_, index) => tags[index].values.includes(read[0]));
  if (picked.length) return byTags(picked, value, origin, [...used, name], roundsLeft - 1);
  const misses = [unknownTag(tags, read[0], origin)];
  const untagged = attempts.filter(attempt => !tagOf(attempt));
  return [
    { misses, literalsMatched: used.length, isNear: true },
    ...byTags(untagged, value, origin, used, roundsLeft - 1),
  ];
}

/** The literals that matched say most about what was meant; after that, the fewest mismatches. */
const nearestFirst = (one: Explanation, other: Explanation): number =>
  other.literalsMatched - one.literalsMatched || one.misses.length - other.misses.length;

/** The mismatches of each of the nearest attempts. There are none if the value is of no kind that is asked for. */
export function nearestOf(
  attempts: readonly Attempt[],
  value: unknown,
  origin: Origin,
): (readonly Miss[])[] {
  const left = isObject(value) ? byTags(attempts, value, origin, [], MAX_TAGS) : attempts;
  const near = left.filter(({ isNear }) => isNear);
  // A list that its tag has picked may still have the wrong length.
  const ranked = [...(near.length || left === attempts ? near : left)].sort(nearestFirst);
  return ranked.filter(each => !nearestFirst(each, ranked[0])).map(({ misses }) => misses);
}
