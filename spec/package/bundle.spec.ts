import { buildSync } from 'esbuild';
import * as Qo from 'qo-match';
import { transform } from 'qo-match/compiler';
import { ROOT } from '../helpers/processes';
import { heat, outcomeOf, watchingCodegen } from '../helpers/ways';

const bundleOf = contents =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

test('explain stays out of a bundle that does not import it', () => {
  expect(bundleOf("export { explain } from 'qo-match'")).toContain('the key is absent');
  expect(bundleOf("export { match, caseOf, and, arrayOf, lazy } from 'qo-match'")).not.toMatch(
    /the key is absent|yield/,
  );
});

const EMITTER = 'generatedMatch';
const PRINTER = '[Circular]';

/** Runs a bundle, and gives its exports. */
function load(contents) {
  const options = {
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
  };
  const { text } = buildSync({ ...options, globalName: 'bundle' }).outputFiles[0];
  return new Function(`${text}; return bundle;`)();
}

test('the planner comes only with what is made for reuse', () => {
  const planning = Object.keys(Qo).filter(name =>
    bundleOf(`export { ${name} } from 'qo-match'`).includes(EMITTER),
  );
  expect(planning.sort().join(' ')).toBe(
    'ArrayMatcher GuardBlockMatcher HashMatcher PatternMatch and func guard match matches not or',
  );
});

test.each([
  ['alone', '', 0],
  ['beside match', ', match', 1],
])("a builder's matcher is planned only where the planner is bundled: %s", (_, more, count) => {
  const { anyOf } = load(`export { anyOf ${more} } from 'qo-match'`);
  const isKnown = anyOf({ tag: 'a' }, [Number]).toFunction();
  const { sources } = watchingCodegen(() => heat(isKnown, null));
  expect([{ tag: 'a' }, [1], 1].map(isKnown)).toEqual([true, true, false]);
  expect(sources).toHaveLength(count);
});

describe('compiled code with unknown parts', () => {
  const { code } = transform(`import { caseOf, match } from 'qo-match';
    export const once = (part, value) => caseOf(value, m => m.when({ a: part }, () => 1));
    export const reused = part => match(m => m.when({ a: part }, () => 1));`);

  test('brings neither the planner nor the printer', () => {
    for (const absent of [EMITTER, PRINTER]) {
      expect(bundleOf("export { match } from 'qo-match'")).toContain(absent);
      expect(bundleOf(code)).not.toContain(absent);
    }
  });

  test('still names the place and the source of a mistake', () => {
    const { once, reused } = load(code);
    const leftover = { [Symbol.for('@ts-pattern/matcher')]: () => {} };
    expect(() => reused({ 'b c': [leftover] })).toThrow('stands at a["b c"][0].');
    expect(() => once(async function isLate() {}, { a: 1 })).toThrow('isLate gave a promise');
  });
});

test('without the printer, exhaustive() still shows the value, and its error is a NoMatchError', () => {
  const { code } = transform(`import { caseOf } from 'qo-match';
    export const run = value => caseOf(value, m => m.when(1).exhaustive());`);
  expect(bundleOf(code)).not.toContain(PRINTER);
  const { run } = load(code);
  for (const value of [2, 'a', null, {}, { tag: 'a', list: [1, { b: true }] }]) {
    const { error } = outcomeOf(() => run(value));
    expect(error).toBeInstanceOf(Qo.NoMatchError);
    expect([error.message, error.value]).toEqual([new Qo.NoMatchError(value).message, value]);
  }
  const circular = { self: {} };
  circular.self = circular;
  expect(() => run(circular)).toThrow('No clause matched { self: { self: { self: { … } } } }.');
});

test("new output does not pay for the first version's runtime", () => {
  const { code } = transform(
    "import { matches } from 'qo-match'; export default (a, b) => matches({ a }, b);",
  );
  expect(bundleOf("export { testFor } from 'qo-match/runtime'")).toContain('pattern:');
  expect(bundleOf(code)).not.toContain('pattern:');
});
