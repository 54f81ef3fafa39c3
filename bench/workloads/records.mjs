import { type } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { isMatching, P } from 'ts-pattern';
import { libraryFor } from '../library.mjs';
import { randomSource } from '../random.mjs';

const { and, range } = libraryFor(import.meta.url);
const { below, pick, many } = randomSource(3);
const NAMES = ['Robert', 'Roberta', 'Robin', 'Ann', 'Foo', 'Bartholomew', 'Zoë', 'Ada'];
const CITIES = ['Oslo', 'Lima', 'Pune'];

const schema = type({ age: '18 <= number <= 30', address: { city: "'Oslo'" }, name: /^Rob/ });

export default {
  name: 'Record filter',
  inputs: many(1000, id => ({
    id,
    name: pick(NAMES),
    age: below(70),
    address: { city: pick(CITIES) },
  })),
  byHand: person =>
    person.age >= 18 &&
    person.age <= 30 &&
    person.address.city === 'Oslo' &&
    /^Rob/.test(person.name),
  query: () => and({ age: range(18, 30), address: { city: 'Oslo' }, name: /^Rob/ }),
  clauses: m =>
    m
      .when({ age: range(18, 30), address: { city: 'Oslo' }, name: /^Rob/ }, () => true)
      .else(() => false),
  arkType: schema.allows,
  effect: () => [
    Match.when(
      {
        age: age => age >= 18 && age <= 30,
        address: { city: 'Oslo' },
        name: name => /^Rob/.test(name),
      },
      () => true,
    ),
    Match.orElse(() => false),
  ],
  tsPattern: value =>
    isMatching(
      { age: P.number.between(18, 30), address: { city: 'Oslo' }, name: P.string.regex(/^Rob/) },
      value,
    ),
  matchIz: () => [
    iz.when({ age: iz.inRange(18, 30), address: { city: 'Oslo' }, name: /^Rob/ }, () => true),
    iz.otherwise(() => false),
  ],
};
