// What an object in a pattern is, when it is no literal.

import { isFunction, prototypeOf, tagOf, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { IMPURE, PURE } from './facts';
import { labelAsValue } from './label';
import { check, effect, literal, oneOf } from './leaves';
import type { Issue, Written } from './node';

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { readonly issues?: readonly Issue[] | undefined };
}

export const isSchema = (pattern: Keyed): boolean =>
  isFunction((pattern['~standard'] as Keyed | undefined)?.validate);

export function schemaNode(schema: Keyed): Written {
  const standard = schema['~standard'] as Standard;
  const name = `<${standard.vendor} schema>`;
  const issuesOf = (value: unknown): readonly Issue[] | undefined => {
    const result = standard.validate(value);
    verdict(result, name);
    return result.issues;
  };
  return { kind: 'schema', facts: IMPURE, name, issuesOf };
}

function regexNode(regex: RegExp): Written {
  if (!regex.global && !regex.sticky) return { kind: 'regex', facts: PURE, regex };
  // A private copy is rewound each time, so that `g` and `y` carry no state.
  const copy = new RegExp(regex);
  const test = (value: unknown): boolean => {
    copy.lastIndex = 0;
    return typeof value === 'string' && copy.test(value);
  };
  return labelAsValue(check(test), copy);
}

function dateNode(time: number): Written {
  const node = check(value => tagOf(value) === 'Date' && Object.is(+(value as Date), time));
  return labelAsValue(node, new Date(time));
}

/** The node of an instance, which is never read as a shape. */
export function instanceNode(pattern: Keyed, tag: string): Written {
  if (tag === 'RegExp') return regexNode(pattern as unknown as RegExp);
  if (tag === 'Date') return dateNode(+pattern);
  if (tag === 'Set') {
    const members = new Set(pattern as unknown as Set<unknown>);
    return labelAsValue(oneOf([...members]), members);
  }
  const { equals } = pattern;
  if (!isFunction(equals)) return literal(pattern);
  const test = (value: unknown): boolean =>
    value === pattern ||
    (Object.prototype.isPrototypeOf.call(prototypeOf(pattern), value as object) &&
      verdict(equals.call(pattern, value), equals));
  return labelAsValue(effect(test), pattern);
}
