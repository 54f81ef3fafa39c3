import type { Node } from '@babel/types';
import type { Resolver } from '../resolve/resolver';
import type { SourceModule } from '../syntax/parse';

/** What all the readers of one module share. */
export interface Reading {
  readonly module: SourceModule;
  readonly resolver: Resolver;
  readonly holdsSite: (node: Node) => boolean;
}
