// Exhaustive matches on unions that are generated.
import { spell } from './dialects.mjs';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const union = (name, count) =>
  `type ${name} = ${times(count, index => `{ type: '${name}${index}'; field${index}: number }`).join(' | ')};`;

export const onUnion = (dialect, name, count) => `${union(name, count)}
  export const on${name} = (value: ${name}): number =>
    ${spell(
      dialect,
      'value',
      times(count, index => `{ type: '${name}${index}' }, v => v.field${index}`),
    )};`;

const pairClauses = times(5, state =>
  times(
    6,
    event =>
      `[{ type: 'S${state}' }, { type: 'E${event}' }], ([s, e]) => s.field${state} + e.field${event}`,
  ),
).flat();

export const MADE_UP = {
  '30 matches of 4 variants': dialect =>
    times(30, index => onUnion(dialect, `U${index}v`, 4)).join('\n'),
  'One match of 60 variants': dialect => onUnion(dialect, 'V', 60),
  'A 5 × 6 pair of tagged unions': dialect => `${union('S', 5)} ${union('E', 6)}
    export const step = (pair: [S, E]): number => ${spell(dialect, 'pair', pairClauses)};`,
};
