// Finds a module by Node's rules and `tsconfig` paths, for hosts that have no resolver to offer. These hosts differ in
// which file they prefer, so an import that could mean two files leads to neither.

import { createPathsMatcher, getTsconfig, type Cache } from 'get-tsconfig';
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { exports as exportsOf, imports as importsOf } from 'resolve.exports';
import { unlessItThrows } from '../../support/unless-it-throws';
import { isDependency, isRelative, isTypeScript } from '../files/paths';
import { manifestIn, packageFor } from './packages';

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs', '.mts', '.cts'];
/** Metro picks among `kind.ios.ts`, `kind.native.ts` and `kind.ts`. */
const PLATFORM = /^\.(ios|android|native|web|macos|windows|visionos|tv|kepler)\./;

const ENVIRONMENTS = [{}, { browser: true, conditions: ['react-native', 'bun', 'development'] }];

export class NodeRules {
  readonly #configs: Cache = new Map();
  readonly #matchers = new Map<string, ((specifier: string) => string[]) | null>();
  readonly #listings = new Map<string, readonly string[]>();

  /** A broken manifest or configuration leads nowhere. The host will report it. */
  resolve(specifier: string, importer: string): string | undefined {
    const files = [...new Set(unlessItThrows(() => this.#candidates(specifier, importer)))];
    // Beside what tsc has written, JavaScript imports JavaScript.
    const scripts = isTypeScript(importer) ? [] : files.filter(file => !isTypeScript(file));
    const [only, other] = scripts.length ? scripts : files;
    return only && !other ? unlessItThrows(() => realpathSync(only)) : undefined;
  }

  #candidates(specifier: string, importer: string): string[] {
    if (isRelative(specifier) || isAbsolute(specifier))
      return this.#at(resolve(dirname(importer), specifier));
    for (const path of this.#mapped(specifier, importer)) {
      const files = this.#at(path);
      if (files.length) return files;
    }
    return this.#inPackage(specifier, importer);
  }

  #mapped(specifier: string, importer: string): string[] {
    const folder = dirname(importer);
    if (!this.#matchers.has(folder)) {
      const config =
        !isDependency(importer) &&
        (getTsconfig(folder, 'tsconfig.json', this.#configs) ??
          getTsconfig(folder, 'jsconfig.json', this.#configs));
      this.#matchers.set(folder, config ? createPathsMatcher(config) : null);
    }
    return this.#matchers.get(folder)?.(specifier) ?? [];
  }

  #inPackage(specifier: string, importer: string): string[] {
    const found = packageFor(specifier, importer);
    if (!found) return [];
    const { folder, manifest, subpath } = found;
    const isOwn = specifier.startsWith('#');
    if (!isOwn && !manifest.exports) return this.#at(join(folder, subpath));
    const targetsFor = (options: object): string[] =>
      (isOwn ? importsOf(manifest, specifier, options) : exportsOf(manifest, subpath, options)) ||
      [];
    return ENVIRONMENTS.flatMap(options => {
      const [target] =
        unlessItThrows(() => targetsFor(options)) ?? targetsFor({ ...options, require: true });
      return this.#candidates(target, join(folder, 'package.json'));
    });
  }

  /** The files that a path could mean. */
  #at(path: string): string[] {
    const files = this.#withEndings(path);
    if (files.length) return files;
    const manifest = manifestIn(path);
    const entries = ['main', 'react-native', 'browser'].map(field => manifest?.[field] as unknown);
    // As a table, these fields replace single files.
    if (entries.some(entry => typeof entry === 'object')) return [];
    const [main = 'index', ...others] = entries as (string | undefined)[];
    return [main, ...others.filter(entry => entry !== undefined)].flatMap(entry => [
      ...this.#withEndings(join(path, entry)),
      ...this.#withEndings(join(path, entry, 'index')),
    ]);
  }

  #withEndings(path: string): string[] {
    const [folder, name] = [dirname(path), basename(path)];
    const [, stem = name, kind = ''] = /^(.*)\.([cm]?)[jt]sx?$/.exec(name) ?? [];
    const endings =
      stem === name
        ? EXTENSIONS
        : [name.slice(stem.length), ...(isTypeScript(name) ? [] : [`.${kind}ts`, `.${kind}tsx`])];
    const found = this.#list(folder)
      .filter(entry => entry.startsWith(stem))
      .map(entry => entry.slice(stem.length));
    if (found.some(ending => PLATFORM.test(ending))) throw new Error('It depends on the platform.');
    return endings.filter(each => found.includes(each)).map(each => join(folder, stem + each));
  }

  #list(folder: string): readonly string[] {
    if (!this.#listings.has(folder)) {
      const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
      const entries = isFolder ? readdirSync(folder, { withFileTypes: true }) : [];
      const names = entries.filter(entry => !entry.isDirectory()).map(({ name }) => name);
      this.#listings.set(folder, names);
    }
    return this.#listings.get(folder)!;
  }
}
