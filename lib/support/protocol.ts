// Registered symbols, so that a second copy of the package recognises this one's matchers.

/** The method that gives a matcher's node. */
export const NODE = Symbol.for('qo-match.node');

/** The property that holds a guard's handler. */
export const HANDLER = Symbol.for('qo-match.handler');
