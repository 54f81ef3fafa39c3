import {
  countBy,
  grep,
  grepV,
  gt,
  InvalidPatternError,
  one,
  sliceAfter,
  sliceBefore,
} from 'qo-match';

function* naturals() {
  for (let number = 1; ; number++) yield number;
}

test('grep and grepV', () => {
  expect([grep('a1b', /\d/), grepV(new Set([1, 'a']), Number)]).toEqual([['1'], ['a']]);
});

test('one stops at the second match', () => {
  expect([one([], 1), one([1, 2], 1), one(naturals(), gt(5))]).toEqual([false, true, false]);
});

test('slices are never empty', () => {
  expect(sliceBefore([0, 0, 1, 0], 0)).toEqual([[0], [0, 1], [0]]);
  expect(sliceBefore([1, 0], 0)).toEqual([[1], [0]]);
  expect(sliceAfter([0, 0, 1, 0, 2], 0)).toEqual([[0], [0], [1, 0], [2]]);
  expect([sliceBefore([], 0), sliceAfter([], 0)]).toEqual([[], []]);
});

test('countBy', () => {
  expect([...countBy([1, '1', 1])]).toEqual([
    [1, 2],
    ['1', 1],
  ]);
  expect([...countBy(['a', 'b'], (...args) => args.length)]).toEqual([[1, 2]]);
});

test('misuse', () => {
  expect(() => grep({}, 1)).toThrow('grep() needs an iterable, but got {}.');
  expect(() => countBy([], 'length')).toThrow(InvalidPatternError);
});
