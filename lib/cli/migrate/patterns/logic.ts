// `P.union`, `P.intersection`, `P.not` and `P.optional`, from parts that are converted already.

import { refuse } from '../../../support/messages/migrate';
import { KINDS } from '../knowledge/origin';
import { call, type Piece } from '../text/pieces';
import type { Context } from './context';
import { leaf, type Converted } from './converted';
import { selectionsOfAll, selectionsOfAny } from './selections';

/** Only a shared pattern can still be optional inside another. */
export function needPresent(part: Converted): Converted {
  if (part.isOptional) refuse('nested-optional');
  return part;
}

export const anyOf = (parts: readonly Converted[], text: Piece): Converted => ({
  text,
  kinds: parts.map(needPresent).flatMap(part => part.kinds),
  selections: selectionsOfAny(parts),
  calls: parts.some(part => part.calls),
  values: parts.every(part => part.values) ? parts.flatMap(part => part.values!) : undefined,
});

export const allOf = (parts: readonly Converted[], text: Piece): Converted => ({
  text,
  kinds: KINDS.filter(kind => parts.map(needPresent).every(part => part.kinds.includes(kind))),
  selections: selectionsOfAll(parts),
  calls: parts.some(part => part.calls),
});

export function noneOf(part: Converted, textWith: (name: string) => Piece): Converted {
  if (part.selections.length) refuse('selection-in-not');
  // `not` reads an object literal otherwise.
  return {
    ...leaf(textWith(part.values?.length === 1 ? 'not' : 'noneOf')),
    calls: !!needPresent(part).calls,
  };
}

/** In ts-pattern a key may be absent only if this stands right under it. */
export function optional(
  part: Converted,
  { isField }: Context,
  textWith: (name: string) => Piece,
): Converted {
  if (!isField) needPresent(part);
  return {
    text: isField ? textWith('optional') : call('anyOf', 'undefined', part.text),
    kinds: ['undefined', ...part.kinds],
    selections: part.selections.map(each => ({ ...each, isSure: false })),
    calls: !!part.calls,
    isOptional: !!isField,
  };
}
