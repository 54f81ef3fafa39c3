// The methods of ts-pattern's chain, which people call on ours from habit.

import { InvalidPatternError } from '../support/errors';
import { hasOwn } from '../support/kinds';

const OUR_SPELLINGS: Record<PropertyKey, string> = {
  with: 'Write m.when(…), or m.whenAny(…) for alternatives, or m.whenIf(…) for a guard',
  otherwise: 'Write m.else(…)',
  run: 'Write m.exhaustive()',
  returnType: 'Write m.returns<T>()',
  narrow: 'Leave it out',
};

function get(target: object, name: PropertyKey, m: unknown): unknown {
  if (!hasOwn(OUR_SPELLINGS, name)) return Reflect.get(target, name, m);
  return () => {
    throw new InvalidPatternError(
      `m.${name as string}() is of ts-pattern. ${OUR_SPELLINGS[name]}.`,
    );
  };
}

/** They come from a proxy behind the class's own methods, so that `m` does not list them. */
export function withHabitsRefused<Chain extends { prototype: object }>(chain: Chain): Chain {
  Object.setPrototypeOf(chain.prototype, new Proxy({}, { get }));
  return chain;
}
