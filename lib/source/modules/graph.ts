// The other modules of one build. Each is resolved, read and parsed once, and only if it is asked for.

import { unlessItThrows } from '../../support/unless-it-throws';
import { isDeclarations } from '../files/paths';
import { importsPackage, PACKAGE } from '../glance';
import { EXPORT_NAMES } from '../our-names';
import { parseModule, type SourceModule } from '../syntax/parse';
import { withoutLargeBlocks } from '../values/declarations';
import type { Export, Exports } from './export-table';
import { exportsOf } from './exports';
import { declarationsFor } from './packages';

export interface Host {
  /** The file that an import leads to, if it is a script that the build takes in as it is on disk. */
  resolve(specifier: string, importer: string): string | undefined | Promise<string | undefined>;
  read(file: string): string;
  /** Tells apart the copies of this package. It gives the one that a file would import. */
  packageFor(file: string): string | undefined;
}

/** A larger file is a whole library in one bundle, and takes seconds to parse. */
const MAX_LENGTH = 2_000_000;

const STAR =
  /export\s*\*\s*from|export_?star|reExport|defineProperty\(exports, \w|exports = require/i;

export class File {
  #parsed: [SourceModule, Exports] | null | undefined;
  #stars: readonly string[] | undefined;

  constructor(
    readonly path: string,
    readonly code: string,
  ) {}

  /** `null` if it cannot be parsed. The host will say why. */
  get parsed(): [SourceModule, Exports] | null {
    if (this.#parsed !== undefined) return this.#parsed;
    const module = unlessItThrows(() => parseModule(this.code, this.path));
    return (this.#parsed = module ? [module, exportsOf(module)] : null);
  }

  get stars(): readonly string[] {
    return (this.#stars ??= (STAR.test(this.code) && this.parsed?.[1].stars) || []);
  }

  /** All the names that it could export itself. */
  words(): Set<string> {
    const ours = STAR.test(this.code) && importsPackage(this.code) ? EXPORT_NAMES : [];
    return new Set([...(this.code.match(/[\p{ID_Continue}$]+/gu) ?? []), ...ours]);
  }
}

/** The barrels that lead to a file, and then the file. */
type Route = readonly File[];

/** For each word, the files behind a barrel's `export *` that hold it. This spares parsing the others. */
type StarIndex = ReadonlyMap<string, readonly Route[]>;

/** `null` for what cannot be found or read. That proves nothing, and is the host's to report. */
type Found = File | null;

export class ModuleGraph {
  readonly indexes = new Map<File, StarIndex>();
  readonly #onDisk = new Map<string, Found>();
  /** The latest text of each file, from the disk or from the host. Where the two are the same, so is the parse. */
  readonly #latest: Map<string, File>;
  readonly #imports = new Map<string, Found | Promise<unknown>>();

  /** Reuses the parsed files of an earlier graph, but nothing that could be out of date. */
  constructor(earlier?: ModuleGraph) {
    this.#latest = earlier ? earlier.#latest : new Map<string, File>();
  }

  /** Throws the parser's error. */
  parse(code: string, path: string): SourceModule {
    return this.#fileOf(path, code).parsed?.[0] ?? parseModule(code, path);
  }

  /** Frees the text and the tree of a file, unless another module has imported it. */
  release(path: string): void {
    if (!this.#onDisk.has(path)) this.#latest.delete(path);
  }

  open(path: string, host: Host): Found {
    if (!this.#onDisk.has(path)) {
      const code = textOf(path, host);
      this.#onDisk.set(path, code === undefined ? null : this.#fileOf(path, code));
    }
    return this.#onDisk.get(path)!;
  }

  hasChanged(path: string, host: Pick<Host, 'read'>): boolean {
    return this.#onDisk.get(path)?.code !== textOf(path, host);
  }

  /** Gives a promise until the host has answered. */
  load(
    specifier: string,
    importer: string,
    host: Host,
    wantsTypes: boolean,
  ): Found | Promise<unknown> {
    const key = `${importer}\0${specifier}\0${wantsTypes}`;
    const settle = (path: string | undefined): unknown =>
      this.#imports.set(key, path ? this.open(path, host) : null);
    if (!this.#imports.has(key)) {
      const answer = wantsTypes
        ? declarationsFor(specifier, importer)
        : host.resolve(specifier, importer);
      if (typeof answer !== 'object') settle(answer);
      else this.#imports.set(key, answer.catch(() => undefined).then(settle));
    }
    return this.#imports.get(key)!;
  }

  #fileOf(path: string, code: string): File {
    if (this.#latest.get(path)?.code !== code) this.#latest.set(path, new File(path, code));
    return this.#latest.get(path)!;
  }
}

function textOf(path: string, host: Pick<Host, 'read'>): string | undefined {
  const text = unlessItThrows(() => host.read(path));
  const code = text && isDeclarations(path) ? withoutLargeBlocks(text) : text;
  return code && code.length > MAX_LENGTH ? undefined : code;
}

function indexOf(routes: readonly Route[]): StarIndex {
  const index = new Map<string, Route[]>();
  for (const route of routes)
    for (const word of route.at(-1)!.words()) {
      if (!index.has(word)) index.set(word, []);
      index.get(word)!.push(route);
    }
  return index;
}

export interface Exported {
  readonly module: SourceModule;
  /** There is none if the module's text does not tell what it exports under the name. */
  readonly entry: Export | undefined;
}

/** One module's view of the graph. What is not loaded yet counts as unknown, until it is asked for again. */
export class Imports {
  /** The files that the answers rest on. */
  readonly consulted = new Set<string>();
  readonly #pending = new Set<Promise<unknown>>();
  /** The barrels whose files are not all loaded yet. */
  readonly #incomplete = new Set<File>();

  constructor(
    private readonly graph: ModuleGraph,
    private readonly host: Host,
  ) {}

  /** Returns `undefined` until the host has answered. */
  find(
    specifier: string,
    importer: string,
    wantsTypes = isDeclarations(importer),
  ): Found | undefined {
    const found =
      specifier === PACKAGE ? null : this.graph.load(specifier, importer, this.host, wantsTypes);
    if (!(found instanceof Promise)) return found;
    this.#pending.add(found);
    return undefined;
  }

  onDisk(path: string): Found {
    return this.graph.open(path, this.host);
  }

  haveOnePackage(first: string, second: string): boolean {
    return first === second || this.host.packageFor(first) === this.host.packageFor(second);
  }

  /**
   * Where a file, or one behind its `export *`, gets a name from. It gives nothing if no file has the name,
   * or if two have it, since then only the host can tell which counts.
   */
  exported(file: File, name: string): Exported | undefined {
    const has = (each: File): boolean => !!each.parsed?.[1].named.has(name);
    this.consulted.add(file.path);
    // A barrel on the way that has the name itself hides what lies behind it.
    const routes = has(file)
      ? [[file]]
      : this.#behindStars(file, name).filter(
          route => has(route.at(-1)!) && !route.slice(0, -1).some(has),
        );
    for (const { path } of routes.flat()) this.consulted.add(path);
    if (routes.length !== 1) return undefined;
    const [module, { named }] = routes[0].at(-1)!.parsed!;
    return { module, entry: named.get(name) };
  }

  /** The files that may give a name to a barrel's `export *`. */
  #behindStars(barrel: File, name: string): readonly Route[] {
    if (name === 'default') return [];
    const { indexes } = this.graph;
    if (!indexes.has(barrel) && !this.#incomplete.has(barrel)) {
      const routes = this.#routesFrom(barrel);
      if (!this.#incomplete.has(barrel)) indexes.set(barrel, indexOf(routes));
    }
    return indexes.get(barrel)?.get(name) ?? [];
  }

  /** Waits for all that was asked for. Gives `false` if nothing was missing. */
  async catchUp(): Promise<boolean> {
    const pending = [...this.#pending];
    this.#pending.clear();
    this.#incomplete.clear();
    await Promise.all(pending);
    return pending.length > 0;
  }

  #routesFrom(barrel: File): Route[] {
    const routes = new Map<File, Route>([[barrel, []]]);
    // A Map's iterator also visits what is added meanwhile.
    for (const [{ stars, path }, route] of routes)
      for (const found of stars.map(specifier => this.find(specifier, path)))
        if (found === undefined) this.#incomplete.add(barrel);
        else if (found && !routes.has(found)) routes.set(found, [...route, found]);
    return [...routes.values()].slice(1);
  }
}
