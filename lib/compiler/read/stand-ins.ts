// The planner is given real patterns. Where the module holds code, a predicate stands in for it.

import type { ArrowFunctionExpression, Node as Syntax } from '@babel/types';
import { arrayItems } from '../../builders/collections';
import { Finite, Integer } from '../../builders/constants';
import { coreOf, type CheckNode, type Node } from '../../pattern/node';
import { toNode } from '../../pattern/to-node';
import type { AnyFunction } from '../../support/kinds';
import type { OverValues } from './builders';

/** An expression in a pattern whose value is known only at run time. */
export interface Hole {
  readonly syntax: Syntax;
  /** What it must turn out to be, for the compiled tests to hold. */
  readonly need: 'pattern' | 'class' | 'number' | 'string';
  /** For an upper bound, the lower one. */
  readonly atLeast?: Hole;
  /** It always builds the same matcher. */
  readonly isConstant?: boolean;
}

export type StandIn =
  | { readonly kind: 'part'; readonly hole: Hole }
  | { readonly kind: 'values'; readonly builder: OverValues; readonly holes: readonly Hole[] }
  | { readonly kind: 'nativeClass'; readonly name: string }
  /** `key` is the name that it takes from the property that holds it. */
  | { readonly kind: 'predicate'; readonly arrow: ArrowFunctionExpression; readonly key?: string }
  | { readonly kind: 'code'; readonly write: (found: string) => string };

const standIns = new WeakMap<object, StandIn>();
const regexTexts = new WeakMap<object, string>();

export function standIn(meaning: StandIn): AnyFunction {
  const predicate = (): never => {
    throw new Error('A stand-in was run');
  };
  standIns.set(predicate, meaning);
  return predicate;
}

export const meaningOf = (predicate: object): StandIn | undefined => standIns.get(predicate);

/** A literal is new on each evaluation, so its flags carry no state. This engine need not know them. */
export function regexStandIn(text: string): RegExp {
  const regex = /(?:)/;
  regexTexts.set(regex, text);
  return regex;
}

export const textOfRegex = (regex: object): string | undefined => regexTexts.get(regex);

const testOf = (constant: unknown): unknown => (coreOf(toNode(constant)) as CheckNode).test;

/** The checks that are a method of `Number`. */
export const NUMBER_CHECKS = new Map([
  [testOf(Integer), 'isInteger'],
  [testOf(Finite), 'isFinite'],
]);

/** Whether the emitter can write a node without help from the library. */
export function isWritable(given: Node): boolean {
  const node = coreOf(given);
  switch (node.kind) {
    case 'literal':
    case 'oneOf':
    case 'type':
    case 'order':
    case 'text':
      return true;
    case 'regex':
      return regexTexts.has(node.regex);
    case 'predicate':
      return standIns.has(node.predicate);
    case 'check':
      return NUMBER_CHECKS.has(node.test);
    case 'all':
    case 'any':
      return node.parts.every(isWritable);
    case 'shape':
      return node.fields.every(({ part }) => isWritable(part));
    case 'list':
      return node.items.every(({ part }) => isWritable(part));
    case 'each':
      return node.itemsOf === arrayItems && isWritable(node.part);
    case 'not':
    case 'bind':
    case 'rest':
      return !node.part || isWritable(node.part);
    default:
      return false;
  }
}
