import type { Arrays, Take } from '../../../lib/types/tuples';
import { a, is } from '../is';

is<[1, [2]]>()(a<Take<readonly [1, 2], 'front'>>());
is<[2, [1]]>()(a<Take<[1, 2], 'back'>>());
is<[1, 1[]]>()(a<Take<1[], 'front'>>());
is<[2, []] | [1, [...1[], 2]]>()(a<Take<[...1[], 2], 'front'>>());
is<[1, []] | [2, [1, ...2[]]]>()(a<Take<[1, ...2[]], 'back'>>());
// Under `exactOptionalPropertyTypes`, an item that is there is not `undefined`.
is<[[undefined] extends [1?] ? 1 | undefined : 1, []]>()(a<Take<[1?], 'front'>>());
is<never>()(a<Take<[], 'front'>>());
is<1[]>()(a<Arrays<Iterable<1> | string | { a: 1 }>>());
