import { clip } from '../../support/print';
import { isKnownFunction } from '../syntax/names';
import type { Scopes } from '../syntax/scopes';
import type { Site } from './site';

/** Why a compiled site still needs the library, if it does. */
export function whyPartly({ clauses }: Site, scopes: Scopes, source: string): string | undefined {
  for (const { needsLibrary, holes, condition, outcome } of clauses) {
    if (needsLibrary) return needsLibrary;
    const callee = [condition, outcome].find(
      node => typeof node === 'object' && !isKnownFunction(node, scopes),
    );
    const unknown = holes.at(0)?.syntax ?? callee;
    if (typeof unknown === 'object') {
      const text = source.slice(unknown.start!, unknown.end!).replace(/\s+/g, ' ');
      return `The library checks \`${clip(text, 60)}\` at run time`;
    }
  }
  return undefined;
}
