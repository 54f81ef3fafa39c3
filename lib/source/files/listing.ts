// Which files are the user's own.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unreadableFolder } from '../../support/messages/command';
import { filesOfGit, isIgnoredByGit, superprojectOf } from './git';
import { foldersAbove, isInside, shown } from './paths';
import { filesNotIgnored } from './walk';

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

/** The same, but a submodule lies in the repository that holds it. */
export function outermostRootOf(path: string): string {
  const root = rootOf(path);
  const outer = superprojectOf(root);
  return outer ? outermostRootOf(outer) : root;
}

const warnOf = (folder: string, error: Error): void =>
  console.warn(unreadableFolder(shown(folder), error.message));

/** In a repository the list is git's own. A file or folder that is named itself counts, even if git ignores it. */
export function filesUnder(paths: readonly string[]): string[] {
  const files = paths.flatMap(path => {
    if (!statSync(path).isDirectory()) return [path];
    if (isIgnoredByGit(path)) return filesNotIgnored(path, path, warnOf);
    return filesOfGit(path) ?? filesNotIgnored(path, rootOf(path), warnOf);
  });
  return [...new Set(files)].sort();
}
