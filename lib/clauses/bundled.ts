// What compiled code uses if the bundle holds it anyway. To import it would bring the planner. Each
// offer is marked pure where it is made, so a bundler keeps it just when it keeps what is offered.

import type { AnyFunction } from '../support/kinds';

type Reader = (build: AnyFunction) => { toFunction(): AnyFunction };

/** That of `PatternMatch`. */
export let bundledPrototype: object | undefined;

/** What `match` does with its argument. */
export let bundledReader: Reader | undefined;

export function offerClass(type: { readonly prototype: object }): unknown {
  bundledPrototype = type.prototype;
  return type;
}

export const offerReader = <Offered extends Reader>(reader: Offered): Offered =>
  (bundledReader = reader);
