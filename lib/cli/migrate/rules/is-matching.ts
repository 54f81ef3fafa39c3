// `isMatching` becomes `matches`.

import type { CallExpression } from '@babel/types';
import { isSpread } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { UNDECLARED } from '../knowledge/origin';
import type { Work } from '../patterns/context';
import { convertPattern } from '../patterns/convert';
import { call, change, copy, ours, replace, type Replacement } from '../text/pieces';

export function convertIsMatching(node: CallExpression, work: Work): Replacement[] {
  const { source } = work;
  const args = node.arguments;
  if (![1, 2].includes(args.length) || args.some(isSpread) || node.typeParameters)
    refuse('unusual-is-matching');
  // `isMatching(pattern)(value)` would build a matcher for one test.
  const outer = source.parentOf(node);
  const isCalled =
    args.length === 1 &&
    outer.type === 'CallExpression' &&
    outer.callee === node &&
    outer.arguments.length === 1 &&
    outer.arguments[0].type !== 'SpreadElement';
  const value = isCalled ? outer.arguments[0] : args.at(1);
  const { text, fields } = convertPattern(args[0], {
    ...work,
    convert: convertPattern,
    nameSelection: undefined,
    isKept: !value,
    subject: value && { node: value, source },
  });
  // `matches` takes a key that the value's type lacks for a slip. A matcher of its own adds it, as `isMatching` did.
  const lacks = (key: string): boolean =>
    work.project.tracer.originOfMember(value!, key, source.module) === UNDECLARED;
  if (value && [...(fields?.keys() ?? [])].some(lacks)) {
    const matcher = call('allOf', replace(args[0], text));
    return [replace(isCalled ? outer : node, [matcher, '.match(', copy(value), ')'])];
  }
  const between = isCalled
    ? [replace({ start: args[0].end!, end: outer.end! }, [', ', copy(value!), ')'])]
    : [];
  return [replace(node.callee, ours('matches')), ...change(args[0], text), ...between];
}
