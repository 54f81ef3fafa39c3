// Each workload is a `switch`, and the same logic with `cases` and with ts-pattern.
import { caseOf } from 'qo-match';
import { match as theirs } from 'ts-pattern';
import { randomSource } from '../random.mjs';
import variants from '../workloads/variants.mjs';
import { Level, Op } from './domain.mjs';

const { pick, many } = randomSource(12);

const TAGS = {
  name: '8 tagged variants',
  inputs: variants.inputs,
  byHand: variants.byHand,
  tsPattern: variants.tsPattern,
  cases: value =>
    caseOf(value).cases('type', {
      add: e => e.a + e.b,
      subtract: e => e.a - e.b,
      multiply: e => e.a * e.b,
      negate: e => -e.a - 1,
      double: e => e.a * 2,
      square: e => e.a * e.a,
      constant: e => e.value,
      shift: e => e.a << e.bits,
    }),
  // What the table alone costs, without the library and its checks.
  bareTable: value =>
    ({
      add: e => e.a + e.b,
      subtract: e => e.a - e.b,
      multiply: e => e.a * e.b,
      negate: e => -e.a - 1,
      double: e => e.a * 2,
      square: e => e.a * e.a,
      constant: e => e.value,
      shift: e => e.a << e.bits,
    })[value.type](value),
};

export const workloads = [
  TAGS,
  {
    name: '4 strings',
    inputs: many(1000, () => pick(['north', 'east', 'south', 'west'])),
    byHand(side) {
      switch (side) {
        case 'north':
          return 0;
        case 'east':
          return 90;
        case 'south':
          return 180;
        case 'west':
          return 270;
        default:
          throw new Error('Unknown side');
      }
    },
    tsPattern: side =>
      theirs(side)
        .with('north', () => 0)
        .with('east', () => 90)
        .with('south', () => 180)
        .with('west', () => 270)
        .exhaustive(),
    cases: side =>
      caseOf(side).cases({ north: () => 0, east: () => 90, south: () => 180, west: () => 270 }),
    bareTable: side =>
      ({ north: () => 0, east: () => 90, south: () => 180, west: () => 270 })[side](),
  },
  {
    name: '4 numbers',
    inputs: many(1000, () => pick([200, 301, 404, 500])),
    byHand(status) {
      switch (status) {
        case 200:
          return 'fine';
        case 301:
          return 'moved';
        case 404:
          return 'gone';
        case 500:
          return 'broken';
        default:
          throw new Error('Unknown status');
      }
    },
    tsPattern: status =>
      theirs(status)
        .with(200, () => 'fine')
        .with(301, () => 'moved')
        .with(404, () => 'gone')
        .with(500, () => 'broken')
        .exhaustive(),
    cases: status =>
      caseOf(status).cases({
        200: () => 'fine',
        301: () => 'moved',
        404: () => 'gone',
        500: () => 'broken',
      }),
    bareTable: status =>
      ({ 200: () => 'fine', 301: () => 'moved', 404: () => 'gone', 500: () => 'broken' })[status](),
  },
  {
    name: 'An imported enum of strings',
    inputs: many(1000, () => pick([Op.Add, Op.Subtract, Op.Multiply, Op.Negate])),
    byHand(op) {
      switch (op) {
        case Op.Add:
          return '+';
        case Op.Subtract:
          return '-';
        case Op.Multiply:
          return '*';
        case Op.Negate:
          return '!';
        default:
          throw new Error('Unknown operator');
      }
    },
    tsPattern: op =>
      theirs(op)
        .with(Op.Add, () => '+')
        .with(Op.Subtract, () => '-')
        .with(Op.Multiply, () => '*')
        .with(Op.Negate, () => '!')
        .exhaustive(),
    cases: op =>
      caseOf(op).cases({
        [Op.Add]: () => '+',
        [Op.Subtract]: () => '-',
        [Op.Multiply]: () => '*',
        [Op.Negate]: () => '!',
      }),
    bareTable: op =>
      ({
        [Op.Add]: () => '+',
        [Op.Subtract]: () => '-',
        [Op.Multiply]: () => '*',
        [Op.Negate]: () => '!',
      })[op](),
  },
  {
    name: 'An imported enum of numbers',
    inputs: many(1000, () => pick(Object.values(Level))),
    byHand(level) {
      switch (level) {
        case Level.Debug:
          return 'grey';
        case Level.Info:
          return 'blue';
        case Level.Warning:
          return 'amber';
        case Level.Error:
          return 'red';
        default:
          throw new Error('Unknown level');
      }
    },
    tsPattern: level =>
      theirs(level)
        .with(Level.Debug, () => 'grey')
        .with(Level.Info, () => 'blue')
        .with(Level.Warning, () => 'amber')
        .with(Level.Error, () => 'red')
        .exhaustive(),
    cases: level =>
      caseOf(level).cases({
        [Level.Debug]: () => 'grey',
        [Level.Info]: () => 'blue',
        [Level.Warning]: () => 'amber',
        [Level.Error]: () => 'red',
      }),
    bareTable: level =>
      ({
        [Level.Debug]: () => 'grey',
        [Level.Info]: () => 'blue',
        [Level.Warning]: () => 'amber',
        [Level.Error]: () => 'red',
      })[level](),
  },
];
