import { dirname, isAbsolute, relative, sep } from 'node:path';

export function* foldersAbove(file: string): Generator<string> {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    yield folder;
    if (folder === dirname(folder)) return;
  }
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** How a path is printed. */
export const shown = (path: string): string => relative('.', path) || '.';

export const isDependency = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isDeclarations = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);
export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);
