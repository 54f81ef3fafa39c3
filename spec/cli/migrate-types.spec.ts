import { readFileSync } from 'node:fs';
import { projectWith } from '../helpers/command';
import { CLEAN, node, ROOT } from '../helpers/processes';

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'preserve',
  target: 'ES2022',
  types: [],
  skipLibCheck: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

test.each(['typescript', 'typescript-5.4', 'typescript-7'])(
  'a program still type-checks under %s',
  compiler => {
    const project = projectWith({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'a.ts': readFileSync(`${ROOT}/spec/fixtures/their-types.ts`),
    });
    const check = () => node(`node_modules/${compiler}/bin/tsc`, '-p', project.folder);
    expect(check()).toEqual(CLEAN);
    expect(project.migrate()).toContain('you can remove it');
    expect(check()).toEqual(CLEAN);
  },
);

const IMPORT = "import { match, P } from 'ts-pattern';\n";

/** Gives the lines with a type error, before and after, and what `migrate` printed. */
function checked(code) {
  const project = projectWith({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'a.ts': IMPORT + code,
  });
  const errors = () =>
    node('node_modules/typescript-7/bin/tsc', '-p', project.folder).output.match(/a\.ts\(\d+/g) ??
    [];
  return { before: errors(), printed: project.migrate(), after: errors() };
}

test('the type argument of match is still checked', () => {
  const { before, printed, after } = checked(`type Kind = 'a' | 'b';
    export const f = (text: string) => match<Kind>(text).with(P._, () => 1).exhaustive();
    const kind = P.union('a', 'b');
    export const g = (text: 'a') => match<P.infer<typeof kind>>(text).with('a', () => 1).with('b', () => 2).exhaustive();`);
  expect(printed).toContain('you can remove it');
  expect([before, after]).toEqual([['a.ts(3'], ['a.ts(3']]);
});

test('zero, a class that may be missing and a predicate with a guard inside still cover their cases', () => {
  const { before, printed, after } = checked(`
    export const f = (it: { n: 0 | 1; on: boolean }) =>
      match(it).with({ n: 0, on: true }, () => 1).with({ n: 1 }, () => 2).with({ on: false }, () => 3).exhaustive();
    export const n = (it: 0 | 1 | 2) => match(it).with(P.not(0), more => more satisfies 1 | 2).with(0, () => 0).exhaustive();
    class Box { size = 1 }
    export const g = (it: Box | string, type: typeof Box) =>
      match(it).with(P.instanceOf(type), box => box.size).with(P.string, text => text.length).exhaustive();
    const guards = [(it: unknown): it is string => it === ''];
    export const h = (it: string | number) => match(it).when(each => guards[0](each), text => text.length).otherwise(() => 0);`);
  expect(printed).toContain('you can remove it');
  expect([before, after]).toEqual([[], []]);
});

const narrowing = body =>
  checked(
    `export function f(id: string, props: { user?: { id: string; age: number; greet: () => number } }) { ${body} }`,
  );

test.each([
  'if (!props.user) return 0; return match(id).with(P.string.startsWith(props.user.id), () => 1).otherwise(() => 2);',
  'if (props.user) return match(id).with(P.string, props.user.greet).exhaustive();',
  'let user = props.user; if (!user) return 0; const n = match(id).with(P._, user.greet).run(); user = undefined; return n;',
  'const base = match(props.user).with(P.nullish, () => 0); return base.with({ age: P.select() }, age => age).exhaustive();',
])('a site that rests on an earlier narrowing moves, and keeps it: %s', body => {
  const { before, printed, after } = narrowing(body);
  expect(printed).toContain('you can remove it');
  expect([before, after]).toEqual([[], []]);
});

test('it stays if the narrowed argument would have to go into a function', () => {
  const { before, printed, after } = narrowing(
    'return props.user && match(id.length).with(P.number.gt(props.user.age), () => 1).otherwise(() => 2);',
  );
  expect(printed).toMatch(/a\.ts:2: `props\.user` may be narrowed before this match/);
  expect([before, after]).toEqual([[], []]);
});
