import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './processes';

const made = [];
afterAll(() => made.forEach(folder => rmSync(folder, { recursive: true })));

/** A new folder with these files, in which the package is installed. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'qo-match-')));
  made.push(folder);
  function write(more) {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/qo-match'), 'junction');
  write(files);
  return { folder, write };
}
