import type { StandardSchemaV1 } from '@standard-schema/spec';
import { caseOf, Integer, optional, toSchema } from 'qo-match';
import { a, is } from '../is';

// The handler gets the original value, so a schema narrows to its input. It covers nothing.
caseOf(a<string | number>(), m => m.when(a<StandardSchemaV1<string, number>>(), v => is<string>()(v)).else(v => is<string | number>()(v)));

export const user = toSchema({ id: Integer, nick: optional(String) });
export const standard: StandardSchemaV1<{ id: number; nick?: string | undefined }> = user;
is<number>()(a<StandardSchemaV1.InferOutput<typeof user>>().id);
