// `P.record`. It takes any object but an array, a Map too, and sees all its own keys. `recordOf` does
// neither, so the file gets a function that does.

import type { Source } from '../source';
import { ours, ourType, type Helper, type Piece } from '../text/pieces';

function declare(name: string, source: Source): Piece {
  const { style, isTyped, module } = source;
  const typed = (...pieces: Piece[]): Piece => (isTyped ? pieces : '');
  const global = (each: string): string => source.global(each, module.program);
  const matches = (pattern: string, value: string): Piece => [
    ours('matches'),
    `(${pattern}`,
    typed(' as unknown'),
    `, ${value})`,
  ];
  const infer = (type: string): Piece => [ourType('Infer'), `<${type}>`];
  const number = `${global('Number')}(name)`;
  const end = style.semicolon;
  const lines: [depth: number, text: Piece][] = [
    [
      0,
      '/** As P.record, this also takes a Map or a date, and sees symbol keys. If none can come, use recordOf. */',
    ],
    [
      0,
      [
        `function ${name}`,
        typed('<const Key, const Value>'),
        '(key',
        typed(': Key'),
        ', value',
        typed(': Value'),
        ') {',
      ],
    ],
    [1, ['const fitsKey = (name', typed(': string | symbol'), ') =>']],
    [2, [matches('key', 'name'), ' ||']],
    [
      2,
      [
        `(typeof name === ${style.quoted('string')} && !isNaN(${number}) && `,
        matches('key', number),
        ')',
        end,
      ],
    ],
    [
      1,
      [
        'return (it',
        typed(': unknown'),
        ')',
        typed(': it is Record<', infer('Key'), ' & PropertyKey, ', infer('Value'), '>'),
        ' =>',
      ],
    ],
    [
      2,
      `typeof it === ${style.quoted('object')} && it !== null && !${global('Array')}.isArray(it) &&`,
    ],
    [
      2,
      [
        `Reflect.ownKeys(it).every(${style.arrow('name')}`,
        matches('value', 'Reflect.get(it, name)'),
        ' && fitsKey(name))',
        end,
      ],
    ],
    [0, '}'],
  ];
  return lines.map(([depth, text]) => [style.indent.repeat(depth), text, style.newline]);
}

export const recordHelper = (source: Source): Helper => ({
  helper: 'recordLike',
  declare: name => declare(name, source),
});
