// Finds the code that stays as it is and may reach a shared pattern. Such a pattern must stay too: ts-pattern
// would take one of ours for an object, and never match.

import type { Node } from '@babel/types';
import { shown } from '../../../source/files/paths';
import { isWithin } from '../../../source/syntax/nodes';
import type { Binding } from '../../../source/syntax/scopes';
import type { Origin } from '../knowledge/origin';
import type { Project } from '../project';
import type { Source } from '../source';
import { patternsBehindUse, type Mention } from '../survey';
import { originOfUse } from '../unfollowed-sites';
import type { Unit } from '../units';
import { hasOpenPart } from './open-parts';
import { patternsOn } from './routes';

export interface Hold {
  readonly patterns: readonly Binding[];
  readonly reason: string;
}

export const usedAt = (place: string): string =>
  `This pattern is also used at ${place}, which stays. Move the two together.`;

const reachedFrom = (place: string, why: string): string =>
  `This pattern is exported, and may be used at ${place}, ${why}. Move that first, or move the two by hand.`;

const patternAt = (origin: Origin | undefined): Binding[] =>
  origin?.kind === 'shared' ? [origin.binding] : [];

/** These leave a pattern as it is, or only hand it on under a name whose users are searched for. */
function isHarmless({ node, origin }: Mention, source: Source): boolean {
  if (source.parentOf(node).type === 'TSTypeQuery')
    return origin.kind === 'shared' || !source.specifiers.length;
  // Whoever imports a default names it freely, and frameworks load it by the file's name.
  const { named } = source.exports;
  return [...named].some(
    ([name, entry]) => name !== 'default' && entry && 'node' in entry && entry.node === node,
  );
}

const isExportedByNamespace = ({ path }: Binding): boolean =>
  path.parent!.parent!.node.type === 'ExportNamedDeclaration' &&
  path.parent!.parent!.parent!.node.type !== 'Program';

function* holdsOfDefault(source: Source, { routes }: Project): Generator<Hold> {
  const { file, program, code } = source.module;
  const patterns = patternsOn(routes.inFile(file).filter(({ path }) => path[0] === 'default'));
  const statement = program.body.find(
    each => /^Export/.test(each.type) && /\bdefault\b/.test(code.slice(each.start!, each.end!)),
  );
  if (patterns.length) yield { patterns, reason: usedAt(source.placeOf(statement ?? program)) };
}

/** It also ties each unit to the patterns that its names may be, besides those that they were followed to. */
function* holdsInModule(source: Source, units: readonly Unit[], project: Project): Generator<Hold> {
  const { mentions, shared } = project.surveys.get(source)!;
  const claims = units.flatMap(unit =>
    [...unit.notes.claimed].map((node): [Node, Unit] => [node, unit]),
  );
  for (const mention of mentions) {
    const { node, origin, reached } = mention;
    const patterns = [...patternAt(origin), ...reached];
    if (!patterns.length || isHarmless(mention, source)) continue;
    // The mention takes in a method, as in `pattern.optional`.
    const user =
      origin.kind === 'shared' && claims.find(([claimed]) => isWithin(claimed, node))?.[1];
    if (user) for (const pattern of reached) user.notes.ties.add(pattern);
    else yield { patterns, reason: usedAt(source.placeOf(node)) };
  }
  for (const use of source.outsideUses) {
    const patterns = [
      ...patternAt(originOfUse(use, source, project.tracer)),
      ...patternsBehindUse(use, source, project.routes),
    ];
    if (patterns.length)
      yield { patterns, reason: usedAt(source.placeOf(source.markAt(use.position))) };
  }
  yield* holdsOfDefault(source, project);
  yield {
    patterns: shared.filter(isExportedByNamespace),
    reason:
      'This pattern is exported by a namespace, whose users are not followed. Export it from the module, and run this again.',
  };
  if (source.module.scopes.hasEval)
    yield {
      patterns: shared,
      reason: 'The module calls eval, which could use this pattern. Move it by hand.',
    };
}

/** The places where ts-pattern may be given any pattern. */
function* openPlaces(
  units: readonly Unit[],
  project: Project,
): Generator<[place: string, why: string]> {
  const { surveys, unread, files, tracer } = project;
  for (const path of files.failed.keys()) yield [shown(path), 'which cannot be read'];
  for (const [path, { usesTheirs, reached }] of unread)
    if (usesTheirs && (files.listed.has(path) || reached.length))
      yield [shown(path), 'which uses ts-pattern and is not rewritten'];
  for (const unit of units)
    if (unit.reason && hasOpenPart(unit, tracer))
      yield [
        unit.source.placeOf(unit.node),
        'which stays on ts-pattern and has a part that cannot be followed',
      ];
  for (const [source, { mentions, aliases }] of surveys)
    for (const { node, origin } of mentions) {
      const isFunction =
        origin.kind === 'theirs' && /^(match|isMatching|)$/.test(origin.path.join());
      const parent = source.parentOf(node);
      const isUnderstood =
        (parent.type === 'CallExpression' && parent.callee === node) ||
        parent.type === 'ExportSpecifier' ||
        aliases.some(({ path }) => isWithin(node, path.node));
      if (isFunction && !isUnderstood)
        yield [source.placeOf(node), 'where ts-pattern is handed on'];
    }
}

export function* holdsIn(project: Project, units: readonly Unit[]): Generator<Hold> {
  for (const source of project.surveys.keys())
    yield* holdsInModule(
      source,
      units.filter(unit => unit.source === source),
      project,
    );
  for (const [path, { reached }] of project.unread)
    yield { patterns: reached, reason: usedAt(shown(path)) };

  const exported = patternsOn(project.routes.all);
  const [open] = exported.length ? openPlaces(units, project) : [];
  if (open) yield { patterns: exported, reason: reachedFrom(...open) };
}
