import type { Node } from '@babel/types';
import type { Link } from './links';

/** An expression of the module itself, or what it hands on from another. */
export type Export = { readonly node: Node } | Link;

export interface Exports {
  /** A name that is exported but proves nothing maps to `undefined`. It still hides the same name in an `export *`. */
  readonly named: Map<string, Export | undefined>;
  /** The specifiers of `export *`. */
  readonly stars: string[];
}
