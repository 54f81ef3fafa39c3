// `P.select`, and how the selections of several parts add up.

import type { Node } from '@babel/types';
import { refuse } from '../../../support/messages/migrate';
import { quote } from '../quote';
import { call, copy, ours, type Piece } from '../text/pieces';
import { originOf, type Context } from './context';
import { leaf, type Converted, type Selection } from './converted';

const mention = ({ name }: Selection): string =>
  name === undefined ? 'An anonymous selection' : `The selection \`${name}\``;

/** For parts that must all match. */
export function selectionsOfAll(parts: readonly Pick<Converted, 'selections'>[]): Selection[] {
  const all = parts.flatMap(part => part.selections);
  const twice = all.find((each, index) =>
    all.slice(0, index).some(other => other.bound === each.bound),
  );
  if (twice) refuse('repeated-selection', mention(twice));
  return all;
}

export function selectionsOfAny(parts: readonly Converted[]): Selection[] {
  const binds = (part: Converted, { bound }: Selection): boolean =>
    part.selections.some(each => each.bound === bound && each.isSure);
  for (const [index, { leaks, selections }] of parts.entries()) {
    const leaked =
      leaks && selections.find(each => !parts.slice(index + 1).every(part => binds(part, each)));
    if (leaked) refuse('leaking-selection', mention(leaked));
  }
  const all = new Map(
    parts
      .flatMap(part => part.selections)
      .map(each => [`${each.name === undefined}${each.bound}`, each]),
  );
  return selectionsOfAll([{ selections: [...all.values()] }]).map(each => ({
    ...each,
    isSure: parts.every(part => binds(part, each)),
  }));
}

/** An object or array pattern, given its parts in the order that they are tested. */
export const literalOver = (parts: readonly Converted[], text: Piece): Converted => ({
  text,
  kinds: ['object'],
  selections: selectionsOfAll(parts),
  leaks: parts.some(
    (part, index) => part.leaks || (part.selections.length > 0 && index < parts.length - 1),
  ),
  calls: parts.some(part => part.calls),
});

/** The name, if the argument is one and no pattern. */
export function selectedName(node: Node, context: Context): string | undefined {
  const origin = originOf(node, context);
  if (origin.kind !== 'primitive' || !origin.kinds.includes('string')) return undefined;
  const name = origin.only?.[0];
  if (typeof name !== 'string') refuse('unknown-selection-name', quote(node, context.source));
  return name;
}

export function select(
  nameNode: Node | undefined,
  part: Converted | undefined,
  context: Context,
): Converted {
  const inner = part ?? leaf(ours('Any'));
  if (!context.nameSelection) return { ...inner, fields: undefined };
  const name = nameNode && selectedName(nameNode, context);
  if (nameNode && name === undefined)
    refuse('unknown-selection-name', quote(nameNode, context.source));
  const bound = name ?? context.nameSelection(context.key);
  const nameText = nameNode ? copy(nameNode) : context.source.style.quoted(bound);
  return {
    text: call('bind', nameText, ...(part ? [part.text] : [])),
    kinds: inner.kinds,
    values: inner.values,
    calls: !!inner.calls,
    selections: selectionsOfAll([{ selections: [{ name, bound, isSure: true }] }, inner]),
  };
}
