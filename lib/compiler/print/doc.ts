// Text whose line breaks and indentation are not settled yet.

export type Doc =
  | string
  | readonly Doc[]
  /** It stays on one line if it fits, and otherwise each of its own `line`s breaks. */
  | { readonly kind: 'group'; readonly doc: Doc }
  | { readonly kind: 'indent'; readonly doc: Doc }
  /** Without `flat`, it always breaks. */
  | { readonly kind: 'line'; readonly flat?: string }
  /** The user's text. */
  | { readonly kind: 'source'; readonly start: number; readonly end: number }
  /** The user's text from this position moves to the line where this stands, and its later lines with it. */
  | { readonly kind: 'moved'; readonly from: number; readonly doc: Doc }
  /** New code, indented like the line where it begins. */
  | { readonly kind: 'aligned'; readonly doc: Doc }
  /** What follows maps to this position. */
  | { readonly kind: 'origin'; readonly at: number };

export const group = (...doc: Doc[]): Doc => ({ kind: 'group', doc });
export const indent = (...doc: Doc[]): Doc => ({ kind: 'indent', doc });

export const NEWLINE: Doc = { kind: 'line' };
export const SPACE_OR_NEWLINE: Doc = { kind: 'line', flat: ' ' };
export const MAYBE_NEWLINE: Doc = { kind: 'line', flat: '' };

export const join = (docs: readonly Doc[], separator: Doc): Doc[] =>
  docs.map((doc, index) => (index ? [separator, doc] : doc));

export const isList = Array.isArray as (doc: Doc) => doc is readonly Doc[];
