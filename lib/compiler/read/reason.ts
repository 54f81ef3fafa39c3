import { excerpt } from './chain';
import type { Site } from './site';

/** Why a compiled site still needs the library, if it does. */
export function whyPartly({ clauses }: Site, source: string): string | undefined {
  for (const { needsLibrary, holes, condition, handler } of clauses) {
    if (needsLibrary) return needsLibrary;
    const unknown =
      holes.find(({ need }) => need !== 'nothing' && need !== 'value') ??
      [condition, handler].find(callee => callee && !callee.isSure);
    if (unknown) return `The library checks \`${excerpt(unknown.syntax, source)}\` at run time`;
  }
  return undefined;
}
