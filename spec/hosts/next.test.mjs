import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { test } from 'node:test';
import { assertHotUpdate, usePage } from './browser.mjs';
import { binary, LIBRARY, project, setUp } from './project.mjs';

function nextProject() {
  const app = project({
    ...setUp('next.config.mjs'),
    'app/page.tsx': "export { default } from '../src/Page';",
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>; }`,
  });
  app.edit('tsconfig.json', '"strict"', '"paths": { "@/*": ["./src/*"] }, "strict"');
  app.edit('src/label.ts', './model', '@/model');
  return app;
}

/** Gives the port. */
function serve(t, app, ...args) {
  const options = { cwd: app.folder, env: app.env, detached: true };
  const server = spawn(binary('next'), [...args, '-H', '127.0.0.1', '-p', '0'], options);
  t.after(() => process.kill(-server.pid, 'SIGKILL'));
  let output = '';
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(Error(output)));
    server.stderr.on('data', text => (output += text));
    server.stdout.on('data', text => {
      output += text;
      if (/Ready/.test(output)) resolve(/127\.0\.0\.1:(\d+)/.exec(output)[1]);
    });
  });
}

for (const bundler of ['--turbopack', '--webpack'])
  test(`Next.js ${bundler} builds a page that is compiled and memoised`, async t => {
    const app = nextProject();
    assert.doesNotMatch(app.tool('next', 'build', bundler), /qo-match/);
    assert.doesNotMatch(app.scriptsIn('.next/static'), LIBRARY);
    assert.equal((await usePage(await serve(t, app, 'start'))).repeats, 0);
  });

test("Turbopack's dev server follows an enum with a hot update", async t => {
  const app = nextProject();
  const { page, repeats } = await usePage(await serve(t, app, 'dev', '--turbopack'));
  assert.equal(repeats, 0);
  await assertHotUpdate(app, page);
});

test('Turbopack prints the report as warnings', () => {
  const app = nextProject();
  app.edit(
    'next.config.mjs',
    "'qo-match/loader'",
    "{ loader: 'qo-match/loader', options: { report: true } }",
  );
  assert.match(app.tool('next', 'build', '--turbopack'), /owner.ts:4:3: partly compiled/);
});
