// Lists files without git.

import ignore, { type Ignore } from 'ignore';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { foldersAbove, isInside } from './paths';

const NEVER_ENTERED = new Set(['.git', 'node_modules']);
const AS_GIT = { ignorecase: false, allowRelativePaths: true };

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** It is told of a folder that cannot be read. */
export type OnError = (folder: string, error: Error) => void;

const ignoreFilesIn = (folder: string): IgnoreFile[] =>
  [join(folder, '.git/info/exclude'), join(folder, '.gitignore')]
    .filter(file => existsSync(file) && statSync(file).isFile())
    .map(file => ({ folder, rules: ignore(AS_GIT).add(readFileSync(file, 'utf8')) }));

/** The innermost file that has a rule for the path decides. */
function isIgnored(path: string, isFolder: boolean, files: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of [...files].reverse()) {
    const name = relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = rules.test(name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** As git does, it follows no symbolic link. One could loop, or lead out of the project. */
function* walk(
  folder: string,
  outer: readonly IgnoreFile[] | undefined,
  onError: OnError,
): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return onError(folder, error as Error);
  }
  const rules = outer && [...outer, ...ignoreFilesIn(folder)];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.has(entry.name) || isIgnored(path, entry.isDirectory(), rules ?? []))
      continue;
    if (entry.isDirectory()) yield* walk(path, rules, onError);
    else if (entry.isFile()) yield path;
  }
}

/** All files but those of dependencies, whatever git says of them. */
export const everyFileIn = (folder: string, onError: OnError): string[] => [
  ...walk(folder, undefined, onError),
];

/** The files that no `.gitignore` at or below `root` excludes. The rules above an ignored folder do not count. */
export function filesNotIgnored(folder: string, root: string, onError: OnError): string[] {
  const above = [...foldersAbove(folder)].filter(each => each !== folder && isInside(each, root));
  const rules = above.reverse().flatMap(ignoreFilesIn);
  return [...walk(folder, isIgnored(folder, true, rules) ? [] : rules, onError)];
}
