// The project's modules and those of its packages, as the compiler finds and reads them.

import type { Node } from '@babel/types';
import { readText } from '../../../source/files/text-files';
import { Imports, ModuleGraph } from '../../../source/modules/graph';
import { NodeRules } from '../../../source/modules/node-rules';
import { packageFor } from '../../../source/modules/packages';
import type { SourceModule } from '../../../source/syntax/parse';
import type { Known } from '../../../source/values/known';
import { Resolver } from '../../../source/values/resolver';
import { unlessItThrows } from '../../../support/unless-it-throws';
import { THEIRS } from './origin';

export const isTheirs = (specifier: string): boolean =>
  /^(npm:|jsr:@gabriel\/|https?:\/\/\S*\/)?ts-pattern(@[^/]*)?(\/|$)/.test(specifier);

/** Whether a package needs ts-pattern at run time. */
export function dependsOnTheirs(specifier: string, importer: string): boolean {
  const manifest = unlessItThrows(() => packageFor(specifier, importer)?.manifest);
  return THEIRS in { ...manifest?.dependencies, ...manifest?.peerDependencies };
}

export class Modules {
  readonly rules = new NodeRules();
  readonly graph = new ModuleGraph();
  readonly imports = new Imports(this.graph, {
    resolve: (specifier, importer) =>
      isTheirs(specifier) ? undefined : this.rules.resolve(specifier, importer),
    read: file => readText(file).text,
    packageFor: () => undefined,
  });
  readonly #resolvers = new WeakMap<SourceModule, Resolver>();

  /** What the compiler can prove, which includes enums as any tool writes them out. */
  known(node: Node, module: SourceModule): Known | undefined {
    const trust = { trustConstants: true, readsValues: true };
    const resolver = this.#resolvers.get(module) ?? new Resolver(module, this.imports, trust);
    this.#resolvers.set(module, resolver);
    return resolver.evaluate(node);
  }
}
