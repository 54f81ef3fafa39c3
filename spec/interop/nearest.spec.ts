import {
  and,
  anyOf,
  arrayOf,
  bind,
  explain,
  gt,
  guard,
  Integer,
  lazy,
  match,
  matchAll,
  optional,
  PatternMatch,
  rest,
  toSchema,
} from 'qo-match';

const push = { type: 'push', ref: String };
const issue = { type: 'issue', action: 'opened', id: Integer, title: String };
const closed = { type: 'issue', action: 'closed', by: String };
const payment = { type: 'payment', currency: 'eur', amount: Number, to: String };
const TAGS = 'anyOf("push", "issue", "payment")';
const h = () => 1;

const why = (pattern, value) => explain(pattern, value).map(({ message }) => message);
const clausesFor = patterns => m => patterns.forEach(pattern => m.when(pattern, h));

describe.each([
  ['anyOf', patterns => anyOf(...patterns)],
  ['match', patterns => match(clausesFor(patterns))],
  ['matchAll', patterns => matchAll(clausesFor(patterns))],
  ['new PatternMatch', patterns => new PatternMatch(patterns.map(pattern => guard(pattern, h)))],
])('%s', (_, choose) => {
  const events = choose([push, issue, closed, payment]);

  test.each([
    [{ type: 'push', ref: 'main' }, []],
    [{ type: 'nope', currency: 'eur' }, [`type: expected ${TAGS}, got "nope"`]],
    [{}, [`type: expected ${TAGS}, but the key is absent`]],
    [
      { type: 'push', currency: 'eur', amount: 1, to: '' },
      ['ref: expected String, but the key is absent'],
    ],
    [{ type: 'issue', action: 'gone' }, ['action: expected anyOf("opened", "closed"), got "gone"']],
    [
      { type: 'issue', action: 'opened', id: 0.5, title: 1, by: '' },
      ['id: expected Integer, got 0.5', 'title: expected String, got 1'],
    ],
  ])('the tag picks what is explained: %j', (value, expected) => {
    expect(why(events, value)).toEqual(expected);
  });

  test('a tag may be nested, bound, a choice, or written last', () => {
    const nested = choose([
      { a: String, meta: { kind: bind('k', anyOf(1, 2)) } },
      and({ meta: { kind: 3 } }),
    ]);
    expect(why(nested, { meta: { kind: 4 } })).toEqual([
      'meta.kind: expected anyOf(1, 2, 3), got 4',
    ]);
  });

  test('the tag of a list picks it, whatever its length', () => {
    const terms = choose([
      ['neg', Number],
      ['add', Number, Number],
    ]);
    expect(why(terms, ['neg', 1, 2])).toEqual(['expected ["neg", Number], got ["neg", 1, 2]']);
    expect(why(terms, ['mul', 1])).toEqual(['[0]: expected anyOf("neg", "add"), got "mul"']);
  });

  test('alternatives of another kind do not hide the tags', () => {
    expect(why(choose([null, String, push, lazy(() => payment)]), { type: 1 })).toEqual([
      'type: expected anyOf("push", "payment"), got 1',
    ]);
  });

  test('a value of no kind that is asked for has one mismatch', () => {
    expect(why(choose(['a', gt(1)]), 0)).toEqual(['expected anyOf("a", gt(1)), got 0']);
    expect(explain(events, 5).map(({ path }) => path)).toEqual([[]]);
  });

  test('a getter that matching would not read does not throw', () => {
    const value = {
      get type() {
        throw new Error('read');
      },
    };
    expect(
      why(
        choose([
          { a: 1, type: 'a' },
          { b: 1, type: 'b' },
        ]),
        value,
      )[0],
    ).toContain('a: expected 1');
  });
});

test('toSchema gives one issue for an unknown tag, without the value', () => {
  const { validate } = toSchema({
    events: optional([1, rest(arrayOf(anyOf(push, issue, payment)))]),
  })['~standard'];
  expect(validate({ events: [1, { type: 'secret' }] }).issues).toEqual([
    { path: ['events', 1, 'type'], message: `expected ${TAGS}, got a string` },
  ]);
});

describe('a PatternMatch', () => {
  test('runs no handler, and does not count else', () => {
    const handler = jest.fn();
    const route = match(m => m.when(push, handler).else(handler));
    expect([why(route, { type: 'push', ref: '' }), why(route, { type: 'push' }).length]).toEqual([
      [],
      1,
    ]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('gives the mismatches of all the nearest clauses, each once', () => {
    const route = match(clausesFor([{ a: String }, { b: String }, { a: String }, { c: 1, d: 1 }]));
    expect(explain(route, {}).map(({ path }) => path)).toEqual([['a'], ['b']]);
  });

  test('names a condition that does not hold', () => {
    const isMain = (_, { ref }) => ref === 'main';
    const route = match(m =>
      m.whenIf({ type: 'push', ref: bind('ref') }, isMain, h).when(payment, h),
    );
    expect(why(route, { type: 'push', ref: 'main' })).toEqual([]);
    expect(why(route, { type: 'push', ref: 'x' })).toEqual([
      'expected a value that passes isMain, got { type: "push", ref: "x" }',
    ]);
  });

  test('counts the handlers of cases as clauses', () => {
    const route = match(m => m.when(push, h).cases('type', { issue: h, payment: h }));
    expect([why(route, { type: 'issue' }), why(route, { type: 'x' })]).toEqual([
      [],
      [`type: expected ${TAGS}, got "x"`],
    ]);
    const codes = match(m => m.cases({ 404: h, true: h }));
    expect([404, '404', true, 500].map(value => why(codes, value).length)).toEqual([0, 0, 0, 1]);
  });

  test('may have thousands of different tags', () => {
    const flags = Array.from({ length: 20_000 }, (_, index) => ({
      [`flag${index >> 1}`]: index % 2,
    }));
    expect(why(matchAll(clausesFor(flags)), {})[0]).toBe(
      'flag0: expected anyOf(0, 1), but the key is absent',
    );
  });

  test('without clauses matches nothing', () => {
    expect(
      why(
        match(m => m.else()),
        1,
      ),
    ).toEqual(['expected anyOf(), got 1']);
  });
});
