// `P.record` takes any object but an array, a Map too, and sees all its own keys. `recordOf` does neither,
// so the file gets a function that does.

import type { Source } from '../source';
import { ours, ourType, type Helper, type Piece } from '../text/pieces';

/** Only TypeScript gets the parts between « and ». */
const TEXT = `/** As P.record, this also takes a Map or a date, and sees symbol keys. If none can come, use recordOf. */
function NAME«<const Key, const Value>»(key«: Key», value«: Value») {
  const fitsKey = (name«: string | symbol») =>
    matches(key« as unknown», name) ||
    (typeof name === 'string' && !isNaN(Number(name)) && matches(key« as unknown», Number(name)));
  return (it«: unknown»)«: it is Record<Infer<Key> & PropertyKey, Infer<Value>>» =>
    typeof it === 'object' && it !== null && !Array.isArray(it) &&
    Reflect.ownKeys(it).every(name => matches(value« as unknown», Reflect.get(it, name)) && fitsKey(name));
}
`;

/** Writes the text with the file's own names and in its style. */
function declare(name: string, source: Source): Piece {
  const { style, isTyped, module } = source;
  const spellings = new Map<string, Piece>([
    ['NAME', name],
    ['matches', ours('matches')],
    ['Infer', ourType('Infer')],
    ['name => ', style.arrow('name')],
    ['  ', style.indent],
    [';', style.semicolon],
    ['\n', style.newline],
  ]);
  for (const global of ['Number', 'Array'])
    spellings.set(global, source.global(global, module.program));
  for (const type of ['string', 'object']) spellings.set(`'${type}'`, style.quoted(type));
  const words = TEXT.replace(/«(.*?)»/g, isTyped ? '$1' : '').split(
    /(name => |'\w+'|\w+| {2}|;|\n)/,
  );
  return words.map(word => spellings.get(word) ?? word);
}

export const recordHelper = (source: Source): Helper => ({
  helper: 'recordLike',
  declare: name => declare(name, source),
});
