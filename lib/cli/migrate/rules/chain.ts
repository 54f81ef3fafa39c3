// `match(value).with(…).otherwise(…)` becomes `caseOf(value, m => m.when(…).else(…))`.

import type { CallExpression, MemberExpression, Node } from '@babel/types';
import { isAwaitOrYield, isSpread, memberName } from '../../../source/syntax/nodes';
import { lookUp } from '../../../source/syntax/scopes';
import { refuse } from '../../../support/messages/migrate';
import { ENDING } from '../knowledge/their-api';
import type { Work } from '../patterns/context';
import { areDisjoint, leaf, type Converted } from '../patterns/converted';
import { quote } from '../quote';
import type { Source } from '../source';
import { change, insert, ours, replace, type Piece, type Replacement } from '../text/pieces';
import { convertClause } from './clause';
import { findEager, isQuiet, isTimeless } from './effects';
import { adaptPlain } from './handlers';
import { checkNarrowing } from './narrowing';
import { convertSubject } from './subject';

type Link = CallExpression & { callee: MemberExpression };

const CLAUSE = /^(with|when)$/;
const METHOD = /^(with|when|returnType|narrow|otherwise|exhaustive|run)$/;

const methodOf = ({ callee }: Link): string => memberName(callee)!;

/** The calls that follow `match(value)`, up to its ending. */
export function linksAfter(head: CallExpression, source: Source): Link[] {
  const links: Link[] = [];
  for (
    let last: Node = head;
    !links.length || !ENDING.test(methodOf(last as Link));
    links.push(last as Link)
  ) {
    const member = source.parentOf(last);
    const call = source.parentOf(member);
    const isLink =
      member.type === 'MemberExpression' &&
      member.object === last &&
      !member.computed &&
      call.type === 'CallExpression' &&
      call.callee === member;
    if (!isLink || !METHOD.test(memberName(member) ?? '')) break;
    last = call;
  }
  return links;
}

/** Without an ending, ts-pattern gives its builder, and we give the handler's result. */
function isDiscarded(node: Node, source: Source): boolean {
  const whole = source.outermost(node);
  const parent = source.parentOf(whole);
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'LogicalExpression':
      return parent.right === whole && isDiscarded(parent, source);
    case 'ConditionalExpression':
      return parent.test !== whole && isDiscarded(parent, source);
    case 'ArrowFunctionExpression': {
      const taker = source.parentOf(parent);
      const attribute = taker.type === 'JSXExpressionContainer' && source.parentOf(taker);
      if (attribute && attribute.type === 'JSXAttribute')
        return /^on[A-Z]/.test(source.textOf(attribute.name));
      return taker.type === 'CallExpression' && memberName(taker.callee) === 'forEach';
    }
    default:
      return false;
  }
}

function checkWaiting(args: readonly Node[], { source }: Work): void {
  for (const argument of args) {
    const waits = findEager(argument, isAwaitOrYield);
    if (waits) refuse('await-in-clause', quote(waits, source));
  }
}

function checkOrder(links: readonly Link[], work: Work): void {
  const timed = links.findIndex(
    link => CLAUSE.test(methodOf(link)) && !isTimeless(link.arguments.at(-1)!, work),
  );
  const later = timed < 0 ? [] : links.slice(timed + 1).flatMap(link => link.arguments);
  const acting = later.find(argument => !isQuiet(argument, work));
  if (acting) refuse('order-of-effects', quote(acting, work.source));
}

