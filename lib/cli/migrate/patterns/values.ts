// A primitive, a name, or any other expression that stands as a pattern. ts-pattern compares a function
// where we call it, takes any object for a shape, and tells `0` from `-0`.

import type { Node } from '@babel/types';
import { memberName, nameOf, unwrap } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { ENUM_MEMBER, type Origin, type Primitive } from '../knowledge/origin';
import { quote } from '../quote';
import { call, copy, isCopyOf, type Piece } from '../text/pieces';
import { listLine, originOf, type Context } from './context';
import { leaf, type Converted } from './converted';

type Of<Kind> = Extract<Origin, { kind: Kind }>;

/** The names in `a.b.c`. There are none in anything else. */
export function namesOf(expression: Node): string[] {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return [nameOf(node)!];
  const [name, holder] = [
    memberName(node),
    node.type === 'MemberExpression' ? namesOf(node.object) : [],
  ];
  return name !== undefined && holder.length ? [...holder, name] : [];
}

const COUNTS = /^(length|size)$/;

/** Whether the value here cannot be `-0`, because it is a length or its type lists its literals. */
function cannotBeMinusZero({ subject, key, isField, project }: Context): boolean {
  const origin = subject && project.tracer.originOf(subject.node, subject.source.module);
  return (
    COUNTS.test((isField ? key : subject && memberName(unwrap(subject.node))) ?? '') ||
    (origin?.kind === 'primitive' && !!origin.isListed)
  );
}

/** Whether the match used to throw for a `-0` here, since no later clause takes one. */
const threwForMinusZero = ({ later }: Context): boolean =>
  !!later?.every(({ kinds, values }) => (values ? !values.includes(0) : !kinds.includes('number')));

/** `same(0)` does not cover the type `0`, which `-0` has too. A type guard does, as ts-pattern's literal did. */
function exactly(node: Node, isZero: boolean, { mustCover, source }: Context): Piece {
  if (!isZero || !mustCover) return call('same', copy(node));
  const value = source.freshName(['n', 'value'], node);
  return [
    `(${value}: unknown): ${value} is 0 => ${source.global('Object', node)}.is(${value}, `,
    copy(node),
    ')',
  ];
}

function convertPrimitive(node: Node, origin: Primitive, context: Context): Converted {
  const isZero = Object.is(origin.only?.[0], 0);
  const isSafe = !origin.mayBeZero || (isZero && cannotBeMinusZero(context));
  const trustsTypes = !isSafe && isZero && threwForMinusZero(context);
  if (trustsTypes) listLine('types-hold', node, context);
  // The compiler cannot tell that a variable holds a string, and bare it could be any pattern.
  const isVariable =
    !origin.only &&
    origin.kinds.includes('string') &&
    !origin.kinds.includes('number') &&
    !context.within &&
    !context.project.tracer.modules.known(node, context.source.module);
  const isPlain = (isSafe && !isVariable) || trustsTypes;
  return {
    ...leaf(isPlain ? copy(node) : exactly(node, isZero, context), origin.kinds),
    values: origin.only,
    isWrapped: !isPlain,
  };
}

function convertShared(
  node: Node,
  { binding, module, path }: Of<'shared'>,
  context: Context,
): Converted {
  const { project, source, notes } = context;
  const converted = path.reduce(
    (whole, key) => whole?.fields?.get(key),
    project.sharedPattern(binding, module),
  );
  if (!converted) refuse('uses-staying-pattern', quote(node, source));
  notes.ties.add(binding);
  notes.claimed.add(node);
  return { ...converted, text: copy(node), isWrapped: false };
}

/** A constant without matchers may also be used as data, so it is not rewritten and must work as it is. */
function convertConstant(
  node: Node,
  { node: written, module }: Of<'written'>,
  context: Context,
): Converted {
  const { project, source, within = [] } = context;
  if (written.type === 'RegExpLiteral') refuse('bare-regex', quote(node, source));
  const converted =
    !within.includes(written) &&
    context.convert(written, {
      ...context,
      source: project.sourceOf(module),
      within: [...within, written],
    });
  if (!converted || !isCopyOf(converted.text, written))
    refuse('constant-differs', quote(node, source));
  return { ...converted, text: copy(node) };
}

/** Such as a member of an enum that a tool generates, or of a package that is too large to read. */
export function looksConstant(node: Node, origin: Origin): boolean {
  const names = namesOf(node);
  if (origin.kind !== 'unknown' || origin.isSuspect) return false;
  const holders = names.length > 1 ? names.slice(0, -1) : names;
  if (holders.some(name => /^P$|pattern|matcher/i.test(name))) return false;
  if (names.length === 1) return !!origin.isUnread && /^[A-Z][A-Z\d_]+$/.test(names[0]);
  return (
    names.length > 1 && /^[A-Z]/.test(names.at(-1)!) && holders.some(name => /^[A-Z]/.test(name))
  );
}

export function convertValue(node: Node, context: Context): Converted {
  const origin = originOf(node, context);
  switch (origin.kind) {
    case 'primitive':
      return convertPrimitive(node, origin, context);
    case 'function':
      if (origin.mayBeMatcher) break;
      return leaf(call('same', copy(node)), ['function']);
    case 'shared':
      return convertShared(node, origin, context);
    case 'written':
      return convertConstant(node, origin, context);
  }
  const text = quote(node, context.source);
  if (node.type === 'NewExpression') refuse('instance-as-shape', text);
  if (!looksConstant(node, origin) || context.project.mayBeSharedPattern(node, context.source))
    refuse('unknown-value', text);
  const names = namesOf(node);
  context.notes.assumptions.push({
    kind: 'taken-for-constant',
    name: (names.length > 1 ? names.slice(0, -1) : names).join('.'),
  });
  return leaf(copy(node), ENUM_MEMBER.kinds);
}

/** For `...list` among alternatives. */
export function convertSpread(list: Node, context: Context): Converted {
  const node = unwrap(list);
  const isValues =
    node.type === 'CallExpression' && namesOf(node.callee).join('.') === 'Object.values';
  const origin = originOf(isValues ? node.arguments[0] : node, context);
  if (origin.kind === 'object' && origin.item?.kind === 'primitive' && !origin.item.mayBeZero)
    return leaf(copy(list), origin.item.kinds);
  const source = isValues ? node.arguments[0] : node;
  const looksLikeEnum =
    origin.kind === 'unknown' && !origin.isSuspect && /^[A-Z]/.test(namesOf(source).at(-1) ?? '');
  if (isValues && looksLikeEnum && !context.project.mayBeSharedPattern(source, context.source)) {
    context.notes.assumptions.push({ kind: 'taken-for-constant', name: namesOf(source).join('.') });
    return leaf(copy(list), ENUM_MEMBER.kinds);
  }
  const whole = context.convert(source, { ...context, isField: false, subject: undefined });
  const items = [...(whole.fields?.values() ?? [])];
  const isPlain = whole.fields && !whole.selections.length && !items.some(item => item.isOptional);
  if (!isPlain || (isValues && !isCopyOf(whole.text, source)))
    refuse('unknown-spread', quote(list, context.source));
  const kinds = items.flatMap(item => item.kinds);
  return { ...leaf(isValues ? copy(list) : whole.text, kinds), calls: !!whole.calls };
}
