import { Any, Finite, Integer, Never, Nil } from 'qo-match';
import { testRows } from '../helpers/ways';

testRows([
  ['Any', Any, [undefined, null, NaN, []], []],
  ['Never', Never, [], [undefined, null, {}]],
  ['Nil', Nil, [undefined, null], [0, '', false]],
  ['Integer', Integer, [0, -3, 1e21], [1.5, '1', 1n, NaN, Infinity]],
  ['Finite', Finite, [1.5], [NaN, Infinity, '1']],
]);
