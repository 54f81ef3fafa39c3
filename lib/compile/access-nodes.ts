import { ABSENT, isOrdinaryKey, readKey, readOrdinaryKey } from '../support/keys';
import { isArray, type Keyed } from '../support/kinds';
import { literal } from './logic-nodes';
import { Kind, check, makeNode, written, type Node, type Step, type Trail } from './node';

export const follow = (value: unknown, step: Step): unknown =>
  typeof step === 'string'
    ? (value as Keyed | undefined)?.[step]
    : // The same read again, because an engine tunes each site to the kind of key that it sees.
      typeof step === 'number'
      ? (value as Keyed | undefined)?.[step]
      : step(value);

/** One number that answers both "is it an array?" and "how long?", so one switch asks both. */
export const lengthOf = (value: unknown): number => (isArray(value) ? value.length : -1);

export const notNil = written(
  check(value => value != null),
  () => '{}',
);

/** Tests what is found at an index, or what a function derives from the value. */
export const at = (step: Step, part: Node, place?: number, kind: Kind = Kind.At): Node =>
  makeNode(kind, (value, trail) => part.run(follow(value, step), trail), [part], step, true, place);

/** Matches arrays of this length or, for -1, all that is no array. */
export const ofLength = (length: number): Node => at(lengthOf, literal([length]));

const runFound = (part: Node, found: unknown, trail?: Trail): boolean =>
  found === ABSENT ? part.optional && part.run(undefined, trail) : part.run(found, trail);

/** Tests what `read` finds under a key, which is `ABSENT` when there is nothing. */
export const lookup = (
  key: unknown,
  part: Node,
  read: (value: unknown) => unknown,
  pure: boolean,
): Node =>
  makeNode(
    Kind.Lookup,
    (value, trail) => value != null && runFound(part, read(value), trail),
    [part],
    read,
    pure,
    key,
  );

export const field = (key: string | symbol, part: Node): Node =>
  isOrdinaryKey(key)
    ? makeNode(
        Kind.At,
        (value, trail) => value != null && runFound(part, readOrdinaryKey(value, key), trail),
        [part],
        key,
        true,
        key,
      )
    : lookup(key, part, value => readKey(value, key), true);

export const has = (key: string): Node =>
  makeNode(Kind.Has, value => readOrdinaryKey(value, key) !== ABSENT, undefined, key);
