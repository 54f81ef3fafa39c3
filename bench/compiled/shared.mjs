import { caseOf, match } from 'qo-match';
import { isLarge, isLate, weekend } from './domain.mjs';

export { byHand, inputs } from './by-name.mjs';
export const name = 'Imported predicates and an imported pattern';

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
