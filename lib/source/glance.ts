// Quick checks of a module's text, without a parser. `register` loads only this until a module needs compiling.

export const PACKAGE = 'qo-match';
export const RUNTIME = `${PACKAGE}/runtime`;

/** The names of the methods that end a match. */
export const ENDING = /^(else|exhaustive|cases)$/;

const IMPORT = new RegExp(String.raw`\b(?:from|require\s*\(|import\s*\()\s*['"]${PACKAGE}['"]`);

const GAP = String.raw`\s*(?:(?:\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)\s*)*`;
const CLAUSE = 'when|whenAny|whenIf|success|failure|returns|else|exhaustive|cases';

/** A module that imports from a barrel does not name the package, but its sites have a look of their own. */
const CALLBACK = new RegExp(
  String.raw`=>${GAP}(?:\{${GAP}return\b${GAP})?(?:\(${GAP})?[\w$]+${GAP}\.(?:${CLAUSE})\s*[(<]`,
);
const CHAIN = new RegExp(String.raw`\)${GAP}\.(?:when|whenAny|whenIf|cases)\s*[(<]`);
const OTHER_SITE =
  /caseOf\b|\.toFunction\(\)|[{,]\s*(?:matches|capture)\s*(?:[,}]|as\b)|\.(?:matches|capture)\)\(/;

const hasClauses = (code: string): boolean => CALLBACK.test(code) || CHAIN.test(code);

export const importsPackage = (code: string): boolean =>
  code.includes(PACKAGE) && IMPORT.test(code);

/** The line and column, from 1, of the first import of the package. */
export function importAt(code: string): { line: number; column: number } | undefined {
  if (!importsPackage(code)) return undefined;
  const lines = code.slice(0, code.search(IMPORT)).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** A longer file is a bundle, and its tree takes about a hundred times the memory of its text. */
export const MOST_HAND_WRITTEN = 1_000_000;

export function mayHoldSites(code: string): boolean {
  if (importsPackage(code)) return true;
  // A large bundle would match the weaker signs by chance, so it needs both strong ones.
  if (code.length > MOST_HAND_WRITTEN) return hasClauses(code) && /\bcaseOf\b/.test(code);
  return (
    hasClauses(code) ||
    OTHER_SITE.test(code) ||
    (/\.(?:matches|capture)\(/.test(code) && code.includes('* as '))
  );
}
