import { readFlag } from '../support/arguments';
import type { Handler } from './capture';
import { emit } from './emit';
import { treeRunner, type Runner } from './run';
import type { Tree } from './tree';

let isAllowed = true;
let wasRefused = false;
let generatedCount = 0;

/**
 * Sets whether hot matchers may generate code. Turn it off at start-up under a Content Security
 * Policy, where a browser reports even a caught attempt.
 * @example
 * configure({ codegen: false });
 */
export function configure(options: { readonly codegen?: boolean | undefined }): void {
  isAllowed = readFlag('configure()', options, 'codegen') ?? isAllowed;
}

/** The fastest way to run the tree that is open to us. */
export function toRunner(tree: Tree, otherwise: Handler): Runner {
  if (isAllowed && !wasRefused) {
    const [source, constants] = emit(tree, otherwise);
    try {
      // Equal sources would share type feedback, and then none could inline its own handlers.
      const unique = `${source}//${generatedCount++}`;
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one site that evaluates code
      return (new Function('c', unique) as (constants: unknown) => Runner)(constants);
    } catch {
      wasRefused = true;
    }
  }
  return treeRunner(tree, otherwise);
}
