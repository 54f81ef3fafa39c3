import type { BuiltMatcher } from '../matchers/built-matcher';
import { bindNode } from '../pattern/bindings';
import { refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import * as messages from '../support/messages/library';
import type { Hint, InContext, Offered } from '../types/pattern';
import type { Anything } from '../types/rule';
import { atMostOne, build } from './build';

/**
 * Gives a name to the part of the value at this place, if that matches the pattern. If a name is bound twice,
 * both parts must be equal.
 * @signature bind(name: string, pattern?: Pattern): Matcher
 * @example
 * and({ id: bind('id', Number) }).capture({ id: 7 }); // => { id: 7 }
 */
export function bind<T, Name extends string, const P extends Hint<T> = Anything>(
  name: Name,
  ...pattern: [pattern?: Offered<P, T>]
): InContext<T, P, BuiltMatcher<['bind', P, Name]>> {
  if (typeof name !== 'string') refuse(messages.NEEDS_NAME, name);
  const patterns = atMostOne('bind()', pattern);
  return build(BIND, bindNode(name, patterns[0]), { values: [name], patterns });
}

const BIND = /* @__PURE__ */ builderName('bind', bind);
