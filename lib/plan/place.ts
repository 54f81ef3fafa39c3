// Places in a value, and how to read them.

import type { DerivedStep, ItemStep, KeyStep } from '../pattern/node';
import { readItem } from '../pattern/walk';
import { ABSENT, readKey } from '../support/keys';
import { isArray, type Keyed } from '../support/kinds';

/** Reads an array's length, or `NO_ARRAY` for any other value. So one `switch` can test both. */
export const LENGTH = { kind: 'length' } as const;
export const NO_ARRAY = -1;

export type Step = KeyStep | ItemStep | DerivedStep | typeof LENGTH;

/** Within one plan, two tests of the same place hold the same object. */
export interface Place {
  /** The value itself has neither a parent nor a step. */
  readonly parent: Place | undefined;
  readonly step: Step | undefined;
  /** It is a slice, or lies in one. A handler may change a slice, so each clause makes its own. */
  readonly isSliced: boolean;
  children: Map<unknown, Place> | undefined;
}

const makePlace = (parent?: Place, step?: Step): Place => ({
  parent,
  step,
  isSliced: step?.kind === 'slice' || !!parent?.isSliced,
  children: undefined,
});

export const rootPlace = (): Place => makePlace();

export function placeBelow(parent: Place, step: Step): Place {
  if (step.kind === 'slice') return makePlace(parent, step);
  const name = step.kind === 'index' ? step.index : 'key' in step ? step.key : step;
  const children = (parent.children ??= new Map<unknown, Place>());
  if (!children.has(name)) children.set(name, makePlace(parent, step));
  return children.get(name)!;
}

/** Takes a step from any value. What is not there reads as `undefined`. */
export function follow(value: unknown, step: Step): unknown {
  if (step.kind === 'length') return isArray(value) ? value.length : NO_ARRAY;
  if (value == null) return undefined;
  if (step.kind === 'property') return (value as Keyed)[step.key];
  if (step.kind === 'derived') return step.read(value);
  if (step.kind !== 'lookup') return readItem(value as unknown[], step);
  const found = readKey(value, step.key);
  return found === ABSENT ? undefined : found;
}

export const readPlace = (value: unknown, { parent, step }: Place): unknown =>
  step ? follow(readPlace(value, parent!), step) : value;
