// Under `exactOptionalPropertyTypes`, what is optional is absent or of its type, never `undefined`.
import { caseOf, optional } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;

caseOf(a<[string, number?]>(), m => m.when([String], h).when([String, Number], h).exhaustive());
caseOf(a<readonly [1?, 2?]>(), m => m.when([], h).when([1], h).when([1, 2], h).exhaustive());
caseOf(a<[string, number?]>(), m => m.when([String], h).else(v => is<[string, number]>()(v)));
caseOf(a<{ id?: number }>(), m => m.when({ id: optional(Number) }, h).exhaustive());

const mayBeUndefined = a<[string, (number | undefined)?]>();
// @ts-expect-error
caseOf(mayBeUndefined, m => m.when([String], h).when([String, Number], h).exhaustive());
// @ts-expect-error
caseOf(a<[string, number?]>(), m => m.when([String, Number], h).exhaustive());
caseOf(a<{ on: boolean; id?: number | undefined }>(), m => m.when({ on: true }, h).else(v => is<{ on: false; id?: number | undefined }>()(v)));
caseOf(a<{ on: boolean; id?: number }>(), m => m.when({ on: true }, h).else(v => is<{ on: false; id?: number }>()(v)));
