// The planner needs real patterns. Where a pattern is code that only exists at run time, such as a predicate, it gets a
// placeholder matcher instead: a stand-in.

import type { ArrowFunctionExpression, Node as Syntax } from '@babel/types';
import { BooleanMatcher } from '../../matchers/boolean-matcher';
import { labelAsName } from '../../pattern/label';
import { check, effect } from '../../pattern/leaves';
import { coreOf, type Node } from '../../pattern/node';
import { unlessItThrows } from '../../support/unless-it-throws';
import type { Expression } from '../lower/code';

export type Keys = readonly (string | number)[];

export type Need = 'pattern' | 'class' | 'predicate' | 'bound' | 'text' | 'value';

/** An expression in a pattern that must be evaluated at run time. */
export interface Hole {
  readonly syntax: Syntax;
  /** What the value must be. It is `nothing` if that needs no check, as for a native class. */
  readonly need: Need | 'nothing';
  /** Where it stands in the pattern, as a message would say. */
  readonly path?: Keys;
  /** It always builds the same matcher, from names that the whole module sees. */
  readonly isConstant?: boolean;
}

/** Whether the library must find out at run time what the hole holds. */
export const isChecked = ({ need }: Hole): boolean => need !== 'nothing' && need !== 'value';

/** Writes a condition, given the tested value and the values of some holes. */
export type Test = (value: Expression, operands: readonly Expression[]) => Expression;

/** What a stand-in means. With `isKeyed`, it is under a key that may be absent. */
export type StandIn =
  | { readonly kind: 'part'; readonly hole: Hole; readonly isKeyed?: boolean }
  | { readonly kind: 'test'; readonly write: Test; readonly holes: readonly Hole[] }
  /** A class, or a primitive of another module. */
  | { readonly kind: 'class' | 'constant'; readonly syntax: Syntax }
  /** `syntax` is the arrow or its name, and another module's has no `arrow`. An arrow takes its name from `key`. */
  | {
      readonly kind: 'predicate';
      readonly syntax: Syntax;
      readonly arrow: ArrowFunctionExpression | undefined;
      readonly key: string | undefined;
    }
  /** Alternatives or a list with an unknown part. That part could change what the others mean, so one helper tests all. */
  | {
      readonly kind: 'choice' | 'list' | 'query';
      readonly parts: readonly Node[];
      readonly isKeyed?: boolean;
    }
  /** Steps that record the bindings of a clause with an unknown part. */
  | { readonly kind: 'fresh' }
  | { readonly kind: 'names'; readonly hasOwn: boolean; readonly holes: readonly Hole[] }
  | { readonly kind: 'record'; readonly name: string };

const standIns = new WeakMap<object, StandIn>();
const regexTexts = new WeakMap<object, string>();

export function standInNode(meaning: StandIn, isPure = false): Node {
  // The planner calls a pure test only with `undefined`, and no stand-in accepts that.
  const test = (): boolean => false;
  standIns.set(test, meaning);
  return isPure ? check(test) : effect(test);
}

export const standIn = (meaning: StandIn, isPure?: boolean): unknown =>
  new BooleanMatcher(labelAsName(standInNode(meaning, isPure), meaning.kind), () => false);

export function meaningOf(given: Node): StandIn | undefined {
  const node = coreOf(given);
  return node.kind === 'check' ? standIns.get(node.test) : undefined;
}

export const isPart = (node: Node): boolean => meaningOf(node)?.kind === 'part';

/**
 * A placeholder for a regex literal, without the flags that keep a position. Its text is copied to the output, so this
 * engine need not support it. If it does not, an `exec` of its own keeps `groups` from checking the names.
 */
export function regexStandIn(source: string, flags: string): RegExp {
  const regex =
    unlessItThrows(() => new RegExp(source, flags.replace(/[gy]/g, ''))) ??
    Object.assign(/(?:)/, { exec: () => null });
  regexTexts.set(regex, `/${source}/${flags}`);
  return regex;
}

export const textOfRegex = (regex: object): string | undefined => regexTexts.get(regex);

/** A primitive that the user wrote as a name, such as `Kind.Ok`. A symbol takes its place until it is planned. */
export interface Named {
  readonly value: unknown;
  readonly syntax: Syntax;
}

/** The nodes that a node tests its value, or parts of its value, with. */
export function partsOf(given: Node): readonly Node[] {
  const node = coreOf(given);
  switch (node.kind) {
    case 'all':
    case 'any':
    case 'template':
      return node.parts;
    case 'shape':
      return node.fields.map(({ part }) => part);
    case 'list':
      return node.items.map(({ part }) => part);
    case 'each':
    case 'not':
    case 'bind':
    case 'rest':
      return node.part ? [node.part] : [];
    default: {
      const meaning = meaningOf(node);
      return meaning && 'parts' in meaning ? meaning.parts : [];
    }
  }
}
