import { anyOf, bind, caseOf, range, recordOf, type Clauses, type Infer } from 'qo-match';
import { a, is } from '../is';

const clauses = <T>() => a<Clauses<T>>();

// A record's keys are strings, and the numbers and symbols that the key pattern asks for.
clauses<Record<number, string>>().when(recordOf(Number, String), record => is<Record<number, string>>()(record));
clauses<{ 404: string }>().when(recordOf(range(400, 499), String), record => is<string>()(record[404]));
clauses<Record<string, 1>>().when(recordOf(bind('k', anyOf(Number, /a/)), 1), (_, { k }) => is<(string | number)[]>()(k));
clauses<Record<string, 1>>().when(recordOf(bind('k'), 1), (_, { k }) => is<string[]>()(k));
clauses<Record<string, 1>>().when(recordOf(key => is<string>()(key), 1), () => 0);
clauses<Record<symbol, string>>().when(recordOf(bind('k', Symbol), String), (_, { k }) => is<symbol[]>()(k));
export const byNumber = recordOf(Number, String);
export const first: string | undefined = a<Infer<typeof byNumber>>()[1];
// @ts-expect-error
clauses<Record<string, 1>>().when(recordOf(Boolean, 1), () => 0);
// @ts-expect-error
caseOf(a<Record<string, 1>>(), m => m.when(recordOf(Number, 1), () => 0).exhaustive());
// @ts-expect-error
caseOf(a<Record<string, 1>>(), m => m.when(recordOf(anyOf(String, Symbol), 1), () => 0).exhaustive());

// An asymmetric matcher narrows and covers nothing.
clauses<{ n: 1 | 'a' }>().when({ n: { asymmetricMatch: (value: unknown) => !!value } }, ({ n }) => is<1 | 'a'>()(n)).else(({ n }) => is<1 | 'a'>()(n));
