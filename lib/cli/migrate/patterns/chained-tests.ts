// The tests that follow `P.string`, `P.number` and `P.bigint`, such as `.startsWith('a')` and `.gt(1)`.

import type { Node } from '@babel/types';
import { unwrap } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { unlessItThrows } from '../../../support/unless-it-throws';
import type { Kind, Origin } from '../knowledge/origin';
import { quote } from '../quote';
import { call, copy, ours, type Piece } from '../text/pieces';
import { originOf, type Context } from './context';
import { lateTest } from './late-tests';
import { namesOf } from './values';

export interface Test {
  readonly text: Piece;
  /** It matches only values of the type, which so need not be named before it. */
  readonly impliesType: boolean;
}

const BUILDERS: Record<string, string> = { minLength: 'gte', maxLength: 'lte' };
const OPERATORS: Record<string, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=', length: '===' };

const own = (text: Piece): Test => ({ text, impliesType: true });

/** Our builders throw for a bound that is `NaN`, or of another kind. */
function boundOf(node: Node, kind: Kind, context: Context): number | bigint | undefined {
  const origin = originOf(node, context);
  const value = origin.kind === 'primitive' ? origin.only?.[0] : undefined;
  return typeof value === kind && !Number.isNaN(value) ? (value as number) : undefined;
}

function comparing(name: string, bound: Node, kind: Kind, context: Context): Test {
  const { source } = context;
  if (boundOf(bound, kind === 'string' ? 'number' : kind, context) !== undefined) {
    if (kind !== 'string') return own(call(name, copy(bound)));
    const length = name === 'length' ? copy(bound) : call(BUILDERS[name], copy(bound));
    return { text: source.style.braced(['length: ', length]), impliesType: false };
  }
  const [parameter, member] = kind === 'string' ? ['text', '.length'] : ['n', ''];
  const body = (value: string): Piece => [
    `${value}${member} ${OPERATORS[BUILDERS[name] ?? name]} `,
    copy(bound),
  ];
  const test = { fault: 'NaN', names: [parameter], type: kind, body };
  return { text: lateTest(bound, test, context), impliesType: false };
}

function isRegexSource(origin: Origin): boolean {
  const text = origin.kind === 'primitive' && origin.only?.[0];
  return typeof text === 'string' && !!unlessItThrows(() => new RegExp(text));
}

function regexTest(node: Node, context: Context): Test {
  const origin = originOf(node, context);
  const written = origin.kind === 'written' ? origin.node : unwrap(node);
  const flags = written.type === 'RegExpLiteral' ? written.flags : '';
  if (flags.includes('y') && !flags.includes('g'))
    refuse('sticky-regex', quote(node, context.source));
  const isRegex =
    written.type === 'RegExpLiteral' ||
    (written.type === 'NewExpression' && namesOf(written.callee)[0] === 'RegExp');
  if (isRegex) return own(copy(node));
  if (isRegexSource(origin))
    return own([`new ${context.source.global('RegExp', node)}(`, copy(node), ')']);
  const test = {
    fault: 'a text that is no regex',
    names: ['text'],
    type: 'string',
    body: (value: string) => [`!!${value}.match(`, copy(node), ')'],
  };
  return { text: lateTest(node, test, context), impliesType: false };
}

/** The methods of a string convert their argument, so ts-pattern searched for `'undefined'`. Our builders throw. */
function asText(node: Node, context: Context): Piece {
  const origin = originOf(node, context);
  const isText =
    unwrap(node).type === 'TemplateLiteral' ||
    (origin.kind === 'primitive' && typeof origin.only?.[0] === 'string');
  return isText ? copy(node) : [`${context.source.global('String', node)}(`, copy(node), ')'];
}

function stringTests(name: string, [first]: readonly Node[], context: Context): Test[] | undefined {
  if (!first) return undefined;
  if (name === 'startsWith' || name === 'endsWith' || name === 'includes')
    return [own(call(name, asText(first, context)))];
  if (name === 'regex') return [regexTest(first, context)];
  return /^(min|max)Length$|^length$/.test(name)
    ? [comparing(name, first, 'string', context)]
    : undefined;
}

/** Nothing, if a value of that kind has no such test. */
export function testsOf(
  name: string,
  args: readonly Node[],
  kind: Kind,
  context: Context,
): Test[] | undefined {
  if (kind === 'string') return stringTests(name, args, context);
  if (kind !== 'number' && kind !== 'bigint') return undefined;
  const [low, high] = args;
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
