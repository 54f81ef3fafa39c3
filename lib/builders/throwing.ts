import type { BuiltMatcher } from '../matchers/built-matcher';
import { unbound } from '../pattern/invalid';
import { effectOver } from '../pattern/logic';
import type { Node } from '../pattern/node';
import { toNodes } from '../pattern/to-node';
import { matches, testPart } from '../pattern/walk';
import { builderName } from '../support/builder-mark';
import { isStackOverflow } from '../support/depth';
import { AsyncPatternError, DepthLimitError, InvalidPatternError } from '../support/errors';
import type { AnyList } from '../types/basics';
import type { Hint, InContext } from '../types/pattern';
import { build } from './build';

/** Returns what the test throws. It is wrapped in a list, since even `undefined` can be thrown. */
function thrownBy(node: Node, value: unknown): [unknown] | undefined {
  try {
    matches(node, value);
    return undefined;
  } catch (error) {
    // These errors mean that the pattern is wrong. They say nothing about the value, so they are rethrown.
    const isMisuse = [AsyncPatternError, DepthLimitError, InvalidPatternError].some(
      type => error instanceof type,
    );
    if (isMisuse || isStackOverflow(error)) throw error;
    return [error];
  }
}

/**
 * Matches a value if testing `pattern` throws something that matches `error`. Any other error is a miss.
 * @signature rescue(error: Pattern, pattern: Pattern): Matcher
 * @example
 * rescue(SyntaxError, JSON.parse).match('{'); // => true
 */
export function rescue<const Thrown extends Hint<unknown>, T>(
  error: Thrown,
  pattern: Hint<T>,
): InContext<T, Thrown, BuiltMatcher<['via', Thrown, unknown, unknown]>> {
  const parts = toNodes([error, pattern]);
  unbound('rescue', parts[1]);
  const node = effectOver(parts, (value, trail) => {
    const thrown = thrownBy(parts[1], value);
    return !!thrown && testPart(parts[0], thrown[0], trail);
  });
  return build(RESCUE, node, { patterns: parts });
}

/**
 * Matches a value if testing these patterns throws nothing, whether they match or not.
 * @signature quiet(...patterns: Pattern[]): Matcher
 * @example
 * quiet(JSON.parse).match('null'); // => true
 */
export function quiet<T, Given = 0>(
  ...patterns: readonly Hint<T>[]
): InContext<T, Given, BuiltMatcher<['is', unknown, never]>>;
export function quiet(...patterns: AnyList): unknown {
  const parts = toNodes(patterns);
  const node = effectOver(parts, value => !parts.some(part => thrownBy(part, value)));
  return build(QUIET, unbound('quiet', node), { patterns: parts });
}

const RESCUE = /* @__PURE__ */ builderName('rescue', rescue);
const QUIET = /* @__PURE__ */ builderName('quiet', quiet);
