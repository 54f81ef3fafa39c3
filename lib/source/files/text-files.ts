// Reads text so that it can be written back byte for byte.

import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { cannotEncode } from '../../support/messages/command';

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

export function bytesOf({ path, text, encoding }: TextFile): Buffer {
  if (encoding === 'latin1' && /[\u0100-\uffff]/.test(text)) throw new Error(cannotEncode(path));
  return encoding === 'utf16be'
    ? Buffer.from(text, 'utf16le').swap16()
    : Buffer.from(text, encoding);
}

/** The line, from 1, that holds a position. */
export const lineAt = (text: string, position: number): number =>
  text.slice(0, Math.max(position, 0)).split(/\r\n?|\n/).length;
