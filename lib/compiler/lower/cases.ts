// Lowers the ending `cases` to a `switch`.

import { isOrdinaryKey } from '../../support/keys';
import type { CaseName } from '../read/chain';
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

/** The values that pick a name: the text itself, and the number or boolean that is written so. */
function valuesOf(text: string): unknown[] {
  if (text === 'true' || text === 'false') return [text === 'true', text];
  return String(Number(text)) === text ? [Number(text), text] : [text];
}

const asText = (value: Expression): Expression => js.call(js.global('String'), value);

const caseOf = (entry: ClauseLowering, labels: readonly Expression[]): Case => {
  const { range, outcome } = entry.clause.syntax;
  const notes = [{ start: range.start, end: (outcome as { start: number }).start }];
  return { labels, body: entry.handle(), notes };
};

const nameOf = (entry: ClauseLowering): CaseName => entry.clause.syntax.name!;

/**
 * A constant of another module may be of any type, and equal to another name. So the tag and the names are compared
 * as text, and from the last to the first, since the later of two equal names replaces the earlier.
 */
function switchOnText(
  entries: readonly ClauseLowering[],
  read: Expression,
  frame: Frame,
): Statement[] {
  const tag = js.pin(js.variable('tag'));
  const needsText = js.or(js.hasType(tag, 'number'), js.hasType(tag, 'boolean'));
  const cases = [...entries].reverse().map(entry => {
    const { text, syntax } = nameOf(entry);
    const label = text === undefined ? asText(valueOfName(syntax!, frame)) : js.literal(text);
    return caseOf(entry, [label]);
  });
  const value: Expression = { kind: 'conditional', test: needsText, yes: asText(tag), no: tag };
  return [js.declare(tag, read), { kind: 'switch', value, cases }];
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
    return switchOnText(entries, value, frame);
  const cases = entries.map(entry => caseOf(entry, valuesOf(nameOf(entry).text!).map(js.literal)));
  return [{ kind: 'switch', value, cases }];
}
