// Installs the toolchains and the packed package outside the checkout, and runs the tests of this folder there.
// With QO_HOSTS set to a folder, the toolchains stay in it for the next run. Arguments name single test files.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packInto, run } from '../package/stranger.mjs';

const HERE = 'spec/hosts';
const kept = process.env.QO_HOSTS;
if (kept) mkdirSync(kept, { recursive: true });
const folder = realpathSync(kept ?? mkdtempSync(join(tmpdir(), 'qo-match-')));
if (!kept) process.on('exit', () => rmSync(folder, { recursive: true }));

if (!existsSync(join(folder, 'node_modules'))) {
  for (const file of ['package.json', 'package-lock.json'])
    cpSync(join(HERE, file), join(folder, file));
  run(folder, 'npm', 'ci', '--silent');
}
rmSync(join(folder, 'node_modules/qo-match'), { recursive: true, force: true });
run(folder, 'npm', 'install', '--silent', '--no-save', packInto(folder));

const chosen = process.argv.slice(2);
const tests = chosen.length
  ? chosen
  : readdirSync(HERE).flatMap(name => (name.endsWith('.test.mjs') ? join(HERE, name) : []));
const flags = ['--test', '--test-concurrency=2', '--test-reporter=spec'];
const env = { ...process.env, QO_HOSTS: folder };
process.exitCode =
  spawnSync(process.execPath, [...flags, ...tests], { env, stdio: 'inherit' }).status ?? 1;
