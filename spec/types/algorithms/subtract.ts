import type { Anything, Ruled } from '../../../lib/types/rule';
import type { Subtract } from '../../../lib/types/sift';
import { a, is } from '../is';

is<'b'>()(a<Subtract<'a' | 'b', 'a'>>());
is<unknown>()(a<Subtract<unknown, StringConstructor>>());
is<any>()(a<Subtract<any, { a: 1 }>>());
is<{}>()(a<Subtract<{}, ObjectConstructor>>());
is<null>()(a<Subtract<string | { a: 1 } | null, {}>>());
is<{ a: 2; b: boolean }>()(
  a<Subtract<{ a: 1 | 2; b: boolean }, { a: 1; b: BooleanConstructor }>>(),
);
is<{ a: 1 | 2; b: string }>()(a<Subtract<{ a: 1 | 2; b: string }, { a: 1; b: RegExp }>>());
is<[1, ...1[]]>()(a<Subtract<1[], []>>());
is<string[]>()(a<Subtract<string[], [RegExp]>>());
is<[2, 1 | 2] | [1, 2]>()(a<Subtract<[1 | 2, 1 | 2], [1, 1]>>());
is<Map<1, 1>>()(a<Subtract<Map<1, 1> | Set<1>, Ruled<['setOf', Anything]>>>());

class Cat {
  lives = 9;
}
class Lion extends Cat {
  mane = true;
}
class Box<T> {
  value?: T;
}
class Crate<T> {
  value?: T;
}

is<never>()(a<Subtract<Lion, typeof Cat>>());
is<Lion>()(a<Subtract<Cat | Lion, typeof Cat>>());
is<{ lives: number }>()(a<Subtract<{ lives: number }, typeof Cat>>());
is<null>()(a<Subtract<Box<1> | null, typeof Box>>());
is<Box<1> | Crate<2>>()(a<Subtract<Box<1> | Crate<2>, typeof Box>>());
