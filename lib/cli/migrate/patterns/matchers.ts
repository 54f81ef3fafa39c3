// The members of `P`.

import type { CallExpression, Node } from '@babel/types';
import { isSpread } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { classOfKind, KINDS, type Kind } from '../knowledge/origin';
import { memberOfP } from '../knowledge/their-api';
import { quote } from '../quote';
import { call, change, ours, patched, type Piece } from '../text/pieces';
import { respelled } from './calls';
import { amongAlternatives, convertItem, convertPart, originOf, type Context } from './context';
import { leaf, type Converted } from './converted';
import { allOf, anyOf, needPresent, noneOf, optional } from './logic';
import { convertClass, convertPredicate } from './predicates';
import { recordHelper } from './record';
import { select, selectedName } from './selections';
import { convertSpread } from './values';

const isAny = (name: string | undefined): boolean =>
  name === '_' || name === 'any' || name === 'unknown';

function convertConstant(name: string, node: Node, { source }: Context): Converted | undefined {
  if (isAny(name)) return { ...leaf(ours('Any')), takesAll: true };
  if (name === 'nullish') return leaf(ours('Nil'), ['null', 'undefined']);
  if (name === 'nonNullable') return leaf(call('not', ours('Nil')), KINDS.slice(2));
  const isType = /^(string|number|bigint|boolean|symbol)$/.test(name);
  return isType ? leaf(source.global(classOfKind(name), node), [name as Kind]) : undefined;
}

export function convertAlternative(node: Node, context: Context): Converted {
  if (node.type !== 'SpreadElement') return convertPart(node, context);
  const list = convertSpread(node.argument, context);
  return { ...list, text: patched(node, change(node.argument, list.text)) };
}

const textsOf = (parts: readonly Converted[]): Piece[] => parts.map(part => part.text);

function convertCollection(name: string, node: CallExpression, context: Context): Converted {
  const takesAll =
    name !== 'record' && node.arguments.every(each => isAny(memberOfP(originOf(each, context))));
  if (takesAll) return leaf(context.source.global(classOfKind(name), node), ['object']);
  const isKept = context.isKept || name === 'record';
  // ts-pattern also tests a record's hidden keys, such as a regex's `lastIndex`, which its type does not show.
  const later = name === 'record' ? undefined : context.later;
  const parts = node.arguments.map(each => convertItem(each, { ...context, isKept, later }));
  const selections = parts.flatMap(part => part.selections);
  if (name === 'array' ? selections.some(each => !each.isSure) : selections.length)
    refuse('selection-in-collection', name);
  const texts = textsOf(parts);
  const helper = recordHelper(context.source);
  const text =
    name === 'record' && parts.length === 1
      ? [helper, `(${context.source.global('String', node)}, `, texts, ')']
      : respelled(node, name === 'record' ? [helper] : `${name}Of`, texts);
  return { text, kinds: ['object'], selections, calls: parts.some(part => part.calls) };
}

function convertSelect(
  [first, second]: readonly (Node | undefined)[],
  context: Context,
): Converted {
  const isNamed = first && (second || selectedName(first, context) !== undefined);
  const given = isNamed ? second : first;
  // ts-pattern takes `undefined` there for no pattern at all.
  const origin = given && originOf(given, context);
  const mayBeNone = origin?.kind === 'primitive' && origin.kinds.includes('undefined');
  if (mayBeNone && !origin.only) refuse('select-of-undefined', quote(given!, context.source));
  const inner = mayBeNone ? undefined : given;
  return select(
    isNamed ? first : undefined,
    inner && needPresent(convertPart(inner, context)),
    context,
  );
}

/** The makers of `P`, by how many arguments they can take. */
const TAKING = [
  /^(select|array|set|map)$/,
  /^(select|array|set|record|optional|not|when|instanceOf|shape)$/,
  /^(select|map|record)$/,
];

function convertCall(name: string, node: CallExpression, context: Context): Converted | undefined {
  const args = node.arguments;
  if (name === 'union' || name === 'intersection') {
    const parts = args.map(each => convertAlternative(each, amongAlternatives(context)));
    const [join, builder] = name === 'union' ? [anyOf, 'anyOf'] : [allOf, 'allOf'];
    return join(parts, respelled(node, builder, textsOf(parts)));
  }
  if (!TAKING.at(args.length)?.test(name) || args.some(isSpread)) return undefined;
  // `P.not` and `P.shape` drop the selections inside them.
  const unread = { ...context, nameSelection: undefined, later: undefined };
  const around =
    (part: Converted) =>
    (builder: string): Piece =>
      respelled(node, builder, [part.text]);
  switch (name) {
    case 'optional': {
      const part = convertPart(args[0], context);
      return optional(part, context, around(part));
    }
    case 'not': {
      const part = convertPart(args[0], unread);
      return noneOf(part, around(part));
    }
    case 'shape': {
      const part = needPresent(convertPart(args[0], unread));
      return part.selections.length ? undefined : { ...part, fields: undefined };
    }
    case 'when':
      return convertPredicate(args[0], context);
    case 'instanceOf':
      return convertClass(args[0], context);
    case 'select':
      return convertSelect(args, context);
    default:
      return convertCollection(name, node, context);
  }
}

export function convertMatcher(name: string, node: Node, context: Context): Converted {
  const converted =
    node.type === 'CallExpression'
      ? convertCall(name, node, context)
      : convertConstant(name, node, context);
  return converted ?? refuse('no-equivalent', quote(node, context.source));
}
