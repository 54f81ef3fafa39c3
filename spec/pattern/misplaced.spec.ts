import * as Qo from 'qo-match';
import { isMatching, P } from 'ts-pattern';
import { matches } from '../helpers/ways';

const { allOf, and, anyOf, arrayOf, bind, caseOf, explain, InvalidPatternError, match, same } = Qo;

/** Every way in must refuse the pattern, whether or not the value gets as far as the mistake. */
function expectRefused(pattern, message) {
  for (const use of [
    () => caseOf({ id: 'a' }, m => m.when(pattern, () => 1)),
    () => caseOf(null, m => m.when(pattern, () => 1)),
    () => caseOf([1, 2], m => m.when(0, pattern, () => 1)),
    () => match(m => m.when(pattern, () => 1)),
    () => Qo.matches(pattern, { id: 'a' }),
    () => Qo.matches(pattern),
    () => and(pattern),
    () => Qo.or(pattern),
    () => anyOf(1, pattern),
    () => arrayOf(pattern),
    () => explain(pattern, 1),
  ]) {
    expect(use).toThrow(InvalidPatternError);
    expect(use).toThrow(message);
  }
}

describe('a matcher of ts-pattern', () => {
  const leftovers = Object.entries({
    string: P.string,
    wildcard: P._,
    nullish: P.nullish,
    chained: P.number.between(1, 2).optional(),
    union: P.union(1, 2),
    not: P.not(1),
    select: P.select('x'),
    array: P.array(P.string),
    map: P.map(P.string, 1),
    set: P.set(1),
    when: P.when(() => true),
    instanceOf: P.instanceOf(Date),
    shape: P.shape({ a: 1 }),
    bare: { [Symbol.for('@ts-pattern/matcher')]: () => ({}) },
  });

  test.each(leftovers)('is refused wherever it stands: %s', (_, leftover) => {
    for (const pattern of [
      leftover,
      { id: leftover },
      { tag: 'other', deep: [1, { id: leftover }] },
      new Map([['id', leftover]]),
    ])
      expectRefused(pattern, 'A matcher of ts-pattern stands at');
  });

  test('also when it is spread into a list', () => {
    expectRefused([1, ...P.array(P.string)], 'A matcher of ts-pattern stands at');
  });

  test('is named with its place, our spelling and the bridge', () => {
    expect(() => Qo.matches({ user: { id: P.string } }, {})).toThrow(
      /at user\.id\. Write String for P\.string.*isMatching\(pattern\)/,
    );
  });

  test('works through the bridge', () => {
    const pattern = { id: isMatching(P.string.minLength(2)) };
    expect(['ab', 'a'].map(id => matches(pattern, { id }))).toEqual([true, false]);
  });
});

describe('an instance that holds a matcher', () => {
  class Some {
    constructor(value) {
      this.value = value;
    }
  }

  test('is refused, with the pattern that was meant', () => {
    expectRefused(new Some(bind('x')), 'Write allOf(Some, { value: bind("x") })');
    expect(allOf(Some, { value: bind('x') }).capture(new Some(1))).toEqual({ x: 1 });
  });

  test.each([
    ['in a list', new Some([1, Qo.Any])],
    ['in an object', new Some({ id: Qo.Integer })],
    ['in another instance', new Some(new Some(Qo.Any))],
    ['in a Map', new Some(new Map([['id', Qo.Any]]))],
    ['in a Set', new Some(new Set([Qo.Any]))],
    ['beside an equals method', Object.assign(new Some(Qo.Any), { equals: () => true })],
    ['in an error', Object.assign(new Error(), { code: Qo.Integer })],
    ['of ts-pattern', new Some(P.select())],
  ])('also %s', (_, instance) => {
    expectRefused({ id: instance }, 'An instance holds a matcher at');
  });

  test('also under a symbol, which caseOf reads only until the clause has missed', () => {
    const pattern = { id: Object.assign(new Some(1), { [Symbol('id')]: Qo.Any }) };
    expect(() => and(pattern)).toThrow('An instance holds a matcher at id');
    expect(() => caseOf({ id: 1 }, m => m.when(pattern))).toThrow('An instance holds a matcher');
  });

  test('and so is a Set', () => {
    expectRefused(new Set([1, Qo.Integer]), 'Write anyOf(...members)');
  });

  test('can still be matched as itself', () => {
    const route = new Some(Qo.Any);
    expect([route, new Some(Qo.Any)].map(value => matches(same(route), value))).toEqual([
      true,
      false,
    ]);
  });

  test('is looked for without running a getter, and not for ever', () => {
    const instance = new Some(new Uint8Array(1e6));
    instance.self = instance;
    Object.defineProperty(instance, 'lazy', { enumerable: true, get: () => expect(1).toBe(0) });
    expect(caseOf(instance, m => m.when(instance, () => 'itself'))).toBe('itself');
  });
});
