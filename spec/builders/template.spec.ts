import fc from 'fast-check';
import { anyOf, bind, InvalidPatternError, noneOf, template, Any, recordOf } from 'qo-match';
import { runs } from '../helpers/runs';
import { bindingsOf, testRows } from '../helpers/ways';

testRows([
  [
    'a text without holes',
    template('a.b'),
    ['a.b'],
    ['axb', 'a.bc', '', ['a.b'], new String('a.b')],
  ],
  ['an empty text', template(''), [''], ['a', undefined]],
  ['any text', template('<{x}>'), ['<>', '<a/b>', '<a\nb>', '<>>'], ['<', '>', ' <a>', '<a>\n', 1]],
  ['a segment', template('/{x:segment}'), ['/a', '/a b\n'], ['/', '/a/', '//']],
  [
    'an integer',
    template('{:int}'),
    ['0', '-12', '007', '9007199254740991'],
    ['', '-', '+1', '1.0', '1e3', '0x1', ' 1', '1\n', '٣', '9007199254740992', 1],
  ],
  [
    'a number',
    template('{:number}'),
    ['1', '-0.5', '9007199254740993'],
    ['', '.5', '5.', '1e3', 'NaN', 'Infinity', '1.2.3', '9'.repeat(400)],
  ],
  ['doubled braces', template('{{{x}}}}}'), ['{a}}'], ['{a}', 'a']],
  ['a closing brace alone', template('a}'), ['a}'], ['a']],
  ['ends that would overlap', template('ab{}ba'), ['abba', 'abxba'], ['aba']],
  ['a middle text that would overlap the end', template('{}ab{}b'), ['abb'], ['ab']],
  ['the leftmost place, with no second try', template('{:int}-{:int}'), ['1-2', '1--2'], ['-1-2']],
  ['a name that is used twice', template('{a}={a}'), ['x=x', '='], ['x=y']],
  ['a negation of holes without names', noneOf(template('/{}')), ['a', 1], ['/a']],
  ['keys of a record', recordOf(template('{:int}'), Any), [{ 1: 0 }], [{ a: 0 }]],
]);

test.each([
  [
    template('/users/{name:segment}/posts/{id:int}'),
    '/users/rob/posts/-7',
    { name: 'rob', id: -7 },
  ],
  [template('{a}:{b}:{c}'), '1:2:3:4', { a: '1', b: '2', c: '3:4' }],
  [template('{}.{ext}'), 'a.b', { ext: 'b' }],
  [template('{x:number}€'), '1.50€', { x: 1.5 }],
  [anyOf(template('a{n:int}'), template('{n}')), 'ab', { n: 'ab' }],
  [{ id: bind('id'), url: template('/{id:int}') }, { id: 7, url: '/7' }, { id: 7 }],
  [{ id: bind('id'), url: template('/{id:int}') }, { id: 7, url: '/8' }, undefined],
])('%s binds its holes', (pattern, value, expected) => {
  expect(bindingsOf(pattern, value)).toEqual(expected);
});

test('any name is safe', () => {
  const bindings = bindingsOf(template('{__proto__}|{"`$\n}'), 'a|b');
  expect(Object.entries(bindings)).toEqual([
    ['__proto__', 'a'],
    ['"`$\n', 'b'],
  ]);
});

test.each([
  ['{a}{b}', 'Two holes touch in the template "{a}{b}"'],
  ['{a:float}', '"float" is not a kind of hole'],
  ['{a:}', '"" is not a kind of hole'],
  ['{a:constructor}', '"constructor" is not a kind of hole'],
  ['/{a', 'a brace that is never closed'],
  ['{a{b}', 'a brace that is never closed'],
  [1, 'template() needs a string, but got 1'],
])('%p is refused', (text, message) => {
  expect(() => template(text)).toThrow(InvalidPatternError);
  expect(() => template(text)).toThrow(message);
});

test('a name cannot be bound under a negation', () => {
  expect(() => noneOf(template('{a}'))).toThrow(InvalidPatternError);
});

test('it prints as its call', () => {
  expect(String(template('{{{a:int}'))).toBe('template("{{{a:int}")');
});

test('an input that would make a regular expression backtrack for years is answered', () => {
  const pattern = template('{a}x{b}x{c}x{d}x{e}x{f:int}y');
  expect(pattern.match(`${'x'.repeat(1e6)}y`)).toBe(false);
});

test('holes that take any text mean what lazy groups mean', () => {
  const text = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength });
  let hits = 0;
  fc.assert(
    fc.property(
      text(0, 2),
      fc.array(text(1, 2), { maxLength: 2 }),
      text(0, 2),
      text(4, 10),
      (head, middle, tail, input) => {
        const texts = [...middle, tail];
        const pattern = template(head + texts.map((after, at) => `{n${at}}${after}`).join(''));
        const found = new RegExp(`^${head}${texts.map(after => `(.*?)${after}`).join('')}$`).exec(
          input,
        );
        const bindings = bindingsOf(pattern, input);
        expect(bindings && Object.values(bindings)).toEqual(found?.slice(1));
        hits += Number(!!found);
      },
    ),
    runs(400),
  );
  expect(hits).toBeGreaterThan(20);
});