function convertEnding(link: Link, work: Work): Replacement[] {
  const { source } = work;
  const [name, [handler], { property }] = [methodOf(link), link.arguments, link.callee];
  const least = name === 'otherwise' ? 1 : 0;
  if (![least, 1].includes(link.arguments.length) || link.arguments.some(isSpread))
    refuse('unusual-arguments', `\`${name}\``);
  if (name === 'run') {
    // It throws as `exhaustive` does, but the types need not prove that it cannot.
    const thrown = ['{ throw new ', ours('NoMatchError'), `(value)${source.style.semicolon} }`];
    const ending = ['else(', source.style.arrow('value'), thrown, ')'];
    return [replace({ start: property.start!, end: link.end! }, ending)];
  }
  return [
    ...(name === 'otherwise' ? [replace(property, 'else')] : []),
    ...(handler ? change(handler, adaptPlain(handler, 1, work)) : []),
  ];
}

function convertLinks(links: readonly Link[], subject: Node, work: Work): Replacement[] {
  const ending = links.at(-1)!;
  const isExhaustive = work.source.isTyped && methodOf(ending) === 'exhaustive';
  const later: Converted[] = [];
  return [...links].reverse().flatMap(link => {
    const [name, { object, property }] = [methodOf(link), link.callee];
    if (name === 'returnType') return [replace(property, 'returns')];
    if (name === 'narrow') return [replace({ start: object.end!, end: link.end! }, '')];
    if (link.typeParameters) refuse('type-arguments', `\`${name}\``);
    if (ENDING.test(name)) return convertEnding(link, work);
    const others = { isExhaustive, mustCover: isExhaustive && !later.at(0)?.takesAll };
    let clause = convertClause(name, link, subject, others, work);
    const { patterns } = clause;
    const rivals = later.filter(other => !patterns.every(pattern => areDisjoint(pattern, other)));
    const calls = clause.isGuarded || patterns.some(pattern => pattern.calls);
    if (isExhaustive && !ending.arguments.length && !calls)
      clause = convertClause(name, link, subject, { ...others, later: rivals }, work);
    // A clause with a guard may pass on any value, so it counts as one that could take anything.
    later.push(...(clause.isGuarded ? [leaf('')] : []), ...[...patterns].reverse());
    return [
      replace(property, clause.method),
      ...clause.inGuard,
      ...link.arguments.flatMap((each, index) => change(each, clause.args[index])),
    ];
  });
}

/** A name for the `m` parameter that hides neither a variable nor the `m` of an outer site. */
function builderName(last: Node, depth: number, source: Source): string {
  const candidates = Array.from({ length: depth + 9 }, (_, index) =>
    index ? `m${index + 1}` : 'm',
  );
  const free = candidates.filter(name => !lookUp(name, source.scopeAt(last)));
  return source.freshName([...free.slice(depth), 'clauses'], last);
}

/** `depth` counts the chains that it stands in. */
export function convertChain(head: CallExpression, depth: number, work: Work): Replacement[] {
  const { source } = work;
  const links = linksAfter(head, source);
  const last = links.at(-1);
  const [subject] = head.arguments;
  if (head.arguments.length !== 1 || subject.type === 'SpreadElement')
    refuse('unusual-arguments', '`match`');
  if (!last || (!ENDING.test(methodOf(last)) && !isDiscarded(last, source))) refuse('no-ending');
  const args = links.flatMap(link => link.arguments);
  checkWaiting(args, work);
  const converted = convertLinks(links, subject, work);
  checkOrder(links, work);
  checkNarrowing(head, args, work);

  const m = builderName(last, depth, source);
  const closing = head.end! - 1;
  const comma = source.find(',', subject.end!);
  const hasComma = comma >= 0 && comma < closing;
  const isOnOwnLine = /[\r\n][ \t]*$/.test(source.module.code.slice(subject.end!, closing));
  const opening: Piece = [isOnOwnLine ? source.style.indent : ' ', source.style.arrow(m), m];
  const { typeArguments, text } = convertSubject(head, methodOf(last) === 'exhaustive', work);
  return [
    replace(head.callee, ours('caseOf')),
    ...typeArguments,
    replace(subject, [text, hasComma ? '' : ',']),
    replace({ start: closing, end: head.end! }, opening),
    ...converted,
    insert(last.end!, ')'),
  ];
}
