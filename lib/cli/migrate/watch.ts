// Under which names a module hands on ts-pattern, or a pattern that is made with it.

import { exportsOf } from '../../compiler/resolve/exports';
import { rootOf } from '../../compiler/syntax/nodes';
import { isTheirs } from './knowledge/modules';
import { THEIR_EXPORTS } from './knowledge/their-api';
import type { Source } from './source';
import { stemOf, type Survey, type Watched } from './survey';

export function watchExports(
  { module }: Source,
  { shared, aliases, mentions }: Survey,
  watched: Watched,
): void {
  const add = (name: string): unknown => watched.names.add(name) && watched.exported.add(name);
  for (const { name } of shared) watched.names.add(name);
  const used = mentions
    .filter(({ origin }) => origin.kind === 'shared')
    .map(({ node }) => module.scopes.bindingOf(rootOf(node)));
  const held = new Set([...shared, ...aliases, ...used]);
  const { named, stars } = exportsOf(module);
  if (stars.some(isTheirs)) THEIR_EXPORTS.forEach(add);
  for (const [name, entry] of named) {
    if (!entry) continue;
    const binding = 'node' in entry && module.scopes.bindingOf(entry.node);
    const leads =
      'node' in entry
        ? !!binding && held.has(binding)
        : isTheirs(entry.from) || watched.exported.has(entry.name ?? '');
    if (!leads) continue;
    // Who imports a default names it freely.
    if (name !== 'default') add(name);
    watched.stems.add(stemOf(module.file));
  }
}
