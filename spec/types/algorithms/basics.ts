import type { Field, IsSingle, IsUnion, KeyIn, Same, ToTuple } from '../../../lib/types/basics';
import { a, is } from '../is';

enum Dir {
  Up,
  Down,
}
export declare const unique: unique symbol;

is<true>()(a<IsSingle<'a' | 1 | 1n | true | null | Dir.Up | typeof unique>>());
is<false>()(a<IsSingle<string | number | bigint | symbol | {}>>());
is<false>()(a<IsSingle<`a${string}` | (string & { brand: 1 })>>());
is<true>()(a<IsUnion<boolean>>());
is<false>()(a<IsUnion<1>>());
is<false>()(a<Same<any, string>>());
is<2>()(a<ToTuple<'a' | 'b'>['length']>());
is<0>()(a<KeyIn<{ 0: 1 }, '0'>>());
is<1 | 2>()(a<Field<{ a: 1 } | { a: 2 } | { b: 3 } | null, 'a'>>());
