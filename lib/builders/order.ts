import type { BuiltMatcher } from '../matchers/built-matcher';
import { check, order } from '../pattern/leaves';
import type { Limit, Node, TypeName } from '../pattern/node';
import { matches } from '../pattern/walk';
import { needBound, readFlag, refuse, type Ordered } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { timeOf } from '../support/built-ins';
import * as messages from '../support/messages/library';
import { build } from './build';

type KindOf<Bound> = Bound extends number
  ? number
  : Bound extends bigint
    ? bigint
    : Bound extends string
      ? string
      : Date;
type Comparison = <Bound extends Ordered>(
  bound: Bound,
) => BuiltMatcher<['is', KindOf<Bound>, never]>;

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
 * From `low` to `high`, both included; `exclusive` leaves `high` out. The bounds are numbers,
 * bigints, strings or dates, and only a value of their kind matches.
 * @example
 * range(1, 5).match(5); // => true
 * range(1, 5, { exclusive: true }).match(5); // => false
 */
export function range<Bound extends Ordered>(
  low: Bound,
  high: KindOf<Bound>,
  options?: { readonly exclusive?: boolean | undefined },
): BuiltMatcher<['is', KindOf<Bound>, never]> {
  const from = needBound(low, RANGE);
  const to = needBound(high, RANGE);
  if (typeof from !== typeof to || from > to) refuse(messages.NEEDS_RANGE, [low, high]);
  const exclusive = options !== undefined && readFlag('range()', options, 'exclusive');
  const node = within(from, limit(from, true), limit(to, !exclusive));
  return build(RANGE, node, { values: exclusive ? [from, to, { exclusive }] : [from, to] });
}

function comparison(name: string, side: 'above' | 'below', isIncluded: boolean): Comparison {
  const builder: Comparison = given => {
    const bound = needBound(given, name);
    const only = limit(bound, isIncluded);
    const node = side === 'above' ? within(bound, only) : within(bound, undefined, only);
    return build(name, node, { values: [bound] });
  };
  builderName(name, builder);
  return builder;
}

/**
 * Greater than the bound, and of its kind.
 * @example
 * gt(1).match('2'); // => false
 */
export const gt = /* @__PURE__ */ comparison('gt', 'above', false);

/**
 * At least the bound, and of its kind.
 * @example
 * gte(1n).match(1n); // => true
 */
export const gte = /* @__PURE__ */ comparison('gte', 'above', true);

/**
 * Less than the bound, and of its kind.
 * @example
 * lt('b').match('a'); // => true
 */
export const lt = /* @__PURE__ */ comparison('lt', 'below', false);

/**
 * At most the bound, and of its kind.
 * @example
 * lte(new Date(5)).match(new Date(5)); // => true
 */
export const lte = /* @__PURE__ */ comparison('lte', 'below', true);

const RANGE = /* @__PURE__ */ builderName('range', range);
