// Under which names a module hands on ts-pattern, or a pattern that is made with it.

import { exportsOf } from '../../source/modules/exports';
import { nameAtSource } from '../../source/our-names';
import { nameOf, rootOf } from '../../source/syntax/nodes';
import { isTheirs } from './knowledge/modules';
import { THEIR_EXPORTS } from './knowledge/their-api';
import type { Source } from './source';
import { stemOf, type Survey, type Watched } from './survey';

export function watchExports(
  { module }: Source,
  { shared, aliases, mentions }: Survey,
  watched: Watched,
): void {
  function add(name: string, earlier = name): void {
    const { names, exported } = watched;
    names.add(name);
    exported.set(
      name,
      new Set([earlier, ...(exported.get(earlier) ?? []), ...(exported.get(name) ?? [])]),
    );
  }
  for (const { name } of shared) watched.names.add(name);
  const used = mentions
    .filter(({ origin }) => origin.kind === 'shared')
    .map(({ node }) => module.scopes.bindingOf(rootOf(node)));
  const held = new Set([...shared, ...aliases, ...used]);
  const { named, stars } = exportsOf(module);
  if (stars.some(isTheirs)) for (const name of THEIR_EXPORTS) add(name);
  for (const [name, entry] of named) {
    if (!entry) continue;
    const binding = 'node' in entry && module.scopes.bindingOf(entry.node);
    const leads =
      'node' in entry
        ? !!binding && held.has(binding)
        : isTheirs(entry.specifier) || watched.exported.has(entry.path[0] ?? '');
    if (!leads) continue;
    // Who imports a default names it freely.
    const earlier =
      'node' in entry
        ? (nameAtSource(entry.node, module.scopes) ?? nameOf(entry.node))
        : entry.path[0];
    if (name !== 'default') add(name, earlier);
    watched.stems.add(stemOf(module.file));
  }
}
