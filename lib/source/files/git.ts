// Asks git which files a repository has. Each answer is `undefined` where git cannot tell.

import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { lstatSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { gitFailed } from '../../support/messages/command';
import { unlessItThrows } from '../../support/unless-it-throws';
import { isDependency, shown } from './paths';

const git = (folder: string, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: 'C' },
  });

export const isIgnoredByGit = (folder: string): boolean =>
  git(folder, 'check-ignore', '--quiet', '.').status === 0;

/** The tracked files, and the new ones that no rule ignores. A submodule's files are not among them. */
export function filesOfGit(folder: string): string[] | undefined {
  const listed = git(folder, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  if (listed.status !== 0) {
    // Without git there is no `stderr`.
    if (listed.stderr && !listed.stderr.includes('not a git repository'))
      console.warn(gitFailed(shown(folder), listed.stderr.split('\n')[0]));
    return undefined;
  }
  return listed.stdout
    .split('\0')
    .map(name => join(folder, name))
    .filter(path => !isDependency(path.slice(folder.length)) && isPlainFile(path));
}

/** The index also lists links, and files that have been deleted. */
const isPlainFile = (path: string): boolean => !!unlessItThrows(() => lstatSync(path).isFile());

/** The repository that has this one as a submodule. */
export function superprojectOf(root: string): string | undefined {
  const folder = git(root, 'rev-parse', '--show-superproject-working-tree').stdout?.trim();
  return folder ? realpathSync(folder) : undefined;
}
