import { type } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { isMatching, P } from 'ts-pattern';
import { libraryFor } from '../library.mjs';
import { randomSource } from '../random.mjs';

const { and, range } = libraryFor(import.meta.url);
const { below, pick, many } = randomSource(4);
const NAMES = ['Robert', 'Roberta', 'Robin', 'Ann', 'Foo', 'Bartholomew', 'Zoë', 'Ada'];

const schema = type(['string', '18 <= number <= 50', "'admin'"]);

export default {
  name: 'Row filter',
  inputs: many(1000, () => [pick(NAMES), below(70), pick(['admin', 'member', 'guest'])]),
  byHand: row => typeof row[0] === 'string' && row[1] >= 18 && row[1] <= 50 && row[2] === 'admin',
  query: () => and(String, range(18, 50), 'admin'),
  clauses: m => m.when(String, range(18, 50), 'admin', () => true).else(() => false),
  arkType: schema.allows,
  effect: () => [
    Match.when([Match.string, age => age >= 18 && age <= 50, 'admin'], () => true),
    Match.orElse(() => false),
  ],
  tsPattern: value => isMatching([P.string, P.number.between(18, 50), 'admin'], value),
  matchIz: () => [
    iz.when([iz.isString, iz.inRange(18, 50), 'admin'], () => true),
    iz.otherwise(() => false),
  ],
};
