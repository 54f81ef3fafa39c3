// Users keep rules in their databases, so every later release must read this sample in the same way. Never edit it.
import { fromRule } from 'qo-match';
import schema from 'qo-match/rule.schema.json';
import sample from '../fixtures/rules-1.json';

test.each(sample)('$rule is read as $pattern', ({ rule, pattern }) => {
  expect(String(fromRule(rule, { regex: true }))).toBe(pattern);
});

test('the sample holds every operator', () => {
  const text = JSON.stringify(sample);
  const names = [...Object.keys(schema.definitions.object.properties), '$rest', '$set', '$map'];
  expect(names.filter(name => !text.includes(`"${name}"`))).toEqual([]);
});
