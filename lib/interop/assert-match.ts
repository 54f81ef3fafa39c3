import { NoMatchError } from '../support/errors';
import * as messages from '../support/messages/library';
import type { Filtered } from '../types/guard';
import type { Hint } from '../types/pattern';
import { explainPattern } from './explain';

const MAX_LISTED = 10;

/**
 * Narrows the value, or throws a `NoMatchError` that explains the miss.
 * @signature assertMatch(pattern: Pattern, value: unknown): void
 * @example
 * const reply: unknown = { id: 7 };
 * assertMatch({ id: Integer }, reply);
 * reply.id; // => 7
 */
export function assertMatch<const P extends Hint<unknown>, Value>(
  pattern: P,
  value: Value,
): asserts value is Filtered<Value, P, P> {
  const lines = explainPattern(pattern, value).map(mismatch => mismatch.message);
  if (!lines.length) return;
  if (lines.length > MAX_LISTED) lines.splice(MAX_LISTED, Infinity, messages.MORE_MISMATCHES);
  throw new NoMatchError(value, [messages.DOES_NOT_MATCH, ...lines].join('\n  '));
}
