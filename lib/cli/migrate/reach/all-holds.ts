// Collects the reasons why shared patterns must stay, from the whole project.

import { shown } from '../../../source/files/paths';
import { isWithin } from '../../../source/syntax/nodes';
import { reason } from '../../../support/messages/migrate';
import type { Project } from '../project';
import type { Unit } from '../units';
import { holdsInModule, usedAt, type Hold } from './holds';
import { hasOpenPart } from './open-parts';
import { patternsOn } from './routes';

/** The places where ts-pattern may be given any pattern. */
function* openPlaces(units: readonly Unit[], project: Project): Generator<string> {
  const { surveys, unread, files, tracer } = project;
  for (const path of files.failed.keys()) yield shown(path);
  for (const [path, { usesTheirs, reached }] of unread)
    if (usesTheirs && (files.listed.has(path) || reached.length)) yield shown(path);
  for (const unit of units)
    if (unit.reason && hasOpenPart(unit, tracer)) yield unit.source.placeOf(unit.node);
  for (const [source, { mentions, aliases }] of surveys)
    for (const { node, origin } of mentions) {
      const isFunction =
        origin.kind === 'theirs' && /^(match|isMatching|)$/.test(origin.path.join());
      const parent = source.parentOf(node);
      const isUnderstood =
        (parent.type === 'CallExpression' && parent.callee === node) ||
        parent.type === 'ExportSpecifier' ||
        aliases.some(({ path }) => isWithin(node, path.node));
      if (isFunction && !isUnderstood) yield source.placeOf(node);
    }
}

export function* holdsIn(project: Project, units: readonly Unit[]): Generator<Hold> {
  for (const [source, survey] of project.surveys) {
    const own = units.filter(unit => unit.source === source);
    yield* holdsInModule(source, survey, own, project);
  }
  for (const holds of project.bystanders.values()) yield* holds;
  for (const [path, { reached }] of project.unread)
    yield { patterns: reached, reason: usedAt(shown(path)) };

  const exported = patternsOn(project.routes.all);
  const [open] = exported.length ? openPlaces(units, project) : [];
  if (open) yield { patterns: exported, reason: reason('may-be-used', open) };
}
