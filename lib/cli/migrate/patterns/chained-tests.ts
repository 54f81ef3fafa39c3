// The tests that follow `P.string`, `P.number` and `P.bigint`, such as `.startsWith('a')` and `.gt(1)`.

import type { CallExpression, Node } from '@babel/types';
import { unwrap } from '../../../source/syntax/nodes';
import { isSteady } from '../../../source/syntax/timing';
import type { Kind } from '../knowledge/origin';
import { quote, refuse } from '../refusal';
import { call, copy, ours, type Piece } from '../text/pieces';
import { originOf, type Context } from './context';
import { namesOf } from './values';

export interface Test {
  readonly text: Piece;
  /** It matches only values of the type, which so need not be named before it. */
  readonly impliesType: boolean;
}

const OPERATORS = new Map(
  Object.entries({
    gt: '>',
    gte: '>=',
    lt: '<',
    lte: '<=',
    minLength: '>=',
    maxLength: '<=',
    length: '===',
  }),
);

const own = (text: Piece): Test => ({ text, impliesType: true });

/** Our builders throw for a bound that is `NaN`, or of another kind. */
function boundOf(node: Node, kind: Kind, context: Context): number | bigint | undefined {
  const origin = originOf(node, context);
  const value = origin.kind === 'primitive' ? origin.only?.[0] : undefined;
  return typeof value === kind && !Number.isNaN(value) ? (value as number) : undefined;
}

function comparing(name: string, bound: Node, kind: Kind, context: Context): Test {
  const { source, isKept } = context;
  if (boundOf(bound, kind === 'string' ? 'number' : kind, context) !== undefined) {
    if (kind !== 'string') return own(call(name, copy(bound)));
    const length =
      name === 'length' ? copy(bound) : call(name === 'minLength' ? 'gte' : 'lte', copy(bound));
    return { text: source.style.braced(['length: ', length]), impliesType: false };
  }
  // The predicate reads the bound when it is called.
  if (
    isKept
      ? !isSteady(bound, source.module.scopes)
      : !namesOf(bound).length && !/^this(\.[\w$]+)+$/.test(source.textOf(bound))
  )
    refuse(
      `The bound ${quote(bound, source)} could be NaN, which qo-match refuses`,
      'Put it in a constant, and run this again',
    );
  const value = source.freshName([kind === 'string' ? 'text' : 'n', 'value'], bound);
  const head = source.isTyped ? `(${value}: ${kind}) => ` : source.style.arrow(value);
  return {
    text: [
      head,
      value,
      kind === 'string' ? '.length' : '',
      ` ${OPERATORS.get(name)} `,
      copy(bound),
    ],
    impliesType: false,
  };
}

function regexTest(node: Node, context: Context): Test {
  const origin = originOf(node, context);
  const written = origin.kind === 'written' ? origin.node : unwrap(node);
  if (
    written.type === 'RegExpLiteral' &&
    written.flags.includes('y') &&
    !written.flags.includes('g')
  )
    refuse(
      `The sticky ${quote(node, context.source)} keeps its position from one test to the next in ts-pattern`,
      'Anchor it with ^',
    );
  const isRegex =
    written.type === 'RegExpLiteral' ||
    (written.type === 'NewExpression' && namesOf(written.callee)[0] === 'RegExp');
  return own(
    isRegex ? copy(node) : [`new ${context.source.global('RegExp', node)}(`, copy(node), ')'],
  );
}

function stringTests(name: string, [first]: readonly Node[], context: Context): Test[] | undefined {
  if (!first) return undefined;
  if (name === 'startsWith' || name === 'endsWith' || name === 'includes')
    return [own(call(name, copy(first)))];
  if (name === 'regex') return [regexTest(first, context)];
  return /^(min|max)Length$|^length$/.test(name)
    ? [comparing(name, first, 'string', context)]
    : undefined;
}

function numberTests(
  name: string,
  [low, high]: readonly Node[],
  kind: Kind,
  context: Context,
): Test[] | undefined {
  const zero = kind === 'bigint' ? '0n' : '0';
  switch (name) {
    case 'int':
      return [own(ours('Integer'))];
    case 'finite':
      return [own(ours('Finite'))];
    case 'positive':
      return [own(call('gt', zero))];
    case 'negative':
      return [own(call('lt', zero))];
    case 'between':
      if (!high) return undefined;
      return (boundOf(low, kind, context) ?? NaN) <= (boundOf(high, kind, context) ?? NaN)
        ? [own(call('range', copy(low), copy(high)))]
        : [comparing('gte', low, kind, context), comparing('lte', high, kind, context)];
    default:
      return /^[gl]te?$/.test(name) && low ? [comparing(name, low, kind, context)] : undefined;
  }
}

/** Nothing, if a value of that kind has no such test. */
export function testsOf(
  name: string,
  { arguments: args }: CallExpression,
  kind: Kind,
  context: Context,
): Test[] | undefined {
  if (kind === 'string') return stringTests(name, args, context);
  return kind === 'number' || kind === 'bigint'
    ? numberTests(name, args, kind, context)
    : undefined;
}
