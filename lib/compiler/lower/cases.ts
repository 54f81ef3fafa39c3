// Lowers the ending `cases` to a `switch`.

import { isOrdinaryKey } from '../../support/keys';
import type { CaseName } from '../read/chain';
import { valuesOf } from '../read/table';
import * as js from './build';
import type { ClauseLowering } from './clause';
import type { Case, Expression, Statement } from './code';
import type { Frame } from './frame';
import { valueOfName } from './holes';

function tagOf(key: string | undefined, { subject }: Frame): Expression {
  if (key === undefined) return js.use(subject);
  return isOrdinaryKey(key)
    ? js.member(js.use(subject), key, true)
    : js.callHelper('readInherited', js.use(subject), js.literal(key));
}

const caseOf = (entry: ClauseLowering, labels: readonly Expression[]): Case => {
  const { range, outcome } = entry.clause.syntax;
  const notes = [{ start: range.start, end: (outcome as { start: number }).start }];
  return { labels, body: entry.handle(), notes };
};

const nameOf = (entry: ClauseLowering): CaseName => entry.clause.syntax.name!;

/**
 * Two constants of another module may be equal, and then the later replaces the earlier, so they are compared from the
 * last to the first. The tag `'1'` picks a constant `1` too, so after a miss the tag is respelled and tried again.
 */
function switchOnConstants(
  entries: readonly ClauseLowering[],
  read: Expression,
  frame: Frame,
): Statement[] {
  const tag = js.pin(js.variable('tag'));
  const labels = entries.map(entry => {
    const { text, syntax } = nameOf(entry);
    return text === undefined ? valueOfName(syntax!, frame) : js.literal(text);
  });
  const cases = entries.map((entry, index) => caseOf(entry, [labels[index]])).reverse();
  const likeliest = entries.map(nameOf).some(({ type }) => type === 'number') ? 'number' : 'string';
  const types = [...new Set([likeliest, 'string', 'number', 'boolean'])];
  const respelled = js.callHelper(
    'nameFor',
    tag,
    { kind: 'array', items: labels },
    js.pin(frame.subject),
  );
  const body: Statement[] = [
    { kind: 'switch', value: tag, cases },
    { kind: 'assign', target: tag, value: respelled },
  ];
  return [
    { kind: 'declare', keyword: 'let', target: tag, value: read },
    js.when(js.or(...types.map(type => js.hasType(tag, type))), [{ kind: 'forever', body }]),
  ];
}

/** Statements that reach their end if the tag picks no handler. */
export function lowerCases(
  entries: readonly ClauseLowering[],
  ending: ClauseLowering,
  frame: Frame,
): Statement[] {
  const value = tagOf(ending.clause.syntax.name?.text, frame);
  if (!entries.length) return [js.evaluate(value)];
  if (entries.some(entry => nameOf(entry).text === undefined))
    return switchOnConstants(entries, value, frame);
  const cases = entries.map(entry => caseOf(entry, valuesOf(nameOf(entry).text!).map(js.literal)));
  return [{ kind: 'switch', value, cases }];
}
