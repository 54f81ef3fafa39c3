import { type } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { isMatching, P } from 'ts-pattern';
import { libraryFor } from '../library.mjs';
import { randomSource } from '../random.mjs';

const { arrayOf } = libraryFor(import.meta.url);
const { below, many } = randomSource(7);
const isItem = item => typeof item.id === 'number' && typeof item.name === 'string';

// Every fourth list goes wrong near its end.
const list = number =>
  many(1000, index => ({
    id: number % 4 === 0 && index === 900 ? null : below(999),
    name: `item ${index}`,
  }));

const schema = type({ id: 'number', name: 'string' }, '[]');

export default {
  name: 'arrayOf, 1,000 items',
  inputs: many(8, list),
  byHand(items) {
    for (let index = 0; index < items.length; index++) if (!isItem(items[index])) return false;
    return true;
  },
  query: () => arrayOf({ id: Number, name: String }),
  clauses: m => m.when(arrayOf({ id: Number, name: String }), () => true).else(() => false),
  arkType: schema.allows,
  // Effect has no pattern for lists, so this is the hand-written test.
  effect: () => [
    Match.when(
      items => items.every(isItem),
      () => true,
    ),
    Match.orElse(() => false),
  ],
  tsPattern: value => isMatching(P.array({ id: P.number, name: P.string }), value),
  matchIz: () => [
    iz.when(iz.every({ id: iz.isNumber, name: iz.isString }), () => true),
    iz.otherwise(() => false),
  ],
};
