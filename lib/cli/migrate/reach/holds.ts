// Finds the code that stays as it is and may reach a shared pattern. Such a pattern must stay too: ts-pattern
// would take one of ours for an object, and never match.

import type { Node } from '@babel/types';
import { isWithin } from '../../../source/syntax/nodes';
import type { Binding } from '../../../source/syntax/scopes';
import { reason } from '../../../support/messages/migrate';
import { type Reason } from '../../../support/messages/reasons';
import type { Origin } from '../knowledge/origin';
import type { Source } from '../source';
import { patternsBehindUse, type Mention, type Survey } from '../survey';
import { originOfUse, type Surroundings } from '../unfollowed-sites';
import type { Unit } from '../units';
import { patternsOn } from './routes';

export interface Hold {
  readonly patterns: readonly Binding[];
  readonly reason: Reason;
}

export const usedAt = (place: string): Reason => reason('used-by-staying-code', place);

const patternAt = (origin: Origin | undefined): Binding[] =>
  origin?.kind === 'shared' ? [origin.binding] : [];

/** Whether a mention cannot pass the pattern to ts-pattern: it is in a type, or exports it under a name that is traced. */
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

function* holdsOfDefault(source: Source, { routes }: Surroundings): Generator<Hold> {
  const { file, program, code } = source.module;
  const patterns = patternsOn(routes.inFile(file).filter(({ path }) => path[0] === 'default'));
  const statement = program.body.find(
    each => /^Export/.test(each.type) && /\bdefault\b/.test(code.slice(each.start!, each.end!)),
  );
  if (patterns.length) yield { patterns, reason: usedAt(source.placeOf(statement ?? program)) };
}

/** It also ties each unit to the patterns that its names may be, besides those that they were followed to. */
export function* holdsInModule(
  source: Source,
  { mentions, shared }: Survey,
  units: readonly Unit[],
  project: Surroundings,
): Generator<Hold> {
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
  yield { patterns: shared.filter(isExportedByNamespace), reason: reason('exported-by-namespace') };
  if (source.module.scopes.hasEval) yield { patterns: shared, reason: reason('calls-eval') };
}
