import { canGenerate, HEAT, watchingCodegen } from '../helpers/ways';

/** A copy of the package that has not yet tried to generate anything. */
function freshCopy() {
  jest.resetModules();
  return jest.requireActual('../../lib/index');
}

const hotAnswers = matcher =>
  new Set(
    Array.from({ length: HEAT }, () => `${matcher.match({ a: 1 })} ${matcher.match({ a: 2 })}`),
  );
const RIGHT = new Set(['true false']);

test('the run without eval really has none', () => {
  expect(canGenerate).toBe(!process.execArgv.includes('--disallow-code-generation-from-strings'));
});

test('importing and throwaway matchers generate nothing', () => {
  const { sources } = watchingCodegen(() => {
    const { and } = freshCopy();
    for (let round = 0; round < 500; round++) [{ a: 1 }, {}].filter(and({ a: 1 }).toFunction());
  });
  expect(sources).toEqual([]);
});

test('codegen: false also covers matchers that were built before', () => {
  const { and, configure } = freshCopy();
  const matcher = and({ a: 1 });
  configure({ codegen: false });
  configure({});
  expect(watchingCodegen(() => expect(hotAnswers(matcher)).toEqual(RIGHT)).sources).toEqual([]);
});

test('a refusal may begin late, and is not tried again', () => {
  const { and, configure } = freshCopy();
  const early = and({ a: 1 });
  expect(hotAnswers(early)).toEqual(RIGHT);
  const refusing = jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new EvalError('refused');
  });
  const answers = [early, and({ a: 1 }), and({ a: 1 })].map(
    matcher => (configure({ codegen: true }), hotAnswers(matcher)),
  );
  const attempts = refusing.mock.calls.length;
  refusing.mockRestore();
  expect(answers).toEqual([RIGHT, RIGHT, RIGHT]);
  expect(attempts).toBe(canGenerate ? 1 : 0);
});

test.each([undefined, false, { codegen: 'no' }, { codeGen: false }])(
  'configure refuses %p',
  options => {
    expect(() => freshCopy().configure(options)).toThrow('configure() needs { codegen: boolean }');
  },
);
