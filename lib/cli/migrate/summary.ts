// What `migrate` says at its end.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE } from '../../source/glance';
import { foldersAbove } from '../../source/modules/node-rules';
import { shown } from '../files';
import { THEIRS } from './knowledge/origin';
import type { Outcome } from './outcome';
import type { Assumption } from './patterns/context';

const ASSUMPTIONS: Record<Assumption, string> = {
  constant:
    'Taken for enums or constants, since their values could not be read. A function among them needs same(…)',
  oneArgument:
    'Taken to read only their first argument, since their declarations could not be read',
  guard: 'Taken for guards by their names, since their declarations could not be read',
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
    const names = new Set(
      made.flatMap(([each, name]) => (each === kind ? name.replace(/\s+/g, ' ') : [])),
    );
    return names.size ? `${text}:\n  ${[...names].sort().join(', ')}` : [];
  });
}

/** The nearest manifest of each file, if neither it nor one above it names the package. */
function manifestsLacking(files: readonly string[]): string[] {
  const names = (manifest: string): boolean =>
    readFileSync(manifest, 'utf8').includes(`"${PACKAGE}"`);
  const lacking = files.flatMap(file => {
    const manifests = [...foldersAbove(file)]
      .map(folder => join(folder, 'package.json'))
      .filter(existsSync);
    return manifests.some(names) ? [] : (manifests[0] ?? 'package.json');
  });
  return [...new Set(lacking)].sort();
}

function adviceOn({ changed, stillUsing }: Outcome): string[] {
  const lacking = manifestsLacking(changed.map(({ path }) => path));
  return [
    ...(lacking.length
      ? [`Install ${PACKAGE} as a dependency in ${lacking.map(shown).join(', ')}.`]
      : []),
    stillUsing.length
      ? `Keep ${THEIRS}: it is still imported by ${listed(stillUsing)}.`
      : `Nothing imports ${THEIRS} ${changed.length ? 'any more, so you can remove it' : 'here'}.`,
    ...(changed.length ? ['Then run your formatter, your type checker and your tests.'] : []),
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
