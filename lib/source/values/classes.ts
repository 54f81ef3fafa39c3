import type { Class, ClassBody } from '@babel/types';
import { nameOf, unwrap } from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import type { Evaluate, Known } from './known';
import { globalNamed, isNativeClass } from './literals';

/** With a static member of such a name, the library takes a class for a schema or a mock. */
const TELLING_NAMES = ['ast', '_isMockFunction'];

function mayChangeMeaning(member: ClassBody['body'][number]): boolean {
  if (!('static' in member) || !member.static || !('key' in member)) return false;
  // A computed key may be `Symbol.hasInstance`.
  return ('computed' in member && !!member.computed) || TELLING_NAMES.includes(nameOf(member.key)!);
}

/** Proves that a class is tested by plain `instanceof`. Its parents must be known too, since it could inherit a schema. */
export function plainClass(
  node: Class,
  module: SourceModule,
  evaluate: Evaluate,
): Known | undefined {
  const { decorators, superClass, body } = node;
  const isPlain =
    !decorators?.length &&
    !body.body.some(mayChangeMeaning) &&
    // Static members are also added after the declaration, as older targets write them.
    !/~standard|hasInstance/.test(module.code) &&
    (!superClass ||
      isNativeClass(globalNamed(unwrap(superClass), module.scopes)) ||
      evaluate(superClass)?.kind === 'class');
  return isPlain ? { kind: 'class' } : undefined;
}
