import { allOf, Any, bind, eq, exact, explain, gt, match, recordOf } from 'qo-match';
import { heat, matches, resultOf } from '../helpers/ways';

const failure = new RangeError('not on this one');
const throwing = (value, key) =>
  Object.defineProperty(value, key, {
    enumerable: true,
    get() {
      throw failure;
    },
  });

class Ok {}
class Err {}
const tagged = (count, pattern) => m => {
  for (let tag = 0; tag < count; tag++) m.when(pattern(tag), () => tag);
  m.else(() => 'none');
};

describe('a getter that a left-to-right test does not reach never throws', () => {
  test.each([
    ['after a class', allOf(Ok, { value: 1 }), throwing(new Err(), 'value')],
    ['on a strict function', { type: String, arguments: [] }, () => 1],
    ['after a name', { a: bind('a'), b: 1 }, throwing({}, 'b')],
    ['in a record', recordOf(String, 1), throwing({ a: 0 }, 'b')],
    ['under a wrong key of a record', recordOf('a', 1), throwing({}, 'b')],
    ['under an extra key', exact({ a: 1 }), throwing({ a: 1 }, 'b')],
    ['after a difference', eq({ a: [1], b: 1 }), throwing({ a: [0] }, 'b')],
    ['in an array', [String, 1], throwing([0, 0], 1)],
    ['below a key', { a: gt(1), b: { c: 1 } }, { a: 0, b: throwing({}, 'c') }],
  ])('%s', (_, pattern, value) => {
    expect(matches(pattern, value)).toBe(false);
  });

  test.each([3, 30, 3000])('nor does the tag that %i clauses write last', count => {
    const build = tagged(count, tag => ({ [`k${tag % 20}`]: gt(tag), tag }));
    expect(resultOf(build, throwing({ k0: 0 }, 'tag'))).toBe('none');
    expect(resultOf(build, { k2: 9, tag: 2 })).toBe(2);
  });
});

describe('one that it reaches throws in every way', () => {
  test.each([
    ['before a tag', { a: Number, tag: 1 }, throwing({ tag: 2 }, 'a')],
    ['in a record', recordOf(String, 1), throwing({ a: 1 }, 'b')],
    ['under Any', [Any, 1], throwing([0, 2], 0)],
    ['under a name', [bind('x'), 1], throwing([0, 2], 0)],
  ])('%s', (_, pattern, value) => {
    expect(() => resultOf(m => m.when(pattern), value)).toThrow(failure);
    expect(() => explain(pattern, value)).toThrow(failure);
  });

  test.each([3, 30, 300])('around the tag that %i clauses write last', count => {
    const build = tagged(count, tag => ({ size: gt(tag), tag }));
    for (const value of [throwing({ size: 9 }, 'tag'), throwing({ tag: -1 }, 'size')])
      expect(() => resultOf(build, value)).toThrow(failure);
  });
});

test.each([true, false])(
  'a tag that is written last takes as many reads in 3,000 clauses as in 30 (codegen: %p)',
  codegen => {
    const readsIn = count => {
      const run = heat(
        match(tagged(count, tag => ({ [`k${tag}`]: Number, tag }))).toFunction(),
        { k0: 1, tag: 0 },
        codegen,
      );
      const get = jest.fn(Reflect.get);
      expect(run(new Proxy({ [`k${count - 1}`]: 1, tag: count - 1 }, { get }))).toBe(count - 1);
      return get.mock.calls.length;
    };
    expect(Math.max(readsIn(30), readsIn(3000))).toBeLessThanOrEqual(3);
  },
);
