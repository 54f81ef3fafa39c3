// Decides what kind of pattern an object is. Both `caseOf` and the matchers use this, so they agree.

import { isMap, isSet, isStoresCollection, lineageOf } from '../support/built-ins';
import { isArray, isFunction, isPlain, type Keyed } from '../support/kinds';
import { checkFunction } from './functions';
import { checkDepth } from './invalid';
import { isTsPattern, refuseHeldMatcher, refuseMatcherInSet, refuseTsPattern } from './misplaced';
import type { Path } from './path';

/** The kinds of pattern that hold no other patterns. */
export type LeafForm = 'schema' | 'function' | 'asymmetric' | 'regex' | 'date' | 'set' | 'instance';

/** All kinds of pattern, including those that hold others. */
export type Form = LeafForm | 'list' | 'shape' | 'entries';

/** The brand keeps TypeScript from concluding that a value which fails `isShape` is not an object. */
type Shape = Keyed & { readonly '~shape': true };

export const isSchema = (pattern: Keyed): boolean =>
  isFunction((pattern['~standard'] as Keyed | undefined)?.validate);

/** Such as `expect.any(String)` of Jest and Vitest. In a literal, only listed keys count. */
const isAsymmetric = (pattern: Keyed): boolean =>
  isFunction(pattern.asymmetricMatch) &&
  (!isPlain(pattern) || Object.keys(pattern).includes('asymmetricMatch'));

/** Whether an object literal is another library's matcher or collection, and so holds methods. */
export const hasProtocol = (literal: Keyed): boolean =>
  isAsymmetric(literal) || isTsPattern(literal) || isStoresCollection(literal);

export const isObjectLiteral = (pattern: unknown): pattern is Shape =>
  typeof pattern === 'object' && isPlain(pattern) && !isSchema(pattern);

/** Whether a pattern is an object literal of patterns. */
export const isShape = (pattern: unknown): pattern is Shape =>
  isObjectLiteral(pattern) && !hasProtocol(pattern);

function holder(form: Form, path: Path): Form {
  checkDepth(path, 1);
  return form;
}

/** The kind of an object that is not one of our matchers. Throws if the object cannot be a pattern. */
export function formOf(pattern: Keyed, path: Path): Form {
  if (isSchema(pattern)) return 'schema';
  if (isFunction(pattern)) {
    checkFunction(pattern, path);
    return 'function';
  }
  if (isArray(pattern)) return holder('list', path);
  if (isPlain(pattern) && !hasProtocol(pattern)) return holder('shape', path);
  if (isAsymmetric(pattern)) return 'asymmetric';
  const [builtIn] = lineageOf(pattern);
  if (builtIn === 'RegExp') return 'regex';
  if (builtIn === 'Date') return 'date';
  refuseTsPattern(pattern, path);
  if (isMap(pattern)) return holder('entries', path);
  if (isSet(pattern)) {
    refuseMatcherInSet(pattern, path);
    return 'set';
  }
  refuseHeldMatcher(pattern, path);
  return 'instance';
}
