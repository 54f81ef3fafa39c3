import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertCompiled, project, setUp } from './project.mjs';

const FILES = {
  // One handler is never run, and one site is never reached.
  'src/half.ts': `import { anyOf, caseOf, gt, match, matches } from 'qo-match';
import { Kind } from './model';

const isSmall = anyOf((n: number) => n < 0, 0);

export const size = match(m =>
  m
    .when(isSmall, () => 'small')
    .when(gt(100), () => {
      return 'never';
    })
    .whenIf(Number, n => n % 2 === 0, n => caseOf(n, m => m.when(2, () => 'two').else(() => 'even'))),
);

export const isOk = matches({ kind: Kind.Ok });

export const sign = (n: number) =>
  caseOf(Math.sign(n) as -1 | 0 | 1)
    .when(0, () => 'zero')
    .cases({
      1: () => 'plus',
      [-1]: () => {
        return 'minus';
      },
    });

export function unreached(n: number) {
  const word = caseOf(n, m => m.when(1, () => 'one').else(() => 'more'));
  return word;
}
`,
  'all.test.ts': `import { outcome } from './src/outcome'; import { isOk, sign, size } from './src/half';
    test('all', () => {
      console.log(JSON.stringify(outcome()));
      expect([size.call(-1), size.call(2), isOk({ kind: 'ok' }), sign(1)]).toEqual(['small', 'two', true, 'plus']);
    });`,
};

function measured(app) {
  const summary = JSON.parse(app.read('coverage/coverage-summary.json'));
  const of = name => summary[`${app.folder}/src/${name}`];
  return ['label.ts', 'owner.ts', 'Icon.tsx', 'half.ts'].map(of);
}

function assertAlike(withUs, without) {
  assert.deepEqual(withUs, without);
  assert.deepEqual([withUs[0].statements.pct, withUs[0].branches.pct], [100, 100]);
  assert(withUs[3].functions.pct < 100);
}

test('Vitest runs compiled code', () => {
  assertCompiled(
    project({ ...FILES, ...setUp('vite.config.mjs') }).tool('vitest', 'run', '--globals'),
  );
});

for (const provider of ['v8', 'istanbul'])
  test(`Vitest's ${provider} coverage counts compiled code as it was written`, () => {
    const app = project({ ...FILES, 'vite.config.mjs': 'export default {};' });
    const flags = [
      '--coverage',
      `--coverage.provider=${provider}`,
      '--coverage.reporter=json-summary',
    ];
    app.tool('vitest', 'run', '--globals', ...flags);
    const without = measured(app);
    app.write(setUp('vite.config.mjs'));
    assertCompiled(app.tool('vitest', 'run', '--globals', ...flags));
    assertAlike(measured(app), without);
  });

test("so does Jest's", () => {
  const app = project({ ...FILES, ...setUp('babel.config.cjs'), 'jest.config.json': '{}' });
  const flags = ['--coverage', '--coverageReporters=json-summary', '--no-cache'];
  assertCompiled(app.tool('jest', ...flags));
  const withUs = measured(app);
  app.edit('babel.config.cjs', ", 'qo-match/babel'", '');
  app.tool('jest', ...flags);
  assertAlike(withUs, measured(app));
});
