// Messages that both the library and compiled code give.

export const TWO_ENDINGS = 'A match has one else() or exhaustive(). Remove the other.';

export const withoutObject = (method: string, remedy = 'Pass toFunction() instead'): string =>
  `${method}() was called without its object. ${remedy}.`;

export const gavePromise = (source: string, remedy = 'Await it first, or in the handler'): string =>
  `${source} gave a promise. ${remedy}.`;
