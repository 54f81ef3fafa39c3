import type { Narrow } from '../../../lib/types/sift';
import type { Anything, Ruled } from '../../../lib/types/rule';
import { a, is } from '../is';

type Rest = Ruled<['rest', Anything]>;

is<{ k: 'a' }>()(a<Narrow<{ k: 'a' | 'b' } | null, { k: 'a' }>>());
is<{ k: string }>()(a<Narrow<{ k?: string }, { k: StringConstructor }>>());
is<{ item: string }>()(a<Narrow<{ item: any }, { item: StringConstructor }>>());
is<never>()(a<Narrow<{ k: 'a' }, { k: 'b' }>>());
is<readonly [1, ...number[]]>()(a<Narrow<readonly number[], [1, Rest]>>());
is<[name: string]>()(a<Narrow<[name: string] | [1, 2], [Anything]>>());
is<readonly 1[]>()(a<Narrow<readonly (1 | 2)[], Ruled<['arrayOf', 1]>>>());
is<never>()(a<Narrow<[1, 2], Ruled<['arrayOf', 1]>>>());
is<Record<string, 1>>()(
  a<Narrow<Record<string, 1 | 2> | Date, Ruled<['recordOf', 1, StringConstructor]>>>(),
);
