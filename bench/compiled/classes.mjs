import { caseOf, match } from 'qo-match';
import { randomSource } from '../random.mjs';
import { Circle, Line, Square } from './domain.mjs';

const { pick, many } = randomSource(13);
const VALUES = [new Circle(), new Square(), new Line(), new TypeError('bad'), 'text', null];

export const name = 'Imported classes';
export const inputs = many(1000, () => pick(VALUES));

export function byHand(value) {
  if (value instanceof Circle) return value.radius * 3;
  if (value instanceof Square) return value.side * 4;
  if (value instanceof Line) return value.length;
  if (value instanceof Error) return -1;
  return typeof value === 'string' ? value.length : 0;
}

export const byCase = value =>
  caseOf(value, m =>
    m
      .when(Circle, circle => circle.radius * 3)
      .when(Square, square => square.side * 4)
      .when(Line, line => line.length)
      .when(Error, () => -1)
      .when(String, text => text.length)
      .else(() => 0),
  );

export const byMatch = match(m =>
  m
    .when(Circle, circle => circle.radius * 3)
    .when(Square, square => square.side * 4)
    .when(Line, line => line.length)
    .when(Error, () => -1)
    .when(String, text => text.length)
    .else(() => 0),
).toFunction();
