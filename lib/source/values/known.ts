// What a declaration can prove of a name.

import type { ArrowFunctionExpression, Node } from '@babel/types';
import type { SourceModule } from '../syntax/parse';

export type Known =
  | { readonly kind: 'primitive'; readonly value: unknown }
  /** A member of an enum, whose value is not relied on. */
  | { readonly kind: 'constant' }
  /** One of this package's exports, and the file that imports it from the package. */
  | { readonly kind: 'export'; readonly name: string; readonly importer: string }
  /** `instanceof` is all that it means as a pattern. */
  | { readonly kind: 'class' }
  | { readonly kind: 'arrow'; readonly arrow: ArrowFunctionExpression }
  /** An enum, a module, a literal that cannot change, or a builder's matcher. */
  | {
      readonly kind: 'object';
      readonly member: (name: string) => Known | undefined;
      readonly isEnum?: boolean;
      /** The expression that makes it, if that says all that it means as a pattern. */
      readonly pattern?: Written | undefined;
    };

export interface Written {
  readonly node: Node;
  readonly module: SourceModule;
}

export const primitive = (value: unknown): Known => ({ kind: 'primitive', value });

/** It may hold anything, at any time. */
export const SOME_OBJECT: Known = { kind: 'object', member: () => undefined };

export const memberOf = (known: Known | undefined, name: string | undefined): Known | undefined =>
  known?.kind === 'object' && name !== undefined ? known.member(name) : undefined;

/** What an expression of one module is known to be. */
export type Evaluate = (node: Node) => Known | undefined;

/** What is still true of a declaration after its file has been edited, short of becoming something else. */
export function lasting(known: Known | undefined): Known | undefined {
  if (known?.kind === 'class' || known?.kind === 'export') return known;
  if (known?.kind !== 'object') return undefined;
  const member = (name: string): Known | undefined => {
    const found = known.member(name);
    const isConstant = known.isEnum && found?.kind === 'primitive' && !Number.isNaN(found.value);
    return isConstant ? { kind: 'constant' } : lasting(found);
  };
  return { kind: 'object', member };
}
