// What a file may reach, going by its text alone. This picks the files that are worth parsing, and it is the
// whole answer for those that cannot be parsed.

import { THEIRS } from '../knowledge/origin';
import { looksLikeSpecifier } from './destinations';
import type { Route, Routes } from './routes';

const PREFIX = String.raw`(?:npm:|jsr:@gabriel/|https?://[^'"\s]*/)?`;

const IMPORTS_THEIRS = new RegExp(
  String.raw`(?:from|import|require|mock|Actual)\s*\(?\s*['"\x60]${PREFIX}${THEIRS}[/@'"\x60]`,
);

/** Such as a setting that has a tool import it automatically. */
const NAMES_THEIRS = new RegExp(String.raw`['"]${PREFIX}${THEIRS}[/@'"]`);

/** Each gives a position, or -1. */
export const importOfTheirs = (text: string): number =>
  text.includes(THEIRS) ? text.search(IMPORTS_THEIRS) : -1;

export const namesTheirs = (text: string): boolean =>
  importOfTheirs(text) >= 0 || NAMES_THEIRS.test(text);

/** Whatever `match` is imported from, or if it is not imported at all. */
export function looksLikeTheirSites(text: string): boolean {
  const hasClause = /\.with\s*[(<]/.test(text);
  const hasEnding = /\.(otherwise|exhaustive)\s*\(/.test(text);
  return (
    /\bisMatching\s*\(/.test(text) ||
    (hasClause && hasEnding) ||
    (/(?<![\w$.])match\s*[(<]/.test(text) && (hasClause || /\.otherwise\s*\(/.test(text)))
  );
}

/** Markdown shows its examples, and does not run them. */
export const withoutExamples = (text: string, file: string): string =>
  /\.(md|mdx|markdown|svx)$/.test(file)
    ? text.replace(/^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1|`[^`\n]+`/gm, found =>
        found.replace(/[^\r\n]/g, ''),
      )
    : text;

const COMMENT = String.raw`(?:/\*(?:[^*]|\*(?!/))*\*/\s*)?`;

/** A string after `from`, or as the first argument of any call. */
const SPECIFIER = new RegExp(
  String.raw`(?:\b(from)|\b(require|import)\s*\(|\()\s*${COMMENT}(['"\x60])([^'"\x60\n]{1,300})\3`,
  'g',
);

const LOADS_BY_COMPUTED_PATH = new RegExp(
  String.raw`(?<![\w$.])(?:require|import)\s*\(\s*${COMMENT}(?!\s|/\*|['"][^'"\n]*['"]\s*[,)])|\.glob\w*\s*[(<]|require\.context`,
);

function hasWord(text: string, word: string): boolean {
  const isLetter = (index: number): boolean => /[\w$]/.test(text[index] ?? '');
  for (let at = text.indexOf(word); at >= 0 && word; at = text.indexOf(word, at + 1))
    if (!isLetter(at - 1) && !isLetter(at + word.length)) return true;
  return false;
}

/**
 * How much a file's words and imports tell. The further down this list, the more it is full of words that
 * name no export, and of imports that lead nowhere. Any sign of ts-pattern makes them all count.
 */
export type Nature =
  /** A script that git lists. */
  | 'source'
  /** A single script that git ignores, or a file of another language. Its imports count. */
  | 'other'
  /** A file in a folder that git ignores. Its imports count if it holds the name of a pattern. */
  | 'built'
  /** Only the imports count that are seen to be the project's own. */
  | 'bundle';

export function routesByText(text: string, file: string, given: Nature, routes: Routes): Route[] {
  if (!routes.size) return [];
  const nature = looksLikeTheirSites(text) || namesTheirs(text) ? 'source' : given;
  if (nature === 'source' && LOADS_BY_COMPUTED_PATH.test(text)) return [...routes.all];

  const named = routes.all.filter(({ path }) => hasWord(text, path[0]));
  const countsAllImports = nature === 'built' ? named.length > 0 : nature !== 'bundle';
  const takesWholes = routes.hasCommonJs || /\*\s*(as|from)\b/.test(text);
  const found = new Set(nature === 'source' ? named : []);
  for (const [, from, loader, , specifier] of text.matchAll(SPECIFIER)) {
    const isImport = !!(from || loader);
    if (!isImport && !looksLikeSpecifier(specifier)) continue;
    const { file: other, mayBeAny, looksOwn } = routes.destinations.of(specifier, file);
    for (const route of routes.inFile(other)) found.add(route);
    if (mayBeAny && (looksOwn || (isImport && countsAllImports)))
      for (const route of takesWholes || !from ? routes.all : named) found.add(route);
  }
  return [...found];
}
