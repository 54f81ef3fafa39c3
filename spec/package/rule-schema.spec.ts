import Ajv from 'ajv';
import fc from 'fast-check';
import { fromRule, toRule } from 'qo-match';
import schema from 'qo-match/rule.schema.json';
import { INVALID, INVALID_BEYOND_SCHEMA, nearlyRule, VALID } from '../helpers/rule-cases';
import { runs } from '../helpers/runs';
import { outcomeOf } from '../helpers/ways';

const validate = new Ajv({ strict: true }).compile(schema);
const read = rule => fromRule(rule, { regex: true });
const rulesOf = cases => cases.map(([rule]) => rule);

test('the schema takes what fromRule reads and toRule writes', () => {
  const written = rulesOf(VALID).map(rule => toRule(read(rule)));
  expect([...rulesOf(VALID), ...written].filter(rule => !validate(rule))).toEqual([]);
});

test('the schema refuses what fromRule refuses, but for what it cannot express', () => {
  expect(rulesOf(INVALID).filter(rule => validate(rule))).toEqual([]);
  expect(rulesOf(INVALID_BEYOND_SCHEMA).filter(rule => !validate(rule))).toEqual([]);
});

test('the schema names the operators that fromRule knows', () => {
  const { error } = outcomeOf(() => read({ $zzz: 1 }));
  const names = [...Object.keys(schema.definitions.object.properties), '$rest'];
  expect(error.message.match(/\$(?!zzz)\w+/g).sort()).toEqual(names.sort());
});

test('they agree on generated JSON', () => {
  const excuses = INVALID_BEYOND_SCHEMA.map(([, , message]) => message);
  fc.assert(
    fc.property(nearlyRule, generated => {
      const json = JSON.parse(JSON.stringify(generated));
      const { error } = outcomeOf(() => read(json));
      if (!excuses.some(excuse => error?.message.includes(excuse)))
        expect(validate(json)).toBe(!error);
    }),
    runs(10_000),
  );
});
