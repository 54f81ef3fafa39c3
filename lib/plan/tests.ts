// Flattens a node into a list of tests, each on one place in the value.

import { typeNode } from '../pattern/function-node';
import { literal, order } from '../pattern/leaves';
import { literalsOf, negation } from '../pattern/logic';
import { coreOf, type Core, type Field, type Item, type Node } from '../pattern/node';
import { shape } from '../pattern/structure';
import { matches } from '../pattern/walk';
import { LENGTH, NO_ARRAY, placeBelow, type Place } from './place';

/** A test that is safe on any value. */
export type Test =
  /** What is at the place matches the node. */
  | { readonly kind: 'node'; readonly place: Place; readonly node: Core }
  /** The place's key is there. */
  | { readonly kind: 'present'; readonly place: Place }
  /** Always passes. It reads the place when the walk would, in case a getter throws. */
  | { readonly kind: 'read'; readonly place: Place }
  | Capture;

/** Not a test, but it stands among them: the place holds this name's value. */
export interface Capture {
  readonly kind: 'capture';
  readonly place: Place;
  readonly name: string;
}

/** Only this many nodes are flattened, and the rest is tested whole. That bounds the size of a plan. */
export const MAX_OPENED = 200;

/** The plan tests this through the length, so that one `switch` tells apart the array and non-array cases of a query. */
export const NOT_ARRAY = /* @__PURE__ */ negation(/* @__PURE__ */ typeNode('array', 'Array'));

const NOT_NIL = /* @__PURE__ */ shape([]);

const whole = (node: Node, place: Place): Test => ({ kind: 'node', place, node: coreOf(node) });

export const isPure = (test: Test): boolean => test.kind !== 'node' || test.node.facts.isPure;

/** The values of a test that a `switch` can make. There, as with `===`, NaN never matches. */
export function casesOf(test: Test | undefined): readonly unknown[] | undefined {
  const literals = test?.kind === 'node' ? literalsOf(test.node) : undefined;
  return literals?.length && !literals.includes(NaN) ? literals : undefined;
}

/** Whether a test is sure to fail if a place above its own is `null` or `undefined`. */
export function failsOnNullish(test: Test): boolean {
  if (test.kind !== 'node') return test.kind === 'present';
  const nothing = test.place.step === LENGTH ? NO_ARRAY : undefined;
  const { isPure, weight } = test.node.facts;
  return isPure && weight <= MAX_OPENED && !matches(test.node, nothing);
}

/** The tests that must all pass, left to right. */
export function open(root: Node, rootPlace: Place): Test[] {
  let budget = MAX_OPENED;

  function spend(count: number): boolean {
    if (count > budget) return false;
    budget -= count;
    return true;
  }

  function openField(field: Field, parent: Place): Test[] {
    const place = placeBelow(parent, field);
    const tests = openNode(field.part, place);
    if (field.part.facts.isOptional) return [whole(NOT_NIL, parent), ...tests];
    // An absent key reads as undefined. Most patterns refuse that anyway, and need no test for it.
    return tests.length && failsOnNullish(tests[0])
      ? tests
      : [{ kind: 'present', place }, ...tests];
  }

  function openItem(item: Item, parent: Place): Test[] {
    const place = placeBelow(parent, item);
    // The user's code must see one slice throughout, and one test reads it once.
    if (item.kind === 'slice' && !item.part.facts.isPure) return [whole(item.part, place)];
    const tests = openNode(item.part, place);
    return tests.length && tests[0].kind !== 'capture'
      ? tests
      : [{ kind: 'read', place }, ...tests];
  }

  function openNode(given: Node, place: Place): Test[] {
    const node = coreOf(given);
    if (node.kind === 'all' && spend(node.parts.length)) {
      return node.parts.flatMap(part => openNode(part, place));
    }
    if (node.kind === 'shape' && node.fields.length && spend(node.fields.length)) {
      return node.fields.flatMap(field => openField(field, place));
    }
    if (node.kind === 'list' && spend(node.items.length)) {
      const { length, isOpen, items } = node;
      const fits = isOpen ? order('number', { bound: length, isIncluded: true }) : literal(length);
      return [
        whole(fits, placeBelow(place, LENGTH)),
        ...items.flatMap(item => openItem(item, place)),
      ];
    }
    if (node.kind === 'template' && spend(node.parts.length)) {
      const values = placeBelow(place, node.step);
      const at = (index: number): Place => placeBelow(values, { kind: 'index', index });
      return [
        whole(NOT_NIL, values),
        ...node.parts.flatMap((part, index) => openNode(part, at(index))),
      ];
    }
    if (node.kind === 'bind' && spend(1)) {
      const tests = node.part ? openNode(node.part, place) : [];
      return [...tests, { kind: 'capture', place, name: node.name }];
    }
    return [
      node === NOT_ARRAY ? whole(literal(NO_ARRAY), placeBelow(place, LENGTH)) : whole(node, place),
    ];
  }

  return openNode(root, rootPlace);
}

export const isCapture = (test: Test): test is Capture => test.kind === 'capture';
