import * as Qo from 'qo-match';
import {
  and,
  caseOf,
  gt,
  instanceOf,
  InvalidPatternError,
  match,
  Matcher,
  ok,
  satisfies,
  terms,
  via,
} from 'qo-match';
import { matches, resultOf, testRows } from '../helpers/ways';

function Point(x) {
  if (!(this instanceof Point)) return new Point(x);
  this.x = x;
}
function Plain(x) {
  this.x = x;
}
function minified() {
  return Object.create(minified.prototype);
}
function Empty() {}

describe('an old-style constructor', () => {
  testRows([
    ['that works without new', Point, [Point(1)], [42, { x: 1 }]],
    ['that does not', Plain, [new Plain(1)], [42]],
    ['that is named', instanceOf(minified), [minified()], [42]],
    ['that is called on purpose', satisfies(minified), [42], []],
  ]);

  test.each([
    [minified, 42],
    [minified, minified()],
    [Empty, new Empty()],
  ])('that looks like a predicate is found out: %p on %p', (type, value) => {
    expect(() => matches(type, value)).toThrow(InvalidPatternError);
    expect(() => matches(type, value)).toThrow(/is a constructor\. Use instanceOf\(\)/);
  });
});

test("Jest's mock is a predicate, unless it stands for a class with methods", () => {
  const isBig = jest.fn(n => n > 1);
  expect([matches(isBig, 2), matches(isBig, 1)]).toEqual([true, false]);
  const Service = jest.fn();
  Service.prototype.start = jest.fn();
  expect([matches(Service, new Service()), matches(Service, {})]).toEqual([true, false]);
});

test.each([function* () {}, async function* () {}])('a generator is refused', generator => {
  expect(() => matches({ a: generator }, { a: 1 })).toThrow(
    'The generator function at a cannot be a predicate',
  );
});

describe('an asymmetric matcher', () => {
  testRows([
    ['any', { id: expect.any(Number) }, [{ id: 1 }], [{ id: '1' }, {}]],
    [
      'nested',
      [expect.objectContaining({ a: expect.stringMatching(/x/) })],
      [[{ a: 'x' }]],
      [[{ a: 'y' }]],
    ],
    ['negated', expect.not.arrayContaining([1]), [[2]], [[1]]],
    ['as a literal', { asymmetricMatch: n => n > 1 }, [2], [1]],
    [
      'with other keys',
      { name: 'big', sample: [Qo.rest(), Qo.rest()], asymmetricMatch: n => n > 1 },
      [2],
      [1],
    ],
    ['alone in a query', and({ asymmetricMatch: n => n > 1 }), [2], [1]],
  ]);

  test('prints as its runner prints it', () => {
    expect(String(and({ id: expect.any(Number) }))).toBe('and({ id: Any<Number> })');
  });
});

describe('a builder that is not called', () => {
  const NO_BUILDERS =
    'assertMatch case caseOf configure countBy explain func grep grepV isMatcher match matchAll one rewrite search sliceAfter sliceBefore toRule toSchema'.split(
      ' ',
    );
  const builders = Object.entries(Qo).filter(
    ([name]) => /^[a-z]/.test(name) && !NO_BUILDERS.includes(name),
  );

  test.each([...builders, ['plus', terms('plus').plus]])('is refused: %s', (name, builder) => {
    for (const misuse of [
      () => and({ n: builder }),
      () => match(m => m.when([{ n: builder }], String)),
      () => caseOf({ n: 1 }, m => m.when({ n: builder })),
      // As a statement: compiled, a chain need not evaluate a part that the match does not reach.
      () => caseOf(null, m => void m.when({ tag: 1, n: builder })),
    ]) {
      expect(misuse).toThrow(InvalidPatternError);
      expect(misuse).toThrow(
        new RegExp(`The builder ${name} is not called at .*n\\. Write ${name}\\(…\\)`),
      );
    }
  });

  test('as a whole pattern or a condition too', () => {
    expect(() => caseOf(Qo.err(1), m => m.when(ok, String))).toThrow(
      'The builder ok is not called',
    );
    expect(() => caseOf(1, m => m.whenIf(1, gt, String))).toThrow('a condition, not a builder');
  });

  test('may still be a handler or a step, and a predicate may return anything', () => {
    expect(resultOf(m => m.when(via(ok, ['ok', 1]), ok), 1)).toEqual(['ok', 1]);
    expect([matches(n => gt(n), 1), matches(n => ok(n), 1), matches(Qo.isMatcher, Qo.Any)]).toEqual(
      [true, true, true],
    );
  });
});

test.each(['exhaustive', 'else', 'when'])('a chain that ends in %s, not called, says so', name => {
  const build = m => m.when(1, String)[name];
  for (const misuse of [() => match(build), () => caseOf(1, build), () => Qo.func(build)]) {
    expect(misuse).toThrow(InvalidPatternError);
    expect(misuse).toThrow(`m.${name} is not called`);
  }
});

test('a subclass with private fields shows the usual difference', () => {
  class Multiple extends Matcher {
    #of;
    constructor(of) {
      super();
      this.#of = of;
    }
    match(value) {
      return value % this.#of === 0;
    }
    toString() {
      return `multiple(${this.#of})`;
    }
  }
  const expected = { a: new Multiple(2), b: new Multiple(3), c: gt(5) };
  const fail = () => expect({ a: 2, b: 2, c: 2 }).toEqual(expected);
  expect(fail).toThrow('multiple(3)');
  expect(fail).toThrow('gt(5)');
  expect(fail).not.toThrow(TypeError);
});
