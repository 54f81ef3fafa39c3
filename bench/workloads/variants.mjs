import { match as arkMatch } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match } from 'ts-pattern';
import { randomSource } from '../random.mjs';

const { below, pick, many } = randomSource(1);
const MAKERS = [
  () => ({ type: 'add', a: below(99), b: below(99) }),
  () => ({ type: 'subtract', a: below(99), b: below(99) }),
  () => ({ type: 'multiply', a: below(99), b: below(99) }),
  () => ({ type: 'negate', a: below(99) }),
  () => ({ type: 'double', a: below(99) }),
  () => ({ type: 'square', a: below(99) }),
  () => ({ type: 'constant', value: below(99) }),
  () => ({ type: 'shift', a: below(99), bits: below(8) }),
];

export default {
  name: '8 tagged variants',
  inputs: many(1000, () => pick(MAKERS)()),
  byHand(e) {
    switch (e.type) {
      case 'add':
        return e.a + e.b;
      case 'subtract':
        return e.a - e.b;
      case 'multiply':
        return e.a * e.b;
      case 'negate':
        return -e.a - 1;
      case 'double':
        return e.a * 2;
      case 'square':
        return e.a * e.a;
      case 'constant':
        return e.value;
      case 'shift':
        return e.a << e.bits;
      default:
        throw new Error('Unknown type');
    }
  },
  clauses: m =>
    m
      .when({ type: 'add' }, e => e.a + e.b)
      .when({ type: 'subtract' }, e => e.a - e.b)
      .when({ type: 'multiply' }, e => e.a * e.b)
      .when({ type: 'negate' }, e => -e.a - 1)
      .when({ type: 'double' }, e => e.a * 2)
      .when({ type: 'square' }, e => e.a * e.a)
      .when({ type: 'constant' }, e => e.value)
      .when({ type: 'shift' }, e => e.a << e.bits)
      .exhaustive(),
  arkType: arkMatch.at('type').strings({
    add: e => e.a + e.b,
    subtract: e => e.a - e.b,
    multiply: e => e.a * e.b,
    negate: e => -e.a - 1,
    double: e => e.a * 2,
    square: e => e.a * e.a,
    constant: e => e.value,
    shift: e => e.a << e.bits,
    default: 'assert',
  }),
  effect: () => [
    Match.discriminatorsExhaustive('type')({
      add: e => e.a + e.b,
      subtract: e => e.a - e.b,
      multiply: e => e.a * e.b,
      negate: e => -e.a - 1,
      double: e => e.a * 2,
      square: e => e.a * e.a,
      constant: e => e.value,
      shift: e => e.a << e.bits,
    }),
  ],
  tsPattern: value =>
    match(value)
      .with({ type: 'add' }, e => e.a + e.b)
      .with({ type: 'subtract' }, e => e.a - e.b)
      .with({ type: 'multiply' }, e => e.a * e.b)
      .with({ type: 'negate' }, e => -e.a - 1)
      .with({ type: 'double' }, e => e.a * 2)
      .with({ type: 'square' }, e => e.a * e.a)
      .with({ type: 'constant' }, e => e.value)
      .with({ type: 'shift' }, e => e.a << e.bits)
      .exhaustive(),
  matchIz: () => [
    iz.when({ type: 'add' }, e => e.a + e.b),
    iz.when({ type: 'subtract' }, e => e.a - e.b),
    iz.when({ type: 'multiply' }, e => e.a * e.b),
    iz.when({ type: 'negate' }, e => -e.a - 1),
    iz.when({ type: 'double' }, e => e.a * 2),
    iz.when({ type: 'square' }, e => e.a * e.a),
    iz.when({ type: 'constant' }, e => e.value),
    iz.when({ type: 'shift' }, e => e.a << e.bits),
  ],
};
