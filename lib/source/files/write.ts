// Replaces the text of several files: of all of them, or of none.

import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cannotWrite } from '../../support/messages/command';
import { shown } from './paths';
import { bytesOf, type TextFile } from './text-files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function isWritable(path: string): boolean {
  try {
    for (const each of [path, dirname(path)]) fs.accessSync(each, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.qo-match`);

/** Gives whether the draft can take the file's place without splitting a hard link or changing its owner. */
function writeDraft(file: TextFile): boolean {
  const [draft, { mode, uid, gid, nlink }] = [draftOf(file.path), fs.statSync(file.path)];
  fs.writeFileSync(draft, bytesOf(file), { flush: true });
  try {
    const made = fs.statSync(draft);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(draft, uid, gid);
  } catch {
    return false;
  }
  fs.chmodSync(draft, mode);
  return nlink === 1;
}

function putInPlace(file: TextFile, canRename: boolean): void {
  if (canRename) return fs.renameSync(draftOf(file.path), file.path);
  // The draft has shown that the disk has room, so the file can be written in place.
  fs.rmSync(draftOf(file.path));
  fs.writeFileSync(file.path, bytesOf(file), { flush: true });
}

/** Puts the files back, and lists those for which that failed. */
function restore(originals: ReadonlyMap<string, Buffer>): string {
  const lost = [...originals].filter(([path, bytes]) => {
    try {
      if (!fs.readFileSync(path).equals(bytes)) fs.writeFileSync(path, bytes);
      return false;
    } catch {
      return true;
    }
  });
  return lost.map(([path]) => shown(path)).join(', ');
}

/** Files that share a pattern must change together, so all are drafted before any is replaced. */
export function writeAll(files: readonly TextFile[]): void {
  // A signal that has a listener waits for synchronous code.
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
  const removeDrafts = (): void =>
    files.forEach(({ path }) => fs.rmSync(draftOf(path), { force: true }));
  const originals = new Map<string, Buffer>();
  let current = '';
  try {
    const canRename = files.map(file => {
      current = file.path;
      return writeDraft(file);
    });
    const before = files.map(({ path }) => fs.readFileSync(path));
    for (const [index, file] of files.entries()) {
      current = file.path;
      originals.set(file.path, before[index]);
      putInPlace(file, canRename[index]);
    }
  } catch (error) {
    removeDrafts();
    const { message } = error as Error;
    throw Object.assign(error as Error, {
      message: cannotWrite(shown(current), message, restore(originals)),
    });
  }
}
