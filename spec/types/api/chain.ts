// What is particular to the chain. `compilers.spec.ts` also checks the callbacks of the other files as chains.
import * as Qo from 'qo-match';
import { Any, bind, caseOf, gt, type Chain } from 'qo-match';
import { a, is } from '../is';

const h = () => 1;
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; w: number };

is<number | string>()(Qo.case(a<1 | 2>()).when(1, h).else(() => 'a'));
is<number | 2>()(caseOf(a<1 | 2>()).when(1, h).else());
is<number | null>()(caseOf(undefined).when(undefined, h).exhaustive(() => null));
is<'a' | 'b'>()(caseOf<number, 'a' | 'b'>(1).when(1, () => 'a').else(() => 'b'));
is<number>()(caseOf<1 | 2>(1).when(1, h).when(2, h).exhaustive());
export const typed: Chain<Shape> = caseOf(a<Shape>());

// It can be kept, exported, returned and continued twice.
export const kept = caseOf(a<Shape>()).when({ r: gt(1) }, h).when({ kind: 'rect', w: bind('w') }, (_, { w }) => w);
export const start = <T extends Shape>(shape: T) => caseOf(shape).when({ kind: 'rect' }, h);
is<number>()(kept.else(circle => circle.r));
is<number | string>()(kept.cases('kind', { circle: () => 'a' }));
is<number>()(start(a<Shape>()).when({ kind: 'circle' }, h).exhaustive());

// Without an ending it is no result, and after one there are no clauses.
// @ts-expect-error
export const unended: number = caseOf(1).when(Any, h);
// @ts-expect-error
caseOf(1).else(h).when(1, h);

// What was narrowed before it stays narrowed in its patterns.
declare const holder: { wanted: 'circle' | 1 };
if (holder.wanted !== 1) caseOf(a<Shape>()).when({ kind: holder.wanted }, circle => circle.r).else(h);

// The expected result reaches the ending. For earlier handlers, `returns` states it.
export const ended = (): 'a' | 1 => caseOf(1).when(1, () => 1 as const).else(() => 'a');
export const fallen = (): 'a' | 1 => caseOf(a<1>()).when(1).exhaustive(() => 'a');
export const stated = (): 'a' | 'b' => caseOf(1).returns<'a' | 'b'>().when(1, () => 'a').else(() => 'b');

// Generic functions as results can still be called.
declare const sum: <N extends number | string = number>(of: string) => { total: N };
declare const max: <N extends number | string | null = number>(of: string) => { total: N };
caseOf(a<1 | 2>()).when(1, () => sum).else(() => max)('a');

// Where a clause takes nothing from the input's type, one variable can hold the chain before and after it.
let grown = caseOf(a<string>()).returns<number>();
for (const word of a<string[]>()) grown = grown.when(word, h).when('last', h);
is<number>()(grown.else(h));
export const inCallback = Qo.match((m: Qo.Clauses<{ id: string }>) => {
  let more = m.when({ id: 'a' }, h);
  more = more.when({ id: 'b' }, h);
  return more.else(h);
});
