// The rules are those of ts-pattern 5. In version 3, `[p]` is a list of any length, and the chains of 4 are lazy.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import intersects from 'semver/ranges/intersects';
import subset from 'semver/ranges/subset';
import validRange from 'semver/ranges/valid';
import { parse as parseYaml } from 'yaml';
import { foldersAbove, shown } from '../../source/files/paths';
import { readText } from '../../source/files/text-files';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import { unlessItThrows } from '../../support/unless-it-throws';
import { THEIRS } from './knowledge/origin';
import { dig, rangeIn, type Packages } from './packages';

const KNOWN = '5.x';
const WITH_PRERELEASES = { includePrerelease: true };

/** A range or a version, and the file that gives it. */
type Statement = readonly [range: string, file: string];

/** Deno's configuration is JSON, perhaps with comments. */
function declaredForDeno(file: string): Statement | undefined {
  for (const folder of foldersAbove(file))
    for (const name of ['deno.json', 'deno.jsonc', 'import_map.json']) {
      const path = join(folder, name);
      const text = existsSync(path) ? readText(path).text : '';
      const found = /"ts-pattern\/?"\s*:\s*"([^"]*)"/.exec(text)?.[1];
      if (found) return [found, path];
    }
  return undefined;
}

/** If the file is broken the range stays `catalog:`, which is refused by name. */
const readYaml = (path: string): unknown =>
  unlessItThrows((): unknown => parseYaml(readText(path).text));

/** pnpm and Yarn keep their catalogs in a file of their own, and Bun in the root's manifest. */
function inCatalog(name: string, file: string, packages: Packages): Statement | undefined {
  const configurations = [...foldersAbove(file)]
    .flatMap(folder => [join(folder, 'pnpm-workspace.yaml'), join(folder, '.yarnrc.yml')])
    .filter(existsSync)
    .map((path): [unknown, string] => [readYaml(path), path]);
  for (const manifest of packages.above(file))
    configurations.push([manifest, manifest.path], [manifest.workspaces, manifest.path]);
  for (const [configuration, path] of configurations) {
    const range =
      dig(configuration, 'catalogs', name, THEIRS) ??
      (name === 'default' ? dig(configuration, 'catalog', THEIRS) : undefined);
    if (typeof range === 'string' || typeof range === 'number') return [String(range), path];
  }
  return undefined;
}

function declaredFor(file: string, packages: Packages): Statement | undefined {
  const manifest = packages.above(file).find(each => rangeIn(each, THEIRS) !== undefined);
  if (!manifest) return declaredForDeno(file);
  const range = rangeIn(manifest, THEIRS)!;
  const catalog = /^catalog:(.*)/.exec(range);
  return (catalog && inCatalog(catalog[1] || 'default', file, packages)) ?? [range, manifest.path];
}

/** The `^5` of `npm:ts-pattern@^5`. */
const withoutName = (range: string): string => /ts-pattern@([^/]*)/.exec(range)?.[1] ?? range;

const isAlways5 = (range: string): boolean =>
  !!validRange(range) && subset(validRange(range)!, KNOWN, WITH_PRERELEASES);

const isNever5 = (range: string): boolean =>
  !!validRange(range) && !intersects(range, KNOWN, WITH_PRERELEASES);

/**
 * Says why a file's ts-pattern is not the known one, if it is not. `specifier` is how the file imports it.
 * It gives `null` if nothing tells the version.
 */
export function whyUnknownVersion(
  specifier: string,
  file: string,
  packages: Packages,
): Reason | undefined | null {
  const pinned = specifier.includes(`${THEIRS}@`) && withoutName(specifier);
  if (pinned) return isAlways5(pinned) ? undefined : reason('other-version', shown(file), pinned);

  const broken = packages.above(file).find(({ path }) => packages.broken.has(path))?.path;
  if (broken) return reason('broken-manifest', shown(broken), packages.broken.get(broken)!);
  const installed = packages.installed(THEIRS, file);
  const version = typeof installed?.version === 'string' ? installed.version : undefined;
  if (version && !isAlways5(version))
    return reason('other-version', shown(installed!.path), version);

  const [given, manifest] = declaredFor(file, packages) ?? [];
  if (given === undefined) return version ? undefined : null;
  const range = withoutName(given);
  if (isNever5(range)) return reason('other-version', shown(manifest!), given);
  return version || isAlways5(range)
    ? undefined
    : reason('unsure-version', shown(manifest!), given);
}
