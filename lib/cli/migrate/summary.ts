// What `migrate` says at its end.

import { shown } from '../../source/files/paths';
import { PACKAGE } from '../../source/glance';
import { ADVICE, ASSUMPTIONS } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import type { Outcome } from './outcome';
import { rangeIn } from './packages';
import { patternsOn } from './reach/routes';

/** What `--json` prints. */
export interface Summary {
  readonly sites: number;
  readonly movedSites: number;
  readonly movedPatterns: number;
  readonly changedFiles: readonly string[];
  readonly left: readonly (Reason & { file: string; line: number })[];
  readonly assumptions: readonly (Reason & { items: readonly string[] })[];
  readonly advice: readonly string[];
}

const MOST_LISTED = 5;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function listed(paths: readonly string[]): string {
  const more = paths.length - MOST_LISTED;
  return paths.slice(0, MOST_LISTED).map(shown).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Each has a list of names, or of places with a name. */
function assumptionsIn({ units }: Outcome): Summary['assumptions'] {
  const made = units.flatMap(({ reason, notes }) => (reason ? [] : notes.assumptions));
  return Object.entries(ASSUMPTIONS).flatMap(([code, message]) => {
    const all = made
      .filter(({ kind }) => kind === code)
      .map(({ name, place }) => [place, name?.replace(/\s+/g, ' ')].filter(Boolean).join(': '));
    const items = [...new Set(all)].sort(new Intl.Collator('en', { numeric: true }).compare);
    return items.length ? { code, message, items } : [];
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
  return [...new Set(published)].map(({ path }) => ADVICE.published(shown(path)));
}

function adviceOnRemoving({ changed, stillUsing, project }: Outcome): string {
  const [unlisted, failed] = [project.unlistedUsers, project.files.failed].map(each => [
    ...each.keys(),
  ]);
  if (stillUsing.length) return ADVICE.stillImported(listed(stillUsing));
  if (failed.length) return ADVICE.unreadable(listed(failed));
  if (unlisted.length) return ADVICE.importedByUnlisted(listed(unlisted));
  return changed.length ? ADVICE.canRemove() : ADVICE.neverImported();
}

function adviceOn(outcome: Outcome): string[] {
  const lacking = manifestsLacking(outcome).map(shown).join(', ');
  const unversioned = listed(outcome.ofUnknownVersion);
  return [
    ...(unversioned ? [ADVICE.unknownVersion(unversioned)] : []),
    ...adviceOnPublishing(outcome),
    ...(lacking ? [ADVICE.install(lacking)] : []),
    adviceOnRemoving(outcome),
    ...(outcome.changed.length ? [ADVICE.runChecks()] : []),
  ];
}

export function summaryOf(outcome: Outcome): Summary {
  const { units, leftovers, changed } = outcome;
  const sites = units.filter(({ kind }) => kind === 'chain' || kind === 'test');
  return {
    sites: sites.length,
    movedSites: sites.filter(({ reason }) => !reason).length,
    movedPatterns: units.filter(({ kind, reason }) => kind === 'shared' && !reason).length,
    changedFiles: changed.map(({ path }) => shown(path)),
    left: leftovers.map(({ file, line, reason }) => ({ file: shown(file), line, ...reason })),
    assumptions: assumptionsIn(outcome),
    advice: adviceOn(outcome),
  };
}

export function printSummary(summary: Summary, isDryRun: boolean): string {
  const { sites, movedSites, movedPatterns, changedFiles, left, assumptions, advice } = summary;
  const patterns = movedPatterns ? ` and ${counted(movedPatterns, 'shared pattern')}` : '';
  const lines = left.map(
    ({ file, line, code, message }) => `${file}:${line}: ${message} [${code}]`,
  );
  const paragraphs = [
    [
      `${isDryRun ? 'Would move' : 'Moved'} ${movedSites} of ${counted(sites, 'site')}${patterns}, in ${counted(changedFiles.length, 'file')}.`,
    ],
    lines.length ? ['Left to you:', ...new Set(lines)] : [],
    assumptions.map(
      ({ code, message, items }) =>
        `${message} [${code}]:\n  ${items.join(code.startsWith('taken-for') ? ', ' : '\n  ')}`,
    ),
    advice,
  ];
  return paragraphs.flatMap(each => (each.length ? each.join('\n') : [])).join('\n\n');
}
