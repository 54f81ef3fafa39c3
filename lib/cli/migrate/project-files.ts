// The files that a run looks at. Their text is read when it is needed, and not kept.

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { HOLDS_SCRIPTS } from '../../compiler/plugins/options';
import { filesUnder, outermostRootOf } from '../../source/files/listing';
import { foldersAbove, isDeclarations, isInside } from '../../source/files/paths';
import { readText, type TextFile } from '../../source/files/text-files';
import { everyFileIn } from '../../source/files/walk';
import { unlessItThrows } from '../../support/unless-it-throws';

/** A file of any other kind may be a template language that can import a module. */
const HOLDS_NO_CODE =
  /\.(json[c5l]?|map|lock|lockb|ya?ml|toml|xml|svg|s?css|less|txt|log|snap|[ct]sv|sql|pot?|patch|diff|tsbuildinfo|pack)$/;

const MOST_UNKNOWN_BYTES = 8_000_000;

function isText(path: string): boolean {
  const [start, handle] = [Buffer.alloc(1024), openSync(path, 'r')];
  try {
    return !start.subarray(0, readSync(handle, start)).includes(0);
  } finally {
    closeSync(handle);
  }
}

/** A file of another kind that cannot be read, such as a database's, is passed over. */
const mayHoldCode = (path: string): boolean =>
  HOLDS_SCRIPTS.test(path) ||
  (!HOLDS_NO_CODE.test(path) &&
    !!unlessItThrows(() => statSync(path).size < MOST_UNKNOWN_BYTES && isText(path)));

export class ProjectFiles {
  /** Only these may change. */
  readonly chosen: ReadonlySet<string>;
  /** Those, and the rest of what git lists. */
  readonly listed: ReadonlySet<string>;
  /** All that may hold code, also those that git ignores and those of submodules. */
  readonly withCode: readonly string[];
  /** The files that could not be read, each with the system's message. */
  readonly failed = new Map<string, string>();
  readonly #roots: readonly string[];
  readonly #listedFolders: ReadonlySet<string>;

  constructor(paths: readonly string[]) {
    this.#roots = [...new Set(paths.map(outermostRootOf))];
    this.chosen = new Set(filesUnder(paths));
    const others = this.#roots.filter(root => !paths.includes(root));
    this.listed = new Set([...this.chosen, ...filesUnder(others)]);
    this.#listedFolders = new Set([...this.listed].flatMap(file => [...foldersAbove(file)]));
    const onError = (folder: string, { message }: Error): void => {
      if (this.#listedFolders.has(folder)) this.failed.set(folder, message);
    };
    const unlisted = this.#roots
      .flatMap(root => everyFileIn(root, onError))
      .filter(file => !this.listed.has(file) && !isDeclarations(file));
    this.withCode = [...this.listed, ...unlisted].filter(mayHoldCode);
  }

  read(path: string): TextFile | undefined {
    try {
      return readText(path);
    } catch (error) {
      return void this.failed.set(path, (error as Error).message);
    }
  }

  /** The folder around a file that may be a build of other files: git lists nothing in it, or its name says so. */
  buildAround(file: string): string | undefined {
    const isInProject = (folder: string): boolean =>
      this.#roots.some(root => isInside(folder, root) && relative(root, folder));
    return [...foldersAbove(file)]
      .filter(
        folder => !this.#listedFolders.has(folder) || /^(dist|build|out)$/.test(basename(folder)),
      )
      .filter(isInProject)
      .at(-1);
  }
}
