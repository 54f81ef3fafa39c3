import type { Node } from '@babel/types';
import type { SourceModule } from '../../source/syntax/parse';
import type { Resolver, Trust } from '../../source/values/resolver';

/** What a host asks of the compiler. */
export interface Settings extends Trust {
  /** Coverage is being measured. */
  readonly hasCoverage?: boolean | undefined;
  /** Another tool has already transformed the text, perhaps for an older version of JavaScript. */
  readonly wasTranspiled?: boolean | undefined;
  /** Say what keeps the library in a bundle. */
  readonly findsKeepers?: boolean | undefined;
}

/** What all the readers of one module share. */
export interface Reading {
  readonly module: SourceModule;
  readonly resolver: Resolver;
  readonly settings: Settings;
  readonly holdsSite: (node: Node) => boolean;
  /** The first argument of each call of `explain`. */
  readonly explained: readonly Node[];
}
