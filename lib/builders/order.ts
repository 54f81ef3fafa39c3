import type { BuiltMatcher } from '../matchers/built-matcher';
import { check, order } from '../pattern/leaves';
import type { Limit, Node, TypeName } from '../pattern/node';
import { matches } from '../pattern/walk';
import { needBound, readFlag, refuse, type Ordered } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { timeOf } from '../support/built-ins';
import * as messages from '../support/messages/library';
import type { IsNever, OrElse } from '../types/basics';
import type { Literals } from '../types/mistakes';
import type { InContext } from '../types/pattern';
import { build } from './build';

type KindOf<Bound> = Bound extends number
  ? number
  : Bound extends bigint
    ? bigint
    : Bound extends string
      ? string
      : Date;

/** Whether limits could tell the members of a `T` apart. */
type CanCompare<T, Bounds> = [Bounds] extends [number]
  ? IsNever<Literals<T> & number> extends true
    ? false
    : true
  : false;

/**
 * The limits are part of the type only inside a pattern that meets literal numbers. Elsewhere, `gt(1)` and `gt(2)` have
 * one type, so that a variable or a Map can hold either.
 */
type Limited<T, Later, Bound, High, Rule> = InContext<
  T,
  Later,
  OrElse<CanCompare<T, Bound | High>, false, Later> extends true
    ? BuiltMatcher<Rule>
    : BuiltMatcher<['is', KindOf<Bound>, never]>
>;

type Comparison<Side, IsIncluded> = <Bound extends Ordered, T = never, Later = 0>(
  bound: Bound,
) => Limited<
  T,
  Later,
  Bound,
  Bound,
  Side extends 'above'
    ? ['order', [Bound, IsIncluded], undefined]
    : ['order', undefined, [Bound, IsIncluded]]
>;

type RangeOptions = [options?: { readonly exclusive?: boolean | undefined } | undefined];

type IncludesHigh<Options> = Options extends [] | [{ readonly exclusive: false }]
  ? true
  : Options extends [{ readonly exclusive: true }]
    ? false
    : boolean;

const limit = (bound: Ordered, isIncluded: boolean): Limit => ({
  bound: typeof bound === 'object' ? bound.getTime() : bound,
  isIncluded,
});

/** Values of the same kind as `sample`, within the limits. Dates are compared by their time. */
function within(sample: Ordered, lower?: Limit, upper?: Limit): Node {
  if (typeof sample !== 'object') return order(typeof sample as TypeName, lower, upper);
  const times = order('number', lower, upper);
  return check(value => matches(times, timeOf(value)));
}

/**
 * Matches a value from `low` to `high`. Both are included, unless `exclusive` leaves `high` out. The bounds are
 * numbers, bigints, strings or dates, and only a value of the same kind matches.
 * @signature range(low, high, options?: { exclusive?: boolean }): Matcher
 * @example
 * range(1, 5).match(5); // => true
 * range(1, 5, { exclusive: true }).match(5); // => false
 */
export function range<
  Bound extends Ordered,
  High extends KindOf<Bound> = KindOf<Bound>,
  Options extends RangeOptions = RangeOptions,
  T = never,
  Later = 0,
>(
  low: Bound,
  high: High,
  ...options: Options
): Limited<T, Later, Bound, High, ['order', [Bound, true], [High, IncludesHigh<Options>]]>;
export function range(low: unknown, high: unknown, options?: unknown): unknown {
  const from = needBound(low, RANGE);
  const to = needBound(high, RANGE);
  if (typeof from !== typeof to || from > to) refuse(messages.NEEDS_RANGE, [low, high]);
  const exclusive = options !== undefined && readFlag('range()', options, 'exclusive');
  const node = within(from, limit(from, true), limit(to, !exclusive));
  return build(RANGE, node, { values: exclusive ? [from, to, { exclusive }] : [from, to] });
}

function comparison<Side extends 'above' | 'below', IsIncluded extends boolean>(
  name: string,
  side: Side,
  isIncluded: IsIncluded,
): Comparison<Side, IsIncluded> {
  const builder = (given: unknown): unknown => {
    const bound = needBound(given, name);
    const only = limit(bound, isIncluded);
    const node = side === 'above' ? within(bound, only) : within(bound, undefined, only);
    return build(name, node, { values: [bound] });
  };
  builderName(name, builder);
  return builder as Comparison<Side, IsIncluded>;
}

/**
 * Matches a value of the same kind as the bound that is greater than it.
 * @signature gt(bound: number | bigint | string | Date): Matcher
 * @example
 * gt(1).match('2'); // => false
 */
export const gt = /* @__PURE__ */ comparison('gt', 'above', false);

/**
 * Matches a value of the same kind as the bound that is greater than or equal to it.
 * @signature gte(bound: number | bigint | string | Date): Matcher
 * @example
 * gte(1n).match(1n); // => true
 */
export const gte = /* @__PURE__ */ comparison('gte', 'above', true);

/**
 * Matches a value of the same kind as the bound that is less than it.
 * @signature lt(bound: number | bigint | string | Date): Matcher
 * @example
 * lt('b').match('a'); // => true
 */
export const lt = /* @__PURE__ */ comparison('lt', 'below', false);

/**
 * Matches a value of the same kind as the bound that is less than or equal to it.
 * @signature lte(bound: number | bigint | string | Date): Matcher
 * @example
 * lte(new Date(5)).match(new Date(5)); // => true
 */
export const lte = /* @__PURE__ */ comparison('lte', 'below', true);

const RANGE = /* @__PURE__ */ builderName('range', range);
