// The methods of ts-pattern's chain, which people call on ours from habit.

import { misuse } from '../support/arguments';
import { hasOwn } from '../support/kinds';
import * as messages from '../support/messages/library';

function get(target: object, name: PropertyKey, m: unknown): unknown {
  if (!hasOwn(messages.INSTEAD_OF_METHOD, name)) return Reflect.get(target, name, m);
  return () => misuse(messages.tsPatternMethod(name as string));
}

/** A proxy at the end of the prototype chain answers for these methods, so that `m` does not list them. */
export function withTsPatternMethods<Chain extends { prototype: object }>(chain: Chain): Chain {
  Object.setPrototypeOf(chain.prototype, new Proxy({}, { get }));
  return chain;
}
