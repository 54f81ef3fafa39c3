import { clip } from '../../support/print';
import type { Site } from './site';

/** Why a compiled site still needs the library, if it does. */
export function whyPartly({ clauses }: Site, source: string): string | undefined {
  for (const { needsLibrary, holes, condition, handler } of clauses) {
    if (needsLibrary) return needsLibrary;
    const unknown =
      holes.find(({ need }) => need !== 'nothing') ??
      [condition, handler].find(callee => callee && !callee.isSure);
    if (unknown) {
      const text = source.slice(unknown.syntax.start!, unknown.syntax.end!).replace(/\s+/g, ' ');
      return `The library checks \`${clip(text, 60)}\` at run time`;
    }
  }
  return undefined;
}
