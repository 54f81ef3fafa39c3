// What a declaration can prove of a name.

import type { ArrowFunctionExpression, Node } from '@babel/types';
import type { SourceModule } from '../syntax/parse';

export type Known =
  | { readonly kind: 'primitive'; readonly value: unknown }
  /** `instanceof` is all that it means as a pattern. */
  | { readonly kind: 'class' }
  | { readonly kind: 'arrow'; readonly arrow: ArrowFunctionExpression }
  /** An enum, a module, a literal that cannot change, or a builder's matcher. */
  | {
      readonly kind: 'object';
      readonly member: (name: string) => Known | undefined;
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
