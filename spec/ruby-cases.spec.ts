import { readFileSync } from 'node:fs';
import * as Qo from 'qo-match';
import { matches } from './helpers/ways';

// Generated patterns and values, with the answers that Ruby's Qo 0.5.0 and eqq gave.
const cases = readFileSync(`${__dirname}/ruby-cases.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map(line => JSON.parse(line));

const CONSTANTS = { Any: Qo.Any, Integer: Qo.Integer, String, Number };

function toPattern(json) {
  if (json === null || typeof json !== 'object') return json;
  const { $: name, args } = json;
  if (name === 'value') return args[0];
  if (name === 'RegExp') return new RegExp(args[0]);
  if (name === 'object')
    return Object.fromEntries(args.map(([key, inner]) => [key, toPattern(inner)]));
  return CONSTANTS[name] ?? Qo[name](...args.map(toPattern));
}

test('all 1,000 answers of the Ruby originals hold', () => {
  expect(cases).toHaveLength(1000);
  expect(
    cases.filter(line => matches(toPattern(line.pattern), line.value) !== line.matches),
  ).toEqual([]);
});
