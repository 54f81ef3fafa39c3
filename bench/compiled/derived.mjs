// The workloads of `dispatch.mjs` whose clauses are a chain, as the text of a user's module.

const NAMES = [
  'variants',
  'state-machine',
  'webhooks',
  'syntax-tree',
  'records',
  'rows',
  'long-list',
];

export const DERIVED = await Promise.all(
  NAMES.map(async name => (await import(`../workloads/${name}.mjs`)).default),
);

export const FORMS = {
  caseOf: clauses => `value => caseOf(value, ${clauses})`,
  match: clauses => `match(${clauses})`,
};

export const moduleOf = expression =>
  `import { arrayOf, caseOf, match, range, template } from 'qo-match';\nexport default ${expression};`;
