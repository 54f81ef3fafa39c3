// Adds a route for each export of a module that leads to a pattern or to ts-pattern.

import type { Node } from '@babel/types';
import { linkOf, type Link } from '../../../source/modules/links';
import { isEsModule } from '../../../source/syntax/requires';
import { isTheirs } from '../knowledge/modules';
import { THEIRS } from '../knowledge/origin';
import { THEIR_EXPORTS } from '../knowledge/their-api';
import type { Source } from '../source';
import type { Survey } from '../survey';
import type { Route, Routes } from './routes';

export function addRoutes(source: Source, { shared, aliases }: Survey, routes: Routes): void {
  const { file, scopes, program } = source.module;
  const { named, stars } = source.exports;

  function through(link: Link): Route[] {
    if (!isTheirs(link.specifier)) return routes.through(link, file);
    const paths = link.path.length ? [[]] : THEIR_EXPORTS.map(name => [name]);
    return paths.map(path => ({ path, target: THEIRS }));
  }

  function behind(node: Node): Route[] {
    const binding = scopes.bindingOf(node);
    if (!binding) return [];
    if (shared.includes(binding)) return [{ path: [], target: binding }];
    const link = linkOf(binding, scopes);
    if (link) return through(link);
    return aliases.includes(binding) ? [{ path: [], target: THEIRS }] : [];
  }

  const byName = [...named].flatMap(([name, entry]) =>
    (!entry ? [] : 'node' in entry ? behind(entry.node) : through(entry)).map(
      ({ path, target }): Route => ({ path: [name, ...path], target }),
    ),
  );
  const byStar = stars.flatMap(specifier => through({ specifier, path: [] }));
  for (const route of [...byName, ...byStar]) routes.add(file, route, !isEsModule(program));
}
