// The names under which the project's modules export a shared pattern, or a part of ts-pattern. Each is a route.

import { dirname, resolve } from 'node:path';
import { isRelative } from '../../../source/files/paths';
import type { Link } from '../../../source/modules/links';
import type { Binding } from '../../../source/syntax/scopes';
import { THEIRS } from '../knowledge/origin';
import { type Destinations } from './destinations';

export type Target = Binding | typeof THEIRS;

export interface Route {
  /** The name of an export, and those of the namespaces in it. It is empty for the thing itself. */
  readonly path: readonly string[];
  readonly target: Target;
}

/** Namespaces may hold each other in a circle, so routes are cut at this length. A shorter route matches more, which is safe. */
const MOST_NAMES = 4;

export const patternsOn = (routes: readonly Route[]): Binding[] => [
  ...new Set(routes.flatMap(({ target }) => (target === THEIRS ? [] : target))),
];

/** The routes that are left once some members have been read. */
const below = (routes: readonly Route[], names: readonly string[]): Route[] =>
  routes
    .filter(({ path }) => path.every((name, index) => (names[index] ?? name) === name))
    .map(({ path, target }) => ({ path: path.slice(names.length), target }));

export class Routes {
  /** How many there are. The search ends when a round adds none. */
  size = 0;
  readonly #byFile = new Map<string, Route[]>();
  readonly #commonJs = new Set<string>();
  /** Those of all files, without repeats. */
  readonly #all: Route[] = [];

  constructor(readonly destinations: Destinations) {}

  get all(): readonly Route[] {
    return this.#all;
  }

  get hasCommonJs(): boolean {
    return this.#commonJs.size > 0;
  }

  add(file: string, { path: names, target }: Route, isCommonJs: boolean): void {
    const route = { path: names.slice(0, MOST_NAMES), target };
    const isSame = (other: Route): boolean =>
      other.target === target && other.path.join() === route.path.join();
    if (this.inFile(file).some(isSame)) return;
    this.#byFile.set(file, [...this.inFile(file), route]);
    if (!this.#all.some(isSame)) this.#all.push(route);
    if (isCommonJs) this.#commonJs.add(file);
    this.size++;
  }

  inFile(file: string | undefined): readonly Route[] {
    return this.#byFile.get(file!) ?? [];
  }

  /** What an import, with the members that are read from it, may be or hold. */
  through({ specifier, path }: Link, importer: string): Route[] {
    if (!this.size) return [];
    const { file, mayBeAny } = this.destinations.of(specifier, importer);
    const routes = mayBeAny ? this.#all : this.inFile(file);
    // The default export of CommonJS, and so perhaps of a build, is the whole module.
    const mayBeWhole = mayBeAny ? path.length > 1 || this.hasCommonJs : this.#commonJs.has(file!);
    const found = [
      ...below(routes, path),
      ...(path[0] === 'default' && mayBeWhole ? below(routes, path.slice(1)) : []),
    ];
    // Namespaces of unknown modules would otherwise multiply each other's routes.
    return mayBeAny ? found.map(route => ({ ...route, path: route.path.slice(0, 1) })) : found;
  }

  /** For a name without a declaration, which a tool such as Nuxt may import from any module. */
  underName(names: readonly string[]): Route[] {
    return below(this.#all, names);
  }

  /** For a path of which only the start is known, such as a glob. */
  startingWith(start: string, importer: string): Route[] {
    if (!isRelative(start)) return [...this.#all];
    const prefix = resolve(dirname(importer), start);
    return [...this.#byFile].flatMap(([file, routes]) => (file.startsWith(prefix) ? routes : []));
  }
}
