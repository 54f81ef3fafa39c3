// Finds the files under some paths, without those that git ignores.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersAbove } from '../source/modules/node-rules';
import { Misuse } from './misuse';

const NEVER_ENTERED = new Set(['.git', 'node_modules']);

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

export const isInside = (path: string, folder: string): boolean => {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
};

/** How a path is printed. */
export const shown = (path: string): string => relative('.', path) || '.';

const folderOf = (path: string): string => (statSync(path).isDirectory() ? path : dirname(path));

/** The repository that a path lies in. Without one, its outermost package, or else the working directory. */
export function rootOf(path: string): string {
  const folders = [...foldersAbove(join(folderOf(path), 'any'))];
  const holding = (name: string): string[] => folders.filter(each => existsSync(join(each, name)));
  const here = realpathSync('.');
  return (
    holding('.git')[0] ??
    holding('package.json').at(-1) ??
    (isInside(path, here) ? here : folders[0])
  );
}

/** The real paths of what the user has named. */
export function checkPaths(given: readonly string[]): string[] {
  return (given.length ? given : ['.']).map(path => {
    try {
      return realpathSync(path);
    } catch {
      throw new Misuse(`There is no file or folder ${JSON.stringify(path)}.`);
    }
  });
}

const ignoreFilesIn = (folder: string): IgnoreFile[] =>
  [join(folder, '.git/info/exclude'), join(folder, '.gitignore')]
    .filter(file => existsSync(file) && statSync(file).isFile())
    .map(file => ({
      folder,
      rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(
        readFileSync(file, 'utf8'),
      ),
    }));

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
function* filesIn(folder: string, outer: readonly IgnoreFile[]): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return console.warn(`${shown(folder)}: It cannot be read. ${(error as Error).message}`);
  }
  const rules = [...outer, ...ignoreFilesIn(folder)];
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.has(entry.name) || isIgnored(path, entry.isDirectory(), rules)) continue;
    if (entry.isDirectory()) yield* filesIn(path, rules);
    else if (entry.isFile()) yield path;
  }
}

/** A file or folder that is named itself counts, even if git ignores it. */
export function filesUnder(paths: readonly string[]): string[] {
  const files = paths.flatMap(path => {
    if (!statSync(path).isDirectory()) return [path];
    const root = rootOf(path);
    const above = [...foldersAbove(path)].filter(each => each !== path && isInside(each, root));
    const rules = above.reverse().flatMap(ignoreFilesIn);
    return [...filesIn(path, isIgnored(path, true, rules) ? [] : rules)];
  });
  return [...new Set(files)].sort();
}
