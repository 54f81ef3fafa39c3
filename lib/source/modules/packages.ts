// Finds the package that an import names, and its `.d.ts` file.

import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { exports as exportsOf, type Package } from 'resolve.exports';
import { unlessItThrows } from '../../support/unless-it-throws';
import { foldersAbove, isDeclarations, isRelative } from '../files/paths';

/** The `@a/b` of `@a/b/c`. A path has none. */
export const packageNamed = (specifier: string): string | undefined =>
  /^(@[^/]+\/)?[^/.][^/]*/.exec(specifier)?.[0];

const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile();

export function manifestIn(folder: string): Package | undefined {
  const path = join(folder, 'package.json');
  return isFile(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Package) : undefined;
}

/** The package that an import names. A specifier with `#` names the importer's own. */
export function packageFor(
  specifier: string,
  importer: string,
): { folder: string; manifest: Package; subpath: string } | undefined {
  const name = packageNamed(specifier) ?? specifier;
  for (const above of foldersAbove(importer)) {
    const folder = specifier.startsWith('#') ? above : join(above, 'node_modules', name);
    const manifest = manifestIn(folder);
    if (manifest) return { folder, manifest, subpath: `.${specifier.slice(name.length)}` };
  }
  return undefined;
}

function typesOfPackage(specifier: string, importer: string): string[] {
  const found = packageFor(specifier, importer);
  // Prisma generates into `node_modules/.prisma`, which is a folder without a manifest.
  if (!found)
    return [...foldersAbove(importer)].map(above => join(above, 'node_modules', specifier));
  const { folder, manifest, subpath } = found;
  const targets: unknown[] = manifest.exports
    ? (exportsOf(manifest, subpath, { conditions: ['types'] }) ?? [])
    : [
        ...((subpath === '.'
          ? [manifest.types, manifest.typings, manifest.main]
          : []) as unknown[]),
        subpath,
      ];
  return targets.flatMap(target => (typeof target === 'string' ? join(folder, target) : []));
}

const declarationsAt = (path: string): string[] =>
  [
    path.replace(/(?:\.d)?\.([cm]?)[jt]s$/, '.d.$1ts'),
    `${path}.d.ts`,
    join(path, 'index.d.ts'),
  ].filter(isDeclarations);

/** The `.d.ts` file that a package names, or that lies beside a script. */
export const declarationsFor = (specifier: string, importer: string): string | undefined =>
  unlessItThrows(() => {
    const paths = isRelative(specifier)
      ? [resolve(dirname(importer), specifier)]
      : typesOfPackage(specifier, importer);
    const file = paths.flatMap(declarationsAt).find(isFile);
    return file && realpathSync(file);
  });
