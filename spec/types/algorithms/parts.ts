import type { Bindings } from '../../../lib/types/bindings';
import type { Dig } from '../../../lib/types/dig';
import type { Flaws } from '../../../lib/types/flaws';
import type { CanGuard } from '../../../lib/types/guard';
import type { KindsIn } from '../../../lib/types/kinds';
import type { Parts } from '../../../lib/types/parts';
import type { Anything, Ruled } from '../../../lib/types/rule';
import { a, is } from '../is';

type Bind<Name, P = Anything> = Ruled<['bind', P, Name]>;

is<[1 | 2, 1, 'a']>()(a<Parts<{ a: 1 | 2 }, { a: 1 }>>());
is<['x' | 'y', 'x', 0] | [1, Anything, 1]>()(a<Parts<['x', 1] | ['y', 2], ['x', Anything]>>());
is<'list' | 'bind' | 'anything'>()(a<KindsIn<[Bind<'x'>]>>());

is<{ x: 1 }>()(a<Bindings<[1], [Bind<'x'>]>>());
is<{ x?: 1; y?: 1 }>()(a<Bindings<[1], [Bind<'x' | 'y'>]>>());

is<never>()(a<Flaws<1 | 2, 2, 2>>());
is<"The input has no key 'a.c'. Use 'b'.">()(
  a<Flaws<{ a: { b: 1 } }, { a: { b: 1 } }, { a: { c: 1 } }>>(),
);
is<'The pattern at a can never match. The input is never 2 there. Use 1.'>()(
  a<Flaws<{ a: 1 }, { a: 1 }, { a: 2 }>>(),
);

is<true>()(a<CanGuard<RegExp>>());
is<false>()(a<CanGuard<(value: unknown) => boolean>>());

is<{ readonly a: { readonly b: 1 } }>()(a<Dig<'a.b', 1>>());
