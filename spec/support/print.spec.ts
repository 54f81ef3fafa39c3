import { show } from '../../lib/support/print';
import { nest } from '../helpers/ways';

const shared = {};
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const thrower = () => {
  throw new Error('no');
};

test.each([
  [[NaN, -0, 1n, undefined, null, 'a\n'], '[NaN, -0, 1n, undefined, null, "a\\n"]'],
  [{ [Symbol('a')]: Symbol.for('b') }, '{ [Symbol(a)]: Symbol.for("b") }'],
  [new Map([[1, new Set([2])]]), 'new Map([[1, new Set([2])]])'],
  [[new Date(NaN), /a/g, new TypeError('bad')], '[new Date(NaN), /a/g, new TypeError("bad")]'],
  [new Uint8Array([1]), 'new Uint8Array([1])'],
  [
    new (class Point {
      x = 1;
    })(),
    'Point { x: 1 }',
  ],
  [[shared, shared], '[{}, {}]'],
  [{ toString: 1, toJSON: thrower }, '{ toString: 1, toJSON: thrower }'],
  [
    [revoked.proxy, Object.defineProperty({}, 'a', { get: thrower, enumerable: true })],
    '[[Unreadable], [Unreadable]]',
  ],
])('%# prints as it is', (value, text) => {
  expect(show(value)).toBe(text);
});

test.each([
  ['long', () => 'a'.repeat(1e6)],
  ['wide', () => new Array(1e9)],
  ['deep', () => nest(1e5, inner => [inner], 1)],
  ['much shared', () => nest(100, inner => [inner, inner], 1)],
])('a %s value is cut, and says so', (_, make) => {
  expect(show(make())).toMatch(/^.{200}…$/);
});
