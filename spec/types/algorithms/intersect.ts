import type { Intersect } from '../../../lib/types/intersect';
import { a, is } from '../is';

is<'a'>()(a<Intersect<'a' | 1, string>>());
is<string>()(a<Intersect<any, string>>());
is<{ a: 1 }>()(a<Intersect<{ a: 1 } | { b: 1 } | string, { a: number }>>());
is<{ b: 1 } & { a: 1 }>()(a<Intersect<{ b: 1 }, { a: 1 }>>());
