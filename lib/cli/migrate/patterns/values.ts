// A primitive, a name, or any other expression that stands as a pattern. ts-pattern compares a function
// where we call it, takes any object for a shape, and tells `0` from `-0`.

import type { Node } from '@babel/types';
import { memberName, nameOf, unwrap } from '../../../source/syntax/nodes';
import { ENUM_MEMBER, type Origin, type Primitive } from '../knowledge/origin';
import { quote, refuse } from '../refusal';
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

/** Whether the value here is a count or one of some literals, of which none is `-0`. */
function cannotBeMinusZero({ subject, key, isField, project }: Context): boolean {
  const origin = subject && project.tracer.originOf(subject.node, subject.source.module);
  return (
    COUNTS.test((isField ? key : subject && memberName(unwrap(subject.node))) ?? '') ||
    (origin?.kind === 'primitive' && !!origin.isListed)
  );
}

/** Whether the match threw for a `-0` here, since no later clause takes one. */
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
  if (trustsTypes) listLine('typesHold', node, context);
  const isPlain = isSafe || trustsTypes;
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
  if (!converted) refuse(`It uses ${quote(node, source)}, which stays`, 'Move the two together');
  notes.ties.add(binding);
  notes.claimed.add(node);
  return { ...converted, text: copy(node), isWrapped: false };
}

/** A constant without matchers may be data too, so it has to do as it stands. */
function convertConstant(
  node: Node,
  { node: written, module }: Of<'written'>,
  context: Context,
): Converted {
  const { project, source, within = [] } = context;
  if (written.type === 'RegExpLiteral')
    refuse(
      `ts-pattern does not test strings with ${quote(node, source)}, and qo-match does`,
      'Write P.string.regex(…) if you mean that',
    );
  const converted =
    !within.includes(written) &&
    context.convert(written, {
      ...context,
      source: project.sourceOf(module),
      within: [...within, written],
    });
  if (!converted || !isCopyOf(converted.text, written))
    refuse(
      `${quote(node, source)} would match other values in qo-match`,
      'Write the pattern in place, and run this again',
    );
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
  if (node.type === 'NewExpression')
    refuse(
      `ts-pattern takes the instance ${text} for a shape, and qo-match does not`,
      'Write its keys as an object literal',
    );
  if (!looksConstant(node, origin) || context.project.mayBeSharedPattern(node, context.source))
    refuse(
      `${text} could be a function, an instance or a matcher of ts-pattern, which qo-match reads otherwise`,
      'If it is a primitive, declare its type and run this again. Otherwise write same(…) for that very value, or isMatching(…) around a pattern of ts-pattern',
    );
  const names = namesOf(node);
  context.notes.assumptions.push({
    kind: 'constant',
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
  if (
    isValues &&
    origin.kind === 'unknown' &&
    !origin.isSuspect &&
    !context.project.mayBeSharedPattern(source, context.source) &&
    /^[A-Z]/.test(namesOf(source).at(-1) ?? '')
  ) {
    context.notes.assumptions.push({ kind: 'constant', name: namesOf(source).join('.') });
    return leaf(copy(list), ENUM_MEMBER.kinds);
  }
  const {
    text,
    fields,
    selections,
    calls = false,
  } = context.convert(source, { ...context, isField: false, subject: undefined });
  const items = fields && [...fields.values()];
  if (
    !items ||
    selections.length ||
    items.some(item => item.isOptional) ||
    (isValues && !isCopyOf(text, source))
  )
    refuse(
      `It spreads ${quote(list, context.source)}, whose items are not known`,
      'Write anyOf(...list) if they are primitives',
    );
  return {
    ...leaf(
      isValues ? copy(list) : text,
      items.flatMap(item => item.kinds),
    ),
    calls,
  };
}
