// Runs the specs that need nothing of Node on Bun, Deno and workerd, against the packed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { strangersProject } from '../package/stranger.mjs';

const LEAST_TESTS = 300;

const isPortable = file => !/from '(node:|qo-match-)/.test(readFileSync(file, 'utf8'));
const specs = [
  // First, since after one refusal no matcher tries again.
  'spec/runtimes/generation.spec.mjs',
  'spec/properties.spec.ts',
  ...['builders', 'clauses', 'interop', 'matchers', 'pattern', 'rules', 'trees']
    .flatMap(folder => readdirSync(`spec/${folder}`).map(name => `spec/${folder}/${name}`))
    .filter(isPortable),
];

const { folder, write } = strangersProject();
const qo = createRequire(join(folder, 'main.js'))('qo-match/esbuild');
await build({
  stdin: {
    // The specs load on the call, because workerd allows generation while a worker starts.
    contents: `import { runTests } from './spec/runtimes/harness.mjs';
      export default { async test() { ${specs.map(file => `await import('./${file}');`).join('')} await runTests(); } };`,
    resolveDir: '.',
  },
  outfile: join(folder, 'specs.js'),
  bundle: true,
  format: 'esm',
  external: ['qo-match'],
  tsconfigRaw: {},
  plugins: [qo({ include: 'spec/runtimes/compiled.mjs' })],
});

// Bun and Deno find the package themselves. A worker is bundled, as Wrangler does it.
await build({
  absWorkingDir: folder,
  entryPoints: ['specs.js'],
  outfile: 'worker.js',
  bundle: true,
  format: 'esm',
  conditions: ['workerd'],
  keepNames: true,
});
write({
  'main.js': "import specs from './specs.js';\nawait specs.test();",
  'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "specs", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01"))]);`,
});

const RUNTIMES = {
  bun: ['main.js'],
  deno: ['run', '--allow-env', 'main.js'],
  workerd: ['test', 'config.capnp'],
};

for (const [name, args] of Object.entries(RUNTIMES)) {
  const program = resolve('spec/runtimes/node_modules/.bin', name);
  assert(existsSync(program), `${name} is missing. Run npm ci --prefix spec/runtimes.`);
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  const passed = Number(/(\d+) tests passed/.exec(stdout + stderr)?.[1]);
  if (status === 0 && passed >= LEAST_TESTS) console.log(`${name}: ${passed} tests passed.`);
  else {
    console.error(`${name} failed:\n${stdout}${stderr}`);
    process.exitCode = 1;
  }
}
