import { check } from '../compile/node';
import type { BuiltMatcher } from '../matchers/built-matcher';
import { readFlag, refuse } from '../support/arguments';
import { tagOf } from '../support/kinds';
import { showArgument } from '../support/print';
import { build } from './build';

type Ordered = number | bigint | string | Date;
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

/** A value of any ordered kind. They all compare with `<`, which TypeScript allows on one kind only. */
type Comparable = number;
type KindTest = (value: unknown) => value is Comparable;

const isNumber = (value: unknown): boolean => typeof value === 'number';
const isBigInt = (value: unknown): boolean => typeof value === 'bigint';
const isString = (value: unknown): boolean => typeof value === 'string';
const isDate = (value: unknown): boolean => tagOf(value) === 'Date';

const kindTestOf = (bound: unknown): KindTest =>
  (isNumber(bound)
    ? isNumber
    : isBigInt(bound)
      ? isBigInt
      : isString(bound)
        ? isString
        : isDate) as KindTest;

/** Checks a bound, and copies it if it is a date. */
function readBound(who: string, bound: unknown): Comparable {
  // NaN and an invalid date are not even equal to themselves.
  if (!kindTestOf(bound)(bound) || !(bound <= bound))
    refuse(who, 'a number, bigint, string or valid date', bound);
  return typeof bound === 'object' ? (new Date(bound) as unknown as Comparable) : bound;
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
  const from = readBound('range()', low);
  const to = readBound('range()', high);
  const isKind = kindTestOf(from);
  if (!isKind(to) || from > to)
    refuse('range()', 'two bounds of one kind, the lower first', [low, high]);
  const exclusive = options !== undefined && readFlag('range()', options, 'exclusive');
  return build(
    'range',
    check(
      exclusive
        ? value => isKind(value) && value >= from && value < to
        : value => isKind(value) && value >= from && value <= to,
    ),
    () => `${showArgument(from)}, ${showArgument(to)}${exclusive ? ', { exclusive: true }' : ''}`,
  );
}

const comparison =
  (name: string, compare: (value: Comparable, limit: Comparable) => boolean): Comparison =>
  bound => {
    const limit = readBound(`${name}()`, bound);
    const isKind = kindTestOf(limit);
    return build(
      name,
      check(value => isKind(value) && compare(value, limit)),
      () => showArgument(limit),
    );
  };

/**
 * Greater than the bound, and of its kind.
 * @example
 * gt(1).match('2'); // => false
 */
export const gt = /* @__PURE__ */ comparison('gt', (value, limit) => value > limit);

/**
 * At least the bound, and of its kind.
 * @example
 * gte(1n).match(1n); // => true
 */
export const gte = /* @__PURE__ */ comparison('gte', (value, limit) => value >= limit);

/**
 * Less than the bound, and of its kind.
 * @example
 * lt('b').match('a'); // => true
 */
export const lt = /* @__PURE__ */ comparison('lt', (value, limit) => value < limit);

/**
 * At most the bound, and of its kind.
 * @example
 * lte(new Date(5)).match(new Date(5)); // => true
 */
export const lte = /* @__PURE__ */ comparison('lte', (value, limit) => value <= limit);
