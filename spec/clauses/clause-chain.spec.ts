import { caseOf, InvalidPatternError, match } from 'qo-match';

const METHODS = 'when whenAny whenIf success failure else exhaustive returns cases'.split(' ');

describe.each([
  ['match', match],
  ['caseOf', build => caseOf(1, build)],
])('the m of %s', (_, run) => {
  test('has its clause methods and nothing else', () => {
    expect.assertions(1);
    run(m => {
      const keys = [];
      for (let owner = m; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
        keys.push(...Reflect.ownKeys(owner));
      expect(keys).toEqual(['constructor', ...METHODS]);
    });
  });

  test.each(METHODS)('says so when %s is taken off it', name => {
    const misuse = () => run(({ [name]: method }) => method(1, String, String));
    expect(misuse).toThrow(InvalidPatternError);
    expect(misuse).toThrow(`Write m.${name}(…)`);
  });
});
