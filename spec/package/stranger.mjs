// A project outside the checkout, with the packed package installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8' }).trim();

/** Packs the build as it stands, and gives the tarball's path from that folder. */
export function packInto(folder) {
  const printed = run(
    '.',
    'npm',
    'pack',
    '--silent',
    '--ignore-scripts',
    '--pack-destination',
    folder,
  );
  return `./${printed.split('\n').at(-1)}`;
}

/** `tools` are linked from this checkout's packages. The project is removed on exit. */
export function strangersProject(tools = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'qo-match-')));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  function write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
  }

  write({ 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--silent', packInto(folder));
  for (const tool of tools) {
    mkdirSync(dirname(join(folder, 'node_modules', tool)), { recursive: true });
    symlinkSync(resolve('node_modules', tool), join(folder, 'node_modules', tool));
  }
  return { folder, write };
}
