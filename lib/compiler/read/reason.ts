import { reason } from '../../support/messages/compiler';
import { type Reason } from '../../support/messages/reasons';
import { excerpt } from './chain';
import type { Site } from './site';
import { isChecked } from './stand-ins';

/** Why a compiled site still needs the library, if it does. */
export function whyPartly({ clauses }: Site, source: string): Reason | undefined {
  for (const { needsLibrary, holes, condition, handler } of clauses) {
    if (needsLibrary) return needsLibrary;
    const unknown =
      holes.find(isChecked) ?? [condition, handler].find(callee => callee && !callee.isSure);
    if (unknown) return reason('unknown-part', excerpt(unknown.syntax, source));
  }
  return undefined;
}
