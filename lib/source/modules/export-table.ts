import type { Node } from '@babel/types';

export type Export =
  | { readonly node: Node }
  /** Another module's export or, without a name, its namespace. */
  | { readonly from: string; readonly name?: string };

export interface Exports {
  /** A name that is exported but proves nothing has `undefined`. It still hides that of a star. */
  readonly named: Map<string, Export | undefined>;
  /** The specifiers of `export *`. */
  readonly stars: string[];
}
