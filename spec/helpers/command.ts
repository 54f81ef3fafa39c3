import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as Qo from 'qo-match';
import * as theirs from 'ts-pattern';
import { folderWith } from './folder';
import { ROOT } from './processes';

export const COMMAND = join(ROOT, 'dist/compiler/bin.cjs');

/** A repository with these files, in which both libraries are installed. */
export function projectWith(files, { hasTheirs = true } = {}) {
  const { folder, write } = folderWith({});
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      stdio: 'pipe',
    });
  git('init');
  write(files);
  if (hasTheirs)
    symlinkSync(
      join(ROOT, 'node_modules/ts-pattern'),
      join(folder, 'node_modules/ts-pattern'),
      'junction',
    );
  function qo(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
    return { status, stdout, stderr };
  }
  return {
    folder,
    write,
    git,
    qo,
    read: (file, encoding = 'utf8') => readFileSync(join(folder, file), encoding),
    /** Gives what it printed. */
    migrate(...args) {
      const { status, stdout, stderr } = qo('migrate', ...args);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      return stdout;
    },
    /** Gives a module's exports. The options are esbuild's. */
    load(file, options = {}) {
      const libraries = { 'qo-match': Qo, 'ts-pattern': theirs };
      const { outputFiles } = buildSync({
        entryPoints: [join(folder, file)],
        bundle: true,
        write: false,
        format: 'cjs',
        external: Object.keys(libraries),
        logLevel: 'silent',
        absWorkingDir: folder,
        ...options,
      });
      const module = { exports: {} };
      new Function('module', 'exports', 'require', outputFiles[0].text)(
        module,
        module.exports,
        name => libraries[name],
      );
      return module.exports;
    },
  };
}

/** A result or an error, with the two libraries' errors for a missing case taken for one. */
export function answerOf(run) {
  try {
    return { result: run() };
  } catch (error) {
    if (error instanceof theirs.NonExhaustiveError) return { unmatched: error.input };
    return error instanceof Qo.NoMatchError
      ? { unmatched: error.value }
      : { thrown: String(error) };
  }
}

/** Each line of a report that has a place and a code, as `a.ts:2 the-code`. */
export const codesIn = printed =>
  [...printed.matchAll(/^ *(\S+:\d+): .* \[([a-z-]+)\]$/gm)].map(
    ([, place, code]) => `${place} ${code}`,
  );
