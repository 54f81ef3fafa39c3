// Reads text so that it can be written back byte for byte, and writes it whole or not at all.

import { isUtf8 } from 'node:buffer';
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

export interface TextFile {
  readonly path: string;
  readonly text: string;
  readonly encoding: 'utf8' | 'latin1' | 'utf16le' | 'utf16be';
}

export function readText(path: string): TextFile {
  const bytes = readFileSync(path);
  const mark = bytes.length % 2 ? '' : bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return { path, text: bytes.toString('utf16le'), encoding: 'utf16le' };
  if (mark === 'feff')
    return { path, text: bytes.swap16().toString('utf16le'), encoding: 'utf16be' };
  // Latin-1 keeps each byte of any older encoding.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return { path, text: bytes.toString(encoding), encoding };
}

const bytesOf = ({ text, encoding }: TextFile): Buffer =>
  encoding === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);

export function isWritable(path: string): boolean {
  try {
    for (const each of [path, dirname(path)]) accessSync(each, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.qo-match`);

/** Files that share a pattern must change together, so all are drafted before any is replaced. */
export function writeAll(files: readonly TextFile[]): void {
  // A signal that has a listener waits for synchronous code.
  for (const signal of SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
  try {
    for (const file of files) {
      writeFileSync(draftOf(file.path), bytesOf(file), { flush: true });
      chmodSync(draftOf(file.path), statSync(file.path).mode);
    }
    for (const { path } of files) renameSync(draftOf(path), path);
  } finally {
    for (const { path } of files) rmSync(draftOf(path), { force: true });
  }
}
