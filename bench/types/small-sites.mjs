// An application of many small matches, each on types of its own. The kinds are the commonest in
// real projects, where about half of all clauses are a bare literal.
import { spell } from './dialects.mjs';
import { times } from './made-up.mjs';

const choice = (...names) => names.map(name => `'${name}'`).join(' | ');

// Each kind gives an input type, clauses, and perhaps a last handler. `id` keeps the sites apart.
export const LITERAL_KINDS = {
  twoLiterals: id => [choice(`on${id}`, `off${id}`), [`'on${id}', () => 1`, `'off${id}', () => 0`]],
  fourLiterals: id => {
    const sizes = ['small', 'medium', 'large', 'huge'].map(size => size + id);
    return [choice(...sizes), sizes.map((size, index) => `'${size}', () => ${index}`)];
  },
  someLiterals: id => [
    choice(`red${id}`, `green${id}`, `blue${id}`, `grey${id}`),
    [`'red${id}', () => 'stop'`, `'green${id}', () => 'go'`],
    `() => 'wait'`,
  ],
  anyString: id => [
    'string',
    [`'up${id}', () => -1`, `'down${id}', () => 1`, `'home${id}', () => 0`],
    '() => undefined',
  ],
};

const KINDS = {
  ...LITERAL_KINDS,
  tags: id => [
    `{ status: 'idle${id}' } | { status: 'done${id}'; data: string } | { status: 'failed${id}'; error: Error }`,
    [
      `{ status: 'idle${id}' }, () => ''`,
      `{ status: 'done${id}' }, ({ data }) => data`,
      `{ status: 'failed${id}' }, ({ error }) => error.message`,
    ],
  ],
  optionalKey: (id, { string }) => [
    `{ id${id}?: string; label: string }`,
    [`{ id${id}: ${string} }, item => item.id${id}`],
    'item => item.label',
  ],
  nullable: (id, { nil, string }) => [
    `string | { text${id}: string } | null | undefined`,
    [`${nil}, () => ''`, `${string}, text => text`],
    `label => label.text${id}`,
  ],
  pair: (id, { any }) => [
    `[${choice(`top${id}`, `bottom${id}`)}, boolean]`,
    [
      `['top${id}', ${any}], () => 0`,
      `['bottom${id}', true], () => 1`,
      `['bottom${id}', false], () => 2`,
    ],
  ],
};

function site(dialect, kind, id) {
  const [input, clauses, otherwise] = kind(id, dialect);
  return `export const site${id} = (value: ${input}) => ${spell(dialect, 'value', clauses, otherwise)};`;
}

export function smallSites(dialect, count, kinds = KINDS) {
  const inTurn = Object.values(kinds);
  return times(count, id => site(dialect, inTurn[id % inTurn.length], id)).join('\n');
}
