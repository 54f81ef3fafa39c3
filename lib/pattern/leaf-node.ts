// Makes the node for a pattern that holds no other patterns.

import { isFunction, type AnyFunction, type Keyed } from '../support/kinds';
import { IMPURE, PURE } from './facts';
import type { LeafForm } from './forms';
import { functionNode } from './function-node';
import { labelAsName, labelAsValue } from './label';
import { check, effect, literal, oneOf } from './leaves';
import type { Written } from './node';
import { hasState, issuesOf, nameOfSchema, rawLeafTest, type Standard } from './raw-leaves';

/** `key` is the property that holds the pattern, if any. */
export function leafNode(form: LeafForm, pattern: unknown, key: unknown): Written {
  switch (form) {
    case 'function':
      return functionNode(pattern as AnyFunction, key);
    case 'regex': {
      const regex = pattern as RegExp;
      return hasState(regex)
        ? labelAsValue(check(rawLeafTest(form, regex)), new RegExp(regex))
        : { kind: 'regex', facts: PURE, regex };
    }
    case 'date':
      return labelAsValue(check(rawLeafTest(form, pattern)), new Date(+(pattern as Date)));
    case 'set': {
      const members = new Set(pattern as Set<unknown>);
      return labelAsValue(oneOf([...members]), members);
    }
    case 'schema': {
      const standard = (pattern as Keyed)['~standard'] as Standard;
      const name = nameOfSchema(standard);
      return { kind: 'schema', facts: IMPURE, name, issuesOf: value => issuesOf(standard, value) };
    }
    case 'asymmetric': {
      const node = effect(rawLeafTest(form, pattern));
      const print = (pattern as Keyed).toAsymmetricMatcher;
      return isFunction(print)
        ? labelAsName(node, print.call(pattern) as string)
        : labelAsValue(node, pattern);
    }
    case 'instance':
      return isFunction((pattern as Keyed).equals)
        ? labelAsValue(effect(rawLeafTest(form, pattern)), pattern)
        : literal(pattern);
  }
}
