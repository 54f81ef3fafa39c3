// The other modules of one build. Each is resolved, read and parsed once, and only if it is asked for.

import { parseModule, type SourceModule } from '../syntax/parse';
import type { Exports } from './export-table';
import { exportsOf } from './exports';

export interface Host {
  /** The file that an import leads to, if it is a script that the build takes in as it is on disk. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  read(file: string): string;
}

/** A larger file is a whole library in one bundle, and takes seconds to parse. */
const MAX_LENGTH = 2_000_000;

const STAR = /export\s*\*\s*from|export_?star|reExport|defineProperty\(exports, \w/i;

export class File {
  #parsed: [SourceModule, Exports] | null | undefined;
  #stars: readonly string[] | undefined;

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
    return (this.#stars ??= (STAR.test(this.code) && this.parsed?.[1].stars) || []);
  }
}

/** A file, after the barrels that lead to it. */
type Route = readonly File[];

/** For each word, the files behind a barrel's `export *` that hold it. This spares parsing the others. */
type StarIndex = ReadonlyMap<string, readonly Route[]>;

/** A promise, and its result once it has one. */
interface Loading<Result> {
  readonly promise: Promise<Result>;
  result?: Result;
}

function loading<Result>(promise: Promise<Result>): Loading<Result> {
  const state: Loading<Result> = { promise: promise.then(result => (state.result = result)) };
  return state;
}

export class ModuleGraph {
  readonly #onDisk = new Map<string, File | null>();
  /** The latest text of each file, from the disk or from the host. Where the two are the same, so is the parse. */
  readonly #latest = new Map<string, File>();
  readonly #imports = new Map<string, Loading<File | null>>();
  readonly #indexes = new Map<File, Loading<StarIndex>>();

  /** Throws the parser's error. */
  parse(code: string, path: string): SourceModule {
    return this.#fileOf(path, code).parsed?.[0] ?? parseModule(code, path);
  }

  /** What cannot be found or read proves nothing, and is the host's to report. */
  open(path: string, host: Host): File | null {
    if (!this.#onDisk.has(path))
      try {
        const code = host.read(path);
        this.#onDisk.set(path, code.length > MAX_LENGTH ? null : this.#fileOf(path, code));
      } catch {
        this.#onDisk.set(path, null);
      }
    return this.#onDisk.get(path)!;
  }

  load(specifier: string, importer: string, host: Host): Loading<File | null> {
    const key = `${importer}\0${specifier}`;
    if (!this.#imports.has(key)) {
      const found = host.resolve(specifier, importer).catch(() => undefined);
      this.#imports.set(key, loading(found.then(path => (path ? this.open(path, host) : null))));
    }
    return this.#imports.get(key)!;
  }

  index(barrel: File, host: Host): Loading<StarIndex> {
    if (!this.#indexes.has(barrel))
      this.#indexes.set(barrel, loading(this.#routesFrom(barrel, host).then(indexOf)));
    return this.#indexes.get(barrel)!;
  }

  #fileOf(path: string, code: string): File {
    if (this.#latest.get(path)?.code !== code) this.#latest.set(path, new File(path, code));
    return this.#latest.get(path)!;
  }

  async #routesFrom(barrel: File, host: Host): Promise<Route[]> {
    const routes = new Map<File, Route>([[barrel, []]]);
    // A Map's iterator also visits what is added meanwhile.
    for (const [{ stars, path }, route] of routes)
      for (const found of await Promise.all(stars.map(each => this.load(each, path, host).promise)))
        if (found && !routes.has(found)) routes.set(found, [...route, found]);
    return [...routes.values()].slice(1);
  }
}

function indexOf(routes: readonly Route[]): StarIndex {
  const index = new Map<string, Route[]>();
  for (const route of routes)
    for (const word of new Set(route.at(-1)!.code.match(/[\p{ID_Continue}$]+/gu))) {
      if (!index.has(word)) index.set(word, []);
      index.get(word)!.push(route);
    }
  return index;
}

/** One module's view of the graph. What is not loaded yet counts as unknown, until it is asked for again. */
export class Imports {
  /** The files that the answers rest on. */
  readonly consulted = new Set<string>();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #graph: ModuleGraph;
  readonly #host: Host;

  constructor(graph: ModuleGraph, host: Host) {
    this.#graph = graph;
    this.#host = host;
  }

  find(specifier: string, importer: string): File | null | undefined {
    return this.#resultOf(this.#graph.load(specifier, importer, this.#host));
  }

  onDisk(path: string): File | null {
    return this.#graph.open(path, this.#host);
  }

  /** The files that may give a name to a barrel's `export *`. */
  behindStars(barrel: File, name: string): readonly Route[] {
    const index = barrel.stars.length
      ? this.#resultOf(this.#graph.index(barrel, this.#host))
      : undefined;
    return index?.get(name) ?? [];
  }

  /** Waits for all that was asked for. Gives `false` if nothing was missing. */
  async catchUp(): Promise<boolean> {
    const pending = [...this.#pending];
    this.#pending.clear();
    await Promise.all(pending);
    return pending.length > 0;
  }

  #resultOf<Result>({ promise, result }: Loading<Result>): Result | undefined {
    if (result === undefined) this.#pending.add(promise);
    return result;
  }
}
