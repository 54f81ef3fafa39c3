// The other modules of one build. Each is resolved, read and parsed once, and only if it is asked for.

import { parseModule, type SourceModule } from '../syntax/parse';
import type { Exports } from './export-table';
import { exportsOf } from './exports';

export interface Host {
  /** The file that an import leads to, if it is a script that the build takes in as it is on disk. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  read(file: string): Promise<string>;
}

/** A larger file is a whole library in one bundle, and takes seconds to parse. */
const MAX_LENGTH = 2_000_000;

const STAR = /export\s*\*\s*from|export_?star|reExport|defineProperty\(exports, \w/i;

export class File {
  #parsed: [SourceModule, Exports] | null | undefined;
  /** For each word, the files behind this one's `export *` that hold it. */
  starIndex: Map<string, Route[]> | undefined;

  constructor(
    readonly path: string,
    readonly code: string,
  ) {}

  /** `null` if it cannot be parsed. The host will say why. */
  get parsed(): [SourceModule, Exports] | null {
    if (this.#parsed === undefined)
      try {
        const module = parseModule(this.code, this.path);
        this.#parsed = [module, exportsOf(module)];
      } catch {
        this.#parsed = null;
      }
    return this.#parsed;
  }

  get stars(): readonly string[] {
    return (STAR.test(this.code) && this.parsed?.[1].stars) || [];
  }
}

/** A file, after the barrels that lead to it. */
type Route = readonly File[];

/** A promise, and its result once it has one. */
interface Loading {
  readonly done: Promise<void>;
  file?: File | null;
}

export class ModuleGraph {
  readonly #files = new Map<string, Promise<File | null>>();
  readonly #imports = new Map<string, Loading>();
  readonly #read = new Map<string, File>();

  /** The parse of a module that the host hands over, shared with those that import it. */
  parse(code: string, path: string): SourceModule {
    if (!this.#read.has(path)) this.#read.set(path, new File(path, code));
    const file = this.#read.get(path)!;
    return (file.code === code && file.parsed?.[0]) || parseModule(code, path);
  }

  load(specifier: string | undefined, importer: string, host: Host): Loading {
    const key = `${importer}\0${specifier ?? ''}`;
    if (!this.#imports.has(key)) {
      const found = specifier === undefined ? importer : host.resolve(specifier, importer);
      const loading: Loading = {
        done: Promise.resolve(found)
          .then(path => (path === undefined ? null : this.#open(path, host)))
          // What cannot be found or read proves nothing, and is the host's to report.
          .catch(() => null)
          .then(file => void (loading.file = file)),
      };
      this.#imports.set(key, loading);
    }
    return this.#imports.get(key)!;
  }

  #open(path: string, host: Host): Promise<File | null> {
    const toFile = (code: string): File | null => {
      if (this.#read.get(path)?.code !== code) this.#read.set(path, new File(path, code));
      return code.length > MAX_LENGTH ? null : this.#read.get(path)!;
    };
    if (!this.#files.has(path)) this.#files.set(path, host.read(path).then(toFile));
    return this.#files.get(path)!;
  }
}

/** One module's view of the graph. What is not loaded yet counts as unknown, until it is asked for again. */
export class Imports {
  /** The files that the answers rest on. */
  readonly consulted = new Set<string>();
  readonly #pending = new Set<Promise<void>>();

  constructor(
    readonly graph: ModuleGraph,
    readonly host: Host,
  ) {}

  /** Without a specifier, the importer itself as it is on disk. */
  find(specifier: string | undefined, importer: string): File | null | undefined {
    const { done, file } = this.graph.load(specifier, importer, this.host);
    if (file === undefined) this.#pending.add(done);
    return file;
  }

  /** The files that may give a name to a barrel's `export *`. A word search spares parsing the others. */
  behindStars(barrel: File, name: string): readonly Route[] {
    return (barrel.starIndex ??= this.#index(barrel))?.get(name) ?? [];
  }

  /** Waits for all that was asked for. Gives `false` if nothing was missing. */
  async catchUp(): Promise<boolean> {
    const pending = [...this.#pending];
    this.#pending.clear();
    await Promise.all(pending);
    return pending.length > 0;
  }

  #index(barrel: File): Map<string, Route[]> | undefined {
    const routes = new Map<File, Route>([[barrel, []]]);
    let isComplete = true;
    // A Map's iterator also visits what is added meanwhile.
    for (const [file, route] of routes)
      for (const specifier of file.stars) {
        const found = this.find(specifier, file.path);
        if (found === undefined) isComplete = false;
        else if (found && !routes.has(found)) routes.set(found, [...route, found]);
      }
    if (!isComplete) return undefined;

    const index = new Map<string, Route[]>();
    routes.delete(barrel);
    for (const [file, route] of routes)
      for (const word of new Set(file.code.match(/[\p{ID_Continue}$]+/gu))) {
        if (!index.has(word)) index.set(word, []);
        index.get(word)!.push(route);
      }
    return index;
  }
}
