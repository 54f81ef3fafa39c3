// A pattern once it is converted, and what the rules need to know about it.

import { KINDS, type Kind } from '../knowledge/origin';
import type { Piece } from '../text/pieces';

export interface Selection {
  /** What ts-pattern calls it. An anonymous one has none. */
  readonly name: string | undefined;
  /** What `bind` calls it. */
  readonly bound: string;
  /** Every match binds it. */
  readonly isSure: boolean;
}

export interface Converted {
  readonly text: Piece;
  /** It matches no value of another kind. */
  readonly kinds: readonly Kind[];
  readonly selections: readonly Selection[];
  /** In ts-pattern it can select a value and then miss, and the selection is kept. */
  readonly leaks?: boolean;
  /** Under a key, that key may be absent. */
  readonly isOptional?: boolean;
  /** It is `Any`. */
  readonly takesAll?: boolean;
  /** It runs the user's code. */
  readonly calls?: boolean;
  /** It matches these values and no others. */
  readonly values?: readonly unknown[] | undefined;
  /** Its parts by key, while it is still an object or array literal. */
  readonly fields?: ReadonlyMap<string, Converted> | undefined;
  /** It was a literal, and is now a call, which `as const` cannot stand on. */
  readonly isWrapped?: boolean;
}

export const leaf = (text: Piece, kinds: readonly Kind[] = KINDS): Converted => ({
  text,
  kinds,
  selections: [],
});

/** Whether their literals show that no value can match both. It takes `0` and `-0` for one. */
export function areDisjoint(a: Converted, b: Converted): boolean {
  if (a.values && b.values) return !a.values.some(value => b.values!.includes(value));

  return [...(a.fields ?? [])].some(
    ([key, field]) => b.fields?.has(key) && areDisjoint(field, b.fields.get(key)!),
  );
}
