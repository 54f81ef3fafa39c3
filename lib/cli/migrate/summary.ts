// What `migrate` says at its end.

import { shown } from '../../source/files/paths';
import { PACKAGE } from '../../source/glance';
import { THEIRS } from './knowledge/origin';
import type { Outcome } from './outcome';
import { rangeIn } from './packages';
import type { Assumption } from './patterns/context';
import { patternsOn } from './reach/routes';

const ASSUMPTIONS: Record<Assumption, string> = {
  constant:
    'Taken for enums or constants, since their values could not be read. A function among them needs same(…)',
  guard: 'Taken for guards by their names, since their declarations could not be read',
  oneArgument:
    'Taken to read only their first argument, since their declarations could not be read. The second is now an object of bindings',
  noPromise:
    'Taken to be functions that give no promise. ts-pattern took a promise for true, and qo-match throws for it',
  typesHold:
    'Taken to get only values of their types. For -0, or for a string or a function in place of an object, exhaustive() threw, and a clause may now match',
};

const MOST_LISTED = 5;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function listed(paths: readonly string[]): string {
  const more = paths.length - MOST_LISTED;
  return paths.slice(0, MOST_LISTED).map(shown).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function assumptionsIn({ units }: Outcome): string[] {
  const made = units.flatMap(({ reason, notes }) => (reason ? [] : notes.assumptions));
  return Object.entries(ASSUMPTIONS).flatMap(([kind, text]) => {
    const own = made.filter(each => each.kind === kind);
    const items = own.map(({ name, place }) =>
      [place, name?.replace(/\s+/g, ' ')].filter(Boolean).join(': '),
    );
    const sorted = [...new Set(items)].sort(new Intl.Collator('en', { numeric: true }).compare);
    return own.length ? `${text}:\n  ${sorted.join(own[0].place ? '\n  ' : ', ')}` : [];
  });
}

/** The nearest manifest of each file, if neither it nor one above it names the package. */
function manifestsLacking({ changed, project }: Outcome): string[] {
  const lacking = changed.flatMap(({ path }) => {
    const manifests = project.packages.above(path);
    return manifests.some(each => rangeIn(each, PACKAGE))
      ? []
      : (manifests[0]?.path ?? 'package.json');
  });
  return [...new Set(lacking)].sort();
}

/** Code outside the repository cannot be searched. */
function adviceOnPublishing({ units, project }: Outcome): string[] {
  const exported = new Set(patternsOn(project.routes.all).map(({ path }) => path.node));
  const published = units
    .filter(({ node, reason }) => !reason && exported.has(node))
    .flatMap(({ source }) => project.packages.above(source.module.file).slice(0, 1))
    .filter(manifest => manifest.name && !manifest.private && (manifest.main || manifest.exports));
  return [...new Set(published)].map(
    ({ path }) =>
      `The package of ${shown(path)} is not private, and exported patterns in it have moved. If it publishes them, its users must move too.`,
  );
}

function adviceOnRemoving({ changed, stillUsing, project }: Outcome): string {
  const [unlisted, failed] = [project.unlistedUsers, project.files.failed].map(each => [
    ...each.keys(),
  ]);
  if (stillUsing.length) return `Keep ${THEIRS}: it is still imported by ${listed(stillUsing)}.`;
  if (failed.length) return `Keep ${THEIRS} for now: ${listed(failed)} could not be read.`;
  if (unlisted.length)
    return `Keep ${THEIRS} for now: it is still imported by ${listed(unlisted)}, which git does not list. Build again what is built, and name the others to migrate.`;
  return `Nothing imports ${THEIRS} ${changed.length ? 'any more, so you can remove it' : 'here'}.`;
}

function adviceOn(outcome: Outcome): string[] {
  const lacking = manifestsLacking(outcome);
  return [
    ...(outcome.hasUnknownVersion
      ? [`${THEIRS} is neither installed nor in a package.json, so it was taken to be version 5.`]
      : []),
    ...adviceOnPublishing(outcome),
    ...(lacking.length
      ? [`Install ${PACKAGE} as a dependency in ${lacking.map(shown).join(', ')}.`]
      : []),
    adviceOnRemoving(outcome),
    ...(outcome.changed.length
      ? ['Then run your formatter, your type checker and your tests.']
      : []),
  ];
}

export function summarise(outcome: Outcome, isDryRun: boolean): string {
  const { units, leftovers, changed } = outcome;
  const sites = units.filter(({ kind }) => kind === 'chain' || kind === 'test');
  const moved = sites.filter(({ reason }) => !reason).length;
  const shared = units.filter(({ kind, reason }) => kind === 'shared' && !reason).length;
  const count = `${isDryRun ? 'Would move' : 'Moved'} ${moved} of ${counted(sites.length, 'site')}${shared ? ` and ${counted(shared, 'shared pattern')}` : ''}, in ${counted(changed.length, 'file')}.`;
  const left = leftovers.map(({ file, line, reason }) => `${shown(file)}:${line}: ${reason}`);
  const paragraphs = [
    [count],
    left.length ? ['Left to you:', ...new Set(left)] : [],
    assumptionsIn(outcome),
    adviceOn(outcome),
  ];
  return paragraphs.flatMap(lines => (lines.length ? lines.join('\n') : [])).join('\n\n');
}
