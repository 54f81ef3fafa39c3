import type { AcceptsAbsent, Ruled, RuleOf } from '../../../lib/types/rule';
import { a, is } from '../is';

type Optional = Ruled<['optional', 1]>;

is<['literal', 'a']>()(a<RuleOf<'a'>>());
is<['is', string, never]>()(a<RuleOf<string>>());
is<['oneOf', 1 | 2]>()(a<RuleOf<1 | 2>>());
is<['shape', { a: 1 }]>()(a<RuleOf<{ a: 1 }>>());
is<['list', [1]]>()(a<RuleOf<[1]>>());
is<['partly', ArrayConstructor]>()(a<RuleOf<1[]>>());
is<['class', Date]>()(a<RuleOf<DateConstructor>>());
is<['predicate', unknown, never, 1]>()(a<RuleOf<(value: 1) => boolean>>());
is<['unsure']>()(a<RuleOf<any> | RuleOf<unknown> | RuleOf<object>>());
is<true>()(a<AcceptsAbsent<Ruled<['anyOf', [2, Optional]]>>>());
is<false>()(a<AcceptsAbsent<undefined>>());
is<false>()(a<AcceptsAbsent<Ruled<['allOf', [2, Optional]]>>>());
is<boolean>()(a<AcceptsAbsent<unknown>>());
