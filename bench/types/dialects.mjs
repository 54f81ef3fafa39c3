// How each library spells the same match. A clause is its arguments, as text.

const list = parts => parts.join(', ');

export const DIALECTS = {
  'qo-match': {
    header: "import { Any, anyOf, caseOf, Nil, rest } from 'qo-match';",
    start: value => `caseOf(${value}, m => m`,
    when: 'when',
    otherwise: 'else',
    end: ')',
    any: 'Any',
    nil: 'Nil',
    string: 'String',
    number: 'Number',
    rest: 'rest()',
    anyOf: (...parts) => `anyOf(${list(parts)})`,
  },
  'ts-pattern': {
    header: "import { match, P } from 'ts-pattern';",
    start: value => `match(${value})`,
    when: 'with',
    otherwise: 'otherwise',
    end: '',
    any: 'P._',
    nil: 'P.nullish',
    string: 'P.string',
    number: 'P.number',
    rest: '...P.array()',
    anyOf: (...parts) => `P.union(${list(parts)})`,
  },
};

/** A whole match. Without a last handler it must be exhaustive. */
export const spell = (dialect, value, clauses, otherwise) =>
  [
    dialect.start(value),
    ...clauses.map(clause => `.${dialect.when}(${clause})`),
    otherwise ? `.${dialect.otherwise}(${otherwise})` : '.exhaustive()',
    dialect.end,
  ].join('\n');
