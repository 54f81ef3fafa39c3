// `match(value).with(…).otherwise(…)` becomes `caseOf(value).when(…).else(…)`.

import type { CallExpression, Node } from '@babel/types';
import { isSpread } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { ENDING } from '../knowledge/their-api';
import type { Work } from '../patterns/context';
import { areDisjoint, leaf, type Converted } from '../patterns/converted';
import { change, ours, replace, type Replacement } from '../text/pieces';
import { convertClause } from './clause';
import { adaptPlain } from './handlers';
import {
  continuationsOf,
  hasEnding,
  isReturnedInVain,
  linksAfter,
  methodOf,
  type Link,
} from './links';
import { convertSubject } from './subject';

const endsExhaustively = (links: readonly Link[]): boolean =>
  hasEnding(links) && methodOf(links.at(-1)!) === 'exhaustive';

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

/** With `mayBeExhaustive`, links that have no ending are continued elsewhere by some that must cover all. */
function convertLinks(
  links: readonly Link[],
  subject: Node,
  mayBeExhaustive: boolean,
  work: Work,
): Replacement[] {
  const ending = hasEnding(links) ? links.at(-1) : undefined;
  const isExhaustive = work.source.isTyped && (ending ? endsExhaustively(links) : mayBeExhaustive);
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
    if (isExhaustive && ending?.arguments.length === 0 && !calls)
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

export function convertChain(head: CallExpression, work: Work): Replacement[] {
  const { source } = work;
  const [subject] = head.arguments;
  if (head.arguments.length !== 1 || subject.type === 'SpreadElement')
    refuse('unusual-arguments', '`match`');
  const parts = [
    linksAfter(head, source),
    ...(continuationsOf(head, source) ?? refuse('no-ending')),
  ];
  const isExhaustive = parts.some(endsExhaustively);
  // With `void`, the compiler can see that nothing continues the chain.
  const isVoid = !hasEnding(parts[0]) && isReturnedInVain(parts[0].at(-1) ?? head, source);
  return [
    replace(head.callee, [isVoid ? 'void ' : '', ours('caseOf')]),
    ...change(subject, convertSubject(head, isExhaustive, work)),
    ...parts.flatMap(links => convertLinks(links, subject, isExhaustive, work)),
  ];
}
