// The test of a raw pattern that holds no others. Later changes to the pattern do not reach it.

import { timeOf } from '../support/built-ins';
import { AsyncPatternError } from '../support/errors';
import { isFunction, prototypeOf, type AnyFunction, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import { abandon, isThenable } from '../support/promises';
import { FROM_SCHEMA } from '../support/protocol';
import { verdict } from '../support/verdict';
import type { Form, LeafForm } from './forms';
import { askPredicate, classOf, isOfClass } from './functions';
import type { Issue, Test } from './node';

export interface Standard {
  readonly vendor: string;
  validate(value: unknown): { readonly issues?: readonly Issue[] | undefined };
}

export const nameOfSchema = ({ vendor }: Standard): string => `<${vendor} schema>`;

export function issuesOf(standard: Standard, value: unknown): readonly Issue[] | undefined {
  const result = standard.validate(value);
  if (!isThenable(result)) return result.issues;
  abandon(result);
  const message = messages.schemaGavePromise(show(nameOfSchema(standard)));
  throw Object.defineProperty(new AsyncPatternError(message), FROM_SCHEMA, { value: true });
}

export const hasState = (regex: RegExp): boolean => regex.global || regex.sticky;

function regexTest(regex: RegExp): Test {
  if (!hasState(regex)) return value => typeof value === 'string' && regex.test(value);
  // A private copy is rewound each time, so that `g` and `y` carry no state.
  const copy = new RegExp(regex);
  return value => {
    copy.lastIndex = 0;
    return typeof value === 'string' && copy.test(value);
  };
}

function instanceTest(instance: Keyed): Test {
  const { equals } = instance;
  return value =>
    value === instance ||
    (isFunction(equals) &&
      Object.prototype.isPrototypeOf.call(prototypeOf(instance), value as object) &&
      verdict(equals.call(instance, value), equals));
}

export function rawLeafTest(form: LeafForm, pattern: unknown): Test;
/** A form that holds patterns has none. */
export function rawLeafTest(form: Form, pattern: unknown): Test | undefined;
export function rawLeafTest(form: Form, pattern: unknown): Test | undefined {
  switch (form) {
    case 'function': {
      const known = classOf(pattern as AnyFunction);
      return value =>
        known ? isOfClass(known, value) : askPredicate(pattern as AnyFunction, value);
    }
    case 'regex':
      return regexTest(pattern as RegExp);
    case 'date': {
      const time = +(pattern as Date);
      return value => Object.is(timeOf(value), time);
    }
    case 'set': {
      const members = new Set(pattern as Set<unknown>);
      return value => members.has(value);
    }
    case 'schema': {
      const standard = (pattern as Keyed)['~standard'] as Standard;
      return value => !issuesOf(standard, value);
    }
    case 'asymmetric':
      return value =>
        verdict((pattern as { asymmetricMatch: Test }).asymmetricMatch(value), pattern);
    case 'instance':
      return instanceTest(pattern as Keyed);
  }
}
