import { caseOf, match } from 'qo-match';
import { randomSource } from '../random.mjs';
import { Op } from './domain.mjs';

const { below, pick, many } = randomSource(11);

export const name = 'Tags from an imported enum';
export const inputs = many(1000, () => ({
  type: pick(Object.values(Op)),
  a: below(99),
  b: below(99),
}));

export function byHand(e) {
  switch (e.type) {
    case Op.Add:
      return e.a + e.b;
    case Op.Subtract:
      return e.a - e.b;
    case Op.Multiply:
      return e.a * e.b;
    case Op.Negate:
      return -e.a - 1;
    case Op.Double:
      return e.a * 2;
    case Op.Square:
      return e.a * e.a;
    case Op.Constant:
      return e.b;
    case Op.Shift:
      return e.a << 2;
    default:
      throw new Error('Unknown type');
  }
}

export const byCase = value =>
  caseOf(value, m =>
    m
      .when({ type: Op.Add }, e => e.a + e.b)
      .when({ type: Op.Subtract }, e => e.a - e.b)
      .when({ type: Op.Multiply }, e => e.a * e.b)
      .when({ type: Op.Negate }, e => -e.a - 1)
      .when({ type: Op.Double }, e => e.a * 2)
      .when({ type: Op.Square }, e => e.a * e.a)
      .when({ type: Op.Constant }, e => e.b)
      .when({ type: Op.Shift }, e => e.a << 2)
      .exhaustive(),
  );

export const byMatch = match(m =>
  m
    .when({ type: Op.Add }, e => e.a + e.b)
    .when({ type: Op.Subtract }, e => e.a - e.b)
    .when({ type: Op.Multiply }, e => e.a * e.b)
    .when({ type: Op.Negate }, e => -e.a - 1)
    .when({ type: Op.Double }, e => e.a * 2)
    .when({ type: Op.Square }, e => e.a * e.a)
    .when({ type: Op.Constant }, e => e.b)
    .when({ type: Op.Shift }, e => e.a << 2)
    .exhaustive(),
).toFunction();
