// Nearly all values in a tree miss a pattern on its first key. That test alone is several times faster than the whole.

import { literalsOf } from '../pattern/logic';
import { coreOf, type Field, type Node } from '../pattern/node';
import { ABSENT, readOrdinaryKey } from '../support/keys';
import { isArray, type Keyed } from '../support/kinds';

export type FirstTest = (object: Keyed) => boolean;

const primitivesMayHave = (key: string): boolean =>
  /^\d/.test(key) || ['', 0, true, BigInt(0), Symbol()].some(value => key in Object(value));

function testOfField({ kind, key, part }: Field): FirstTest | undefined {
  if (kind !== 'property' || part.facts.isOptional || primitivesMayHave(key)) return undefined;
  const literals = literalsOf(part);
  if (!literals) return object => readOrdinaryKey(object, key) !== ABSENT;
  const [only] = literals;
  if (literals.length === 1 && typeof only === 'string') return object => object[key] === only;
  const choices = new Set(literals);
  return object => choices.has(object[key]);
}

/**
 * The test with which a node begins, if it has a simple one. An object that fails it misses the node without a call of
 * the user's code, and so does every primitive.
 */
export function firstTestOf(given: Node): FirstTest | undefined {
  const node = coreOf(given);
  switch (node.kind) {
    case 'shape':
      return node.fields.length ? testOfField(node.fields[0]) : undefined;
    case 'list':
      return isArray;
    case 'bind':
      return node.part && firstTestOf(node.part);
    case 'all':
      return node.parts.length ? firstTestOf(node.parts[0]) : undefined;
    case 'any': {
      const tests = node.parts.map(firstTestOf);
      return tests.includes(undefined) ? undefined : object => tests.some(test => test!(object));
    }
    default:
      return undefined;
  }
}
