// Nodes that test the value alone.

import { IMPURE, PURE } from './facts';
import type { CheckNode, Limit, LiteralNode, OneOfNode, OrderNode, TypeName } from './node';

/** Up to this many values, a scan beats a hash lookup. */
const FEW_VALUES = 8;

export const literal = (value: unknown): LiteralNode => ({ kind: 'literal', facts: PURE, value });

export const oneOf = (values: readonly unknown[]): OneOfNode => ({
  kind: 'oneOf',
  facts: PURE,
  values,
  lookup: values.length > FEW_VALUES ? new Set(values) : undefined,
});

export const order = (type: TypeName, lower?: Limit, upper?: Limit): OrderNode => ({
  kind: 'order',
  facts: PURE,
  type,
  lower,
  upper,
});

/** A test that calls none of the user's code. */
export const check = (test: CheckNode['test']): CheckNode => ({ kind: 'check', facts: PURE, test });

/** A test that calls the user's code, so that its place in the order matters. */
export const effect = (test: CheckNode['test']): CheckNode => ({
  kind: 'check',
  facts: IMPURE,
  test,
});
