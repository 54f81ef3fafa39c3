// Builds the package, unless `dist` already holds the build of these very sources. Most scripts begin with this.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const PARTS = [
  'lib',
  'scripts',
  'dist',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];
const STAMP = 'node_modules/.cache/qo-match-build';

const filesIn = path =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap(name => filesIn(join(path, name)))
    : [path];

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of PARTS.filter(existsSync).flatMap(filesIn))
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  rmSync('dist', { recursive: true, force: true });
  node('node_modules/rollup/dist/bin/rollup', '--config', '--silent');
  node('scripts/build-compiler.mjs');
  node('scripts/build-eslint.mjs');
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}
