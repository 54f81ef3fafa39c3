import type { Change, Refine, RefineAfresh } from '../../../lib/types/refine';
import { a, is } from '../is';

type Data = { readonly a: 1 | 2; b?: string; readonly c?: 1; d: 1 };

is<{ readonly a: 1; b: string; readonly c?: 1; d: 1 }>()(
  a<Refine<Data, Change<'a', 1, true> | Change<'b', string, true>>>(),
);
is<{ readonly a: 1; b?: string; readonly c?: 1; d: 1 }>()(
  a<RefineAfresh<Data, Change<'a', 1, true>>>(),
);
is<Date & { tag: 1 }>()(a<Refine<Date, Change<'tag', 1, true>>>());
is<Data>()(a<Refine<Data, never>>());
