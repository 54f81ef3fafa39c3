import { anyOf, caseOf, match } from 'qo-match';
import { randomSource } from '../random.mjs';
import { isLarge, isLate } from './domain.mjs';

const { below, pick, many } = randomSource(15);

const weekend = anyOf('saturday', 'sunday');

export const name = 'Imported predicates and a pattern in a constant';
export const inputs = many(1000, () => ({
  days: below(60),
  cents: below(900),
  day: pick(['monday', 'friday', 'saturday', 'sunday']),
}));

export function byHand(bill) {
  if (isLate(bill.days)) return 3;
  if (isLarge(bill.cents)) return 2;
  return bill.day === 'saturday' || bill.day === 'sunday' ? 1 : 0;
}

export const byCase = bill =>
  caseOf(bill, m =>
    m
      .when({ days: isLate }, () => 3)
      .when({ cents: isLarge }, () => 2)
      .when({ day: weekend }, () => 1)
      .else(() => 0),
  );

export const byMatch = match(m =>
  m
    .when({ days: isLate }, () => 3)
    .when({ cents: isLarge }, () => 2)
    .when({ day: weekend }, () => 1)
    .else(() => 0),
).toFunction();
