// The one site that evaluates code, and whether it may.

import { readFlag } from '../support/arguments';

/** What engines throw for a source that is too large for them. Anything else is a refusal. */
const LIMIT_ERRORS = ['RangeError', 'SyntaxError', 'InternalError'];

let isAllowed = true;
let wasRefused = false;
let sourceCount = 0;

/**
 * Sets whether matchers that are used often may generate code. Turn that off at start-up under a Content
 * Security Policy, because a browser reports even an attempt that is caught.
 * @signature configure(options: { codegen?: boolean }): void
 * @example
 * configure({ codegen: false });
 */
export function configure(options: { readonly codegen?: boolean | undefined }): void {
  isAllowed = readFlag('configure()', options, 'codegen') ?? isAllowed;
}

export const mayEvaluate = (): boolean => isAllowed && !wasRefused;

/** The function with this body, whose argument is `c`. */
export function evaluate(source: string): (constants: readonly unknown[]) => unknown {
  try {
    // Equal sources would share type feedback, and then none could inline its own handlers.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is that site
    return new Function('c', `${source}//${sourceCount++}`) as () => unknown;
  } catch (error) {
    wasRefused = !LIMIT_ERRORS.includes((error as Error | undefined)?.name ?? '');
    throw error;
  }
}
