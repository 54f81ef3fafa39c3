import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import { parse } from 'fast-querystring';
import { explain, Never } from 'qo-match';

const shown = value => explain(Never, value)[0].message.replace('expected Never, got ', '');

class Registry extends Map {
  get [Symbol.toStringTag]() {
    return 'Date';
  }
}
class Impostor {
  x = 1;
  get [Symbol.toStringTag]() {
    return 'Error';
  }
}

test.each([
  [new URL('https://example.com/a?b'), 'new URL("https://example.com/a?b")'],
  [new URLSearchParams('a=1'), 'new URLSearchParams([["a", "1"]])'],
  [new Headers({ a: '1' }), 'new Headers([["a", "1"]])'],
  [new Temporal.PlainDate(2020, 1, 2), 'new PlainDate("2020-01-02")'],
  [[Object(1), Object('a'), Object(false)], '[new Number(1), new String("a"), new Boolean(false)]'],
  [new DOMException('late', 'TimeoutError'), 'new TimeoutError("late")'],
  [
    runInNewContext('[new RangeError("a"), /a/, new Date(0)]'),
    '[new RangeError("a"), /a/, new Date("1970-01-01T00:00:00.000Z")]',
  ],
  [new Decimal('1.50'), 'new Decimal("1.5")'],
  [new Registry([[1, 2]]), 'new Registry([[1, 2]])'],
  [new Impostor(), 'Impostor { x: 1 }'],
  [[parse('a=1'), parse('')], '[{ a: "1" }, {}]'],
])('%# prints as it is', (value, text) => expect(shown(value)).toBe(text));

test.each(['😀', '👨‍👩‍👧', '🇳🇴', 'e\u0301'])('long text of %s is cut between characters', character => {
  for (const lead of ['', 'a', 'ab'])
    expect(shown(lead + character.repeat(500))).toMatch(
      new RegExp(`^"${lead}(${character})+…$`, 'u'),
    );
});
