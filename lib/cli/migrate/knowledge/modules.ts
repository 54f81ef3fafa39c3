// The project's modules and those of its packages, as the compiler finds and reads them.

import type { Node } from '@babel/types';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '../../../source/files/paths';
import { readText } from '../../../source/files/text-files';
import { Imports, ModuleGraph, type Exported, type File } from '../../../source/modules/graph';
import { NodeRules } from '../../../source/modules/node-rules';
import type { SourceModule } from '../../../source/syntax/parse';
import type { Known } from '../../../source/values/known';
import { Resolver } from '../../../source/values/resolver';
import { THEIRS } from './origin';

export const isTheirs = (specifier: string): boolean =>
  /^(npm:|jsr:@gabriel\/|https?:\/\/\S*\/)?ts-pattern(@[^/]*)?(\/|$)/.test(specifier);

/** Whether a package needs ts-pattern at run time. */
export function dependsOnTheirs(specifier: string, importer: string): boolean {
  const name = /^(@[^/]+\/)?[^/.][^/]*/.exec(specifier)?.[0];
  const manifest =
    name &&
    [...foldersAbove(importer)]
      .map(folder => join(folder, 'node_modules', name, 'package.json'))
      .find(existsSync);
  return (
    !!manifest &&
    new RegExp(`"(peerD|d)ependencies":[^}]*"${THEIRS}"`).test(readFileSync(manifest, 'utf8'))
  );
}

export class Modules {
  readonly rules = new NodeRules();
  readonly #graph = new ModuleGraph();
  readonly #imports: Imports;
  readonly #resolvers = new WeakMap<SourceModule, Resolver>();

  constructor() {
    this.#imports = new Imports(this.#graph, {
      resolve: (specifier, importer) =>
        isTheirs(specifier) ? undefined : this.rules.resolve(specifier, importer),
      declarations: (specifier, importer) =>
        isTheirs(specifier) ? undefined : this.rules.declarations(specifier, importer),
      read: file => readText(file).text,
      packageFor: () => undefined,
    });
  }

  /** Throws the parser's error. */
  parse(code: string, path: string): SourceModule {
    return this.#graph.parse(code, path);
  }

  release(path: string): void {
    this.#graph.release(path);
  }

  find(specifier: string, from: SourceModule): File | undefined {
    return this.#imports.find(specifier, from.file) ?? undefined;
  }

  exported(file: File, name: string): Exported | undefined {
    return this.#imports.exported(file, name);
  }

  /** What the compiler can prove, which takes in enums as any tool writes them out. */
  known(node: Node, module: SourceModule): Known | undefined {
    if (!this.#resolvers.has(module))
      this.#resolvers.set(
        module,
        new Resolver(module, this.#imports, { trustConstants: true, readsValues: true }),
      );
    return this.#resolvers.get(module)!.evaluate(node);
  }
}
