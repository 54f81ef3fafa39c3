// What the manifests say.

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { foldersAbove } from '../../source/files/paths';
import { readText } from '../../source/files/text-files';
import { dataAt } from '../../support/keys';
import { isObject } from '../../support/kinds';

export type Manifest = Readonly<Record<string, unknown>> & { readonly path: string };

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** The member at a path of some JSON. */
export function dig(json: unknown, ...keys: string[]): unknown {
  return keys.reduce((holder, key) => (isObject(holder) ? dataAt(holder, key) : undefined), json);
}

export function rangeIn(manifest: Manifest, name: string): string | undefined {
  const ranges = SECTIONS.map(section => dig(manifest, section, name));
  return ranges.find(range => typeof range === 'string');
}

export class Packages {
  /** The manifests that are no JSON, each with the parser's message. */
  readonly broken = new Map<string, string>();
  readonly #manifests = new Map<string, Manifest | undefined>();
  readonly #ownNames: ReadonlySet<unknown>;

  /** `files` are the project's own. */
  constructor(files: Iterable<string>) {
    const own = [...files].filter(file => basename(file) === 'package.json');
    this.#ownNames = new Set(own.map(file => this.#manifestIn(dirname(file))?.name));
  }

  /** The nearest comes first. */
  above(file: string): Manifest[] {
    return [...foldersAbove(file)].flatMap(folder => this.#manifestIn(folder) ?? []);
  }

  /** The copy of a package that Node would give to a file. */
  installed(name: string, file: string): Manifest | undefined {
    for (const folder of foldersAbove(file)) {
      const manifest = this.#manifestIn(join(folder, 'node_modules', name));
      if (manifest) return manifest;
    }
    return undefined;
  }

  /** Whether a package's source is in the project. */
  isOwn(name: string, importer: string): boolean {
    const isLinked = (manifest: Manifest): boolean =>
      /^(workspace|file|link|portal):(?!.*\.tgz$)/.test(rangeIn(manifest, name) ?? '');
    return this.#ownNames.has(name) || this.above(importer).some(isLinked);
  }

  /** Whether a package is known to come from elsewhere, installed or not. */
  isForeign(name: string, importer: string): boolean {
    const isKnown =
      this.above(importer).some(manifest => rangeIn(manifest, name)) ||
      this.installed(name, importer);
    return !!isKnown && !this.isOwn(name, importer);
  }

  #manifestIn(folder: string): Manifest | undefined {
    if (!this.#manifests.has(folder))
      this.#manifests.set(folder, this.#read(join(folder, 'package.json')));
    return this.#manifests.get(folder);
  }

  #read(path: string): Manifest | undefined {
    if (!existsSync(path)) return undefined;
    try {
      return { ...(JSON.parse(readText(path).text.replace(/^\uFEFF/, '')) as object), path };
    } catch (error) {
      this.broken.set(path, (error as Error).message);
      return { path };
    }
  }
}
