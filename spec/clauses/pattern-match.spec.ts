import {
  and,
  guard,
  InvalidPatternError,
  match,
  NotAllGuardMatchersProvidedError,
  PatternMatch,
} from 'qo-match';
import { heat, resultOf } from '../helpers/ways';

test('is built from guards', () => {
  const guards = [guard(Number, n => n + 1)];
  const open = new PatternMatch(guards);
  guards.push(guard(String));
  expect([open.call(1), open.call('a'), new PatternMatch([], () => 0).call(1)]).toEqual([
    2,
    undefined,
    0,
  ]);
  expect(match(m => m)).toBeInstanceOf(PatternMatch);
});

test.each([[[and(1)]], [[guard(1), null]], [new Array(1)], [guard(1)], [undefined]])(
  'refuses %p',
  guards => {
    expect(() => new PatternMatch(guards)).toThrow(NotAllGuardMatchersProvidedError);
  },
);

test('refuses an otherwise that is no function', () => {
  expect(() => new PatternMatch([], 0)).toThrow(InvalidPatternError);
});

function report(...args) {
  return [this, ...args];
}

test.each(['cold', 'planned', 'generated'])(
  "the %s function passes on this, and not map's arguments",
  way => {
    const run = match(m => m.when(1, report).success(report).else(report)).toFunction();
    if (way !== 'cold') heat(run, 1, way === 'generated');
    expect([1, ['ok', 2], 3].map(run, 'self')).toEqual([
      ['self', 1, {}],
      ['self', 2, {}],
      ['self', 3, {}],
    ]);
  },
);

test('otherwise a handler has no this', () => {
  expect(resultOf(m => m.when(1, report), 1)).toEqual([undefined, 1, {}]);
});
