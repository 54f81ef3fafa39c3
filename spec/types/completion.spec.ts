import { serviceFor } from '../helpers/editor';

const { complete, errorsOf } = serviceFor(`import { caseOf, grep } from 'qo-match';
declare const color: 'red' | 'green';
declare const reply: ['ok', 'new' | 'old'] | ['err', 'late'];
`);

test.each([
  ["caseOf(color, m => m.when('|'))", ['green', 'red']],
  ["caseOf(color, m => m.when('|', () => 1))", ['green', 'red']],
  ["caseOf(color, m => m.when('red', () => 1).when('|', () => 2))", ['green']],
  ["caseOf(color, m => m.whenIf('|'))", ['green', 'red']],
  ["caseOf(reply, m => m.success('|', () => 1))", ['new', 'old']],
  ["caseOf(reply, m => m.failure('|', () => 1))", ['late']],
  ["grep([color], '|')", ['green', 'red']],
])('%s offers the tags, and no error text', (code, expected) => {
  expect(complete(code)).toEqual(expected);
});

test.each([
  ["caseOf(color, m => m.when('blue', () => 1))", 'This pattern can never match.'],
  ["caseOf(color, m => m.when('red', () => 1).when('red', () => 2))", 'This clause is unreachable'],
  ["caseOf(color, m => m.when('red', 'green', () => 1))", 'For alternatives, use anyOf'],
  [
    "caseOf(['a', 'b'] as [string, string], m => m.when(1, 'b', () => 1))",
    'can never match together',
  ],
])('%s still says what is wrong', (code, message) => {
  expect(errorsOf(code)).toEqual([expect.stringContaining(message)]);
});
