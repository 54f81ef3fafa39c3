// What an object in a pattern is, when it is no literal.

import { timeOf } from '../support/built-ins';
import { isFunction, isPlain, prototypeOf, type AnyFunction, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';
import { IMPURE, PURE } from './facts';
import { labelAsName, labelAsValue } from './label';
import { check, effect, literal, oneOf } from './leaves';
import type { Issue, Written } from './node';

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { readonly issues?: readonly Issue[] | undefined };
}

export const isSchema = (pattern: Keyed): boolean =>
  isFunction((pattern['~standard'] as Keyed | undefined)?.validate);

export const SCHEMA_ADVICE =
  'It is async, or a refinement in it threw. Validate before matching; for a class, use instanceOf()';

export function schemaNode(schema: Keyed): Written {
  const standard = schema['~standard'] as Standard;
  const name = `<${standard.vendor} schema>`;
  const issuesOf = (value: unknown): readonly Issue[] | undefined => {
    const result = standard.validate(value);
    verdict(result, name, SCHEMA_ADVICE);
    return result.issues;
  };
  return { kind: 'schema', facts: IMPURE, name, issuesOf };
}

/** Such as `expect.any(String)` of Jest and Vitest. In a literal, only listed keys count. */
export const isAsymmetric = (pattern: Keyed): boolean =>
  isFunction(pattern.asymmetricMatch) &&
  (!isPlain(pattern) || Object.keys(pattern).includes('asymmetricMatch'));

export function asymmetricNode(pattern: Keyed): Written {
  const node = effect(value => verdict((pattern.asymmetricMatch as AnyFunction)(value), pattern));
  const print = pattern.toAsymmetricMatcher;
  return isFunction(print)
    ? labelAsName(node, print.call(pattern) as string)
    : labelAsValue(node, pattern);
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
  const node = check(value => Object.is(timeOf(value), time));
  return labelAsValue(node, new Date(time));
}

/** The node of an instance, which is never read as a shape. */
export function instanceNode(pattern: Keyed, builtIn: string): Written {
  if (builtIn === 'RegExp') return regexNode(pattern as unknown as RegExp);
  if (builtIn === 'Date') return dateNode(+pattern);
  if (builtIn === 'Set') {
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
