import { match as arkMatch, type } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match, P } from 'ts-pattern';
import { randomSource } from '../random.mjs';

class Circle {
  radius = 1;
}
class Square {
  side = 2;
}

const { pick, many } = randomSource(5);
const VALUES = [
  'text',
  7,
  true,
  new Circle(),
  new Square(),
  new Date(0),
  new TypeError('bad'),
  null,
];

export default {
  name: 'Classes and typeof',
  inputs: many(1000, () => pick(VALUES)),
  byHand(value) {
    if (typeof value === 'string') return 1;
    if (typeof value === 'number') return 2;
    if (typeof value === 'boolean') return 3;
    if (value instanceof Circle) return 4;
    if (value instanceof Square) return 5;
    if (value instanceof Date) return 6;
    if (value instanceof Error) return 7;
    return 0;
  },
  clauses: m =>
    m
      .when(String, () => 1)
      .when(Number, () => 2)
      .when(Boolean, () => 3)
      .when(Circle, () => 4)
      .when(Square, () => 5)
      .when(Date, () => 6)
      .when(Error, () => 7)
      .else(() => 0),
  arkType: arkMatch
    .case('string', () => 1)
    .case('number', () => 2)
    .case('boolean', () => 3)
    .case(type.instanceOf(Circle), () => 4)
    .case(type.instanceOf(Square), () => 5)
    .case(type.instanceOf(Date), () => 6)
    .case(type.instanceOf(Error), () => 7)
    .default(() => 0),
  effect: () => [
    Match.when(Match.string, () => 1),
    Match.when(Match.number, () => 2),
    Match.when(Match.boolean, () => 3),
    Match.when(Match.instanceOf(Circle), () => 4),
    Match.when(Match.instanceOf(Square), () => 5),
    Match.when(Match.instanceOf(Date), () => 6),
    Match.when(Match.instanceOf(Error), () => 7),
    Match.orElse(() => 0),
  ],
  tsPattern: value =>
    match(value)
      .with(P.string, () => 1)
      .with(P.number, () => 2)
      .with(P.boolean, () => 3)
      .with(P.instanceOf(Circle), () => 4)
      .with(P.instanceOf(Square), () => 5)
      .with(P.instanceOf(Date), () => 6)
      .with(P.instanceOf(Error), () => 7)
      .otherwise(() => 0),
  matchIz: () => [
    iz.when(iz.isString, () => 1),
    iz.when(iz.isNumber, () => 2),
    iz.when(
      value => typeof value === 'boolean',
      () => 3,
    ),
    iz.when(iz.instanceOf(Circle), () => 4),
    iz.when(iz.instanceOf(Square), () => 5),
    iz.when(iz.instanceOf(Date), () => 6),
    iz.when(iz.instanceOf(Error), () => 7),
    iz.otherwise(() => 0),
  ],
};
