// The two ways in which `toSchema` differs from ordinary matching.

import type { Trail } from '../pattern/trail';
import { AsyncPatternError, DepthLimitError, InvalidPatternError } from '../support/errors';
import { isObject } from '../support/kinds';
import { FROM_SCHEMA, type Failure } from '../support/protocol';

/** An object literal with no required key matches a primitive, which is never what a request should hold. */
export const isPrimitiveForOptionals: Trail['refuses'] = ({ fields }, value) =>
  !isObject(value) && fields.every(({ part }) => part.facts.isOptional);

/** Which kind of bad data an error points to. Returns `undefined` if the pattern is wrong, and not the data. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof InvalidPatternError) return undefined;
  if (error instanceof DepthLimitError) return 'tooDeep';
  if (!(error instanceof AsyncPatternError)) return 'threw';
  // Zod answers with a promise when a refinement throws, and bad data can make one do so.
  return FROM_SCHEMA in error ? 'promised' : undefined;
}
