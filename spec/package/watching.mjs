// Changes a constant in another module, and checks that each tool compiles its importer again.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { context } from 'esbuild';
import { watch } from 'rollup';
import { build, createServer } from 'vite';
import { strangersProject } from './stranger.mjs';

const { folder, write } = strangersProject();
const pluginFor = tool => createRequire(join(folder, 'main.js'))(`qo-match/${tool}`)();

const BEFORE = { 'kind.js': "export const Ok = 'ok';" };
const AFTER = { 'kind.js': "export const Ok = kind => kind === 'ok';" };
const isCompared = code => / === .*Ok\b/.test(code);
const isCalled = code => /Ok\)?\(/.test(code);

write({
  'main.js': `import { caseOf } from 'qo-match'; import { Ok } from './kind.js';
    export const test = reply => caseOf(reply, m => m.when({ kind: Ok }, () => 1).else(() => 0));`,
  'app.ts': `import { caseOf } from 'qo-match'; import { Kind, Timeout } from '@/model';
    const Local = { Late: 'late' } as const;
    console.log([{ kind: Kind.Moved }, new Timeout(), { kind: 'late' }].map(reply => caseOf(reply, m => m
      .when({ kind: Kind.Ok }, () => 0).when({ kind: Kind.Moved }, () => 1)
      .when({ kind: Local.Late }, () => 3).when(Timeout, () => 2))));`,
  'src/model/index.ts': "export * from './kind';",
  'src/model/kind.ts':
    "export enum Kind { Ok = 'ok', Moved = 'moved' } export class Timeout extends Error {}",
});

/** `latest` gives the importer's code as the tool has it now. */
async function assertFollows(tool, latest) {
  async function until(test) {
    for (let attempt = 0; attempt < 300; attempt++) {
      if (test((await latest()) ?? '')) return;
      await sleep(100);
    }
    assert.fail(`${tool} stays at:\n${await latest()}`);
  }
  await until(isCompared);
  // A watcher may take a moment to begin.
  await sleep(1000);
  write(AFTER);
  await until(isCalled);
  console.log(`${tool} follows a changed constant.`);
}

const vite = () => ({
  root: folder,
  configFile: false,
  logLevel: 'error',
  plugins: [pluginFor('vite')],
});

const [{ output }] = await build({
  ...vite(),
  resolve: { alias: { '@': join(folder, 'src') } },
  build: { write: false, minify: false, lib: { entry: 'app.ts', formats: ['es'] } },
});
const logged = [];
new Function('console', output[0].code)({ log: answers => logged.push(...answers) });
assert.deepEqual(logged, [1, 2, 3]);
assert.doesNotMatch(output[0].code, /fits|caseOf/);
console.log('Vite knows an enum, a class and `as const`, through an alias and a barrel.');

for (const ssr of [false, true]) {
  write(BEFORE);
  const server = await createServer({ ...vite(), server: { middlewareMode: true, ws: false } });
  const { client, ssr: onServer } = server.environments;
  await assertFollows(`Vite's dev server${ssr ? ', on the server side,' : ''}`, async () => {
    await (ssr ? onServer : client).transformRequest('/kind.js');
    return (await (ssr ? onServer : client).transformRequest('/main.js')).code;
  });
  await server.close();
}

let code;
write(BEFORE);
const watcher = watch({
  input: join(folder, 'main.js'),
  external: /^qo-match/,
  onwarn() {},
  plugins: [pluginFor('rollup'), { name: 'keep', renderChunk: text => void (code = text) }],
  output: { dir: join(folder, 'out') },
});
await assertFollows('Rollup', () => code);
await watcher.close();

code = undefined;
write(BEFORE);
const keep = {
  name: 'keep',
  setup: ({ onEnd }) => onEnd(({ outputFiles }) => void (code = outputFiles[0].text)),
};
const builder = await context({
  entryPoints: [join(folder, 'main.js')],
  bundle: true,
  write: false,
  plugins: [pluginFor('esbuild'), keep],
});
await builder.watch();
await assertFollows('esbuild', () => code);
await builder.dispose();
