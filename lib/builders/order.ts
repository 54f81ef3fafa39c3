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

const KIND_TESTS = [
  (value: unknown) => typeof value === 'number',
  (value: unknown) => typeof value === 'bigint',
  (value: unknown) => typeof value === 'string',
  (value: unknown) => tagOf(value) === 'Date',
] as KindTest[];

/** Checks and copies a bound, and finds the test for values of its kind. */
function readBound(name: string, bound: unknown): [Comparable, KindTest] {
  const isKind = KIND_TESTS.find(test => test(bound));
  const limit = bound as Comparable;
  // NaN and an invalid date are not even equal to themselves.
  if (!isKind || !(limit <= limit))
    refuse(`${name}()`, 'a number, bigint, string or valid date', bound);
  return [typeof bound === 'object' ? (new Date(limit) as unknown as Comparable) : limit, isKind];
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
  options: { readonly exclusive?: boolean | undefined } = {},
): BuiltMatcher<['is', KindOf<Bound>, never]> {
  const [from, isKind] = readBound('range', low);
  const [to] = readBound('range', high);
  if (!isKind(to) || from > to)
    refuse('range()', 'two bounds of one kind, the lower first', [low, high]);
  const exclusive = readFlag('range()', options, 'exclusive');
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
    const [limit, isKind] = readBound(name, bound);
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
