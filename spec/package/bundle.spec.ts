import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import * as Qo from 'qo-match';
import { transform } from 'qo-match/compiler';
import { node, ROOT } from '../helpers/processes';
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
    'ArrayMatcher GuardBlockMatcher HashMatcher PatternMatch and fromRule func guard match matchAll matches not or rewrite',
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

test.each([
  ['alone', '', [[]]],
  ['beside explain', ', explain', [[1]]],
])(
  "another copy's explain looks inside a matcher only where explain is bundled: %s",
  (_, more, paths) => {
    const matcher = load(`export { arrayOf ${more} } from 'qo-match'`).arrayOf(String);
    expect(Qo.explain(matcher, ['a', 2]).map(({ path }) => path)).toEqual(paths);
    expect(Qo.explain(matcher, ['a'])).toEqual([]);
  },
);

describe.each([
  ['alone', ''],
  ['beside the whole library', "export * from 'qo-match';"],
])('compiled code %s', (_, more) => {
  const { code } = transform(`import { caseOf, match } from 'qo-match';
    export const once = (part, value) => caseOf(value, m => m.when({ a: part }, () => 1).exhaustive());
    export const reused = match(m => m.when(1, () => 'one'));`);
  const { once, reused } = load(code + more);

  test('brings no planner itself', () => {
    expect(bundleOf(code + more).includes(EMITTER)).toBe(!!more);
    expect(reused.call(1)).toBe('one');
  });

  test('gives the messages of the library', () => {
    const circular = { self: new Map([[1, new Date(0)]]) };
    circular.again = circular;
    for (const args of [
      [{ 'b c': [{ [Symbol.for('@ts-pattern/matcher')]: () => {} }] }, {}],
      [async function isLate() {}, { a: 1 }],
      [1, circular],
    ]) {
      const [part, value] = args;
      const { error } = outcomeOf(() => once(part, value));
      const expected = outcomeOf(() =>
        Qo.caseOf(value, m => m.when({ a: part }).exhaustive()),
      ).error;
      expect(error).toBeInstanceOf(expected.constructor);
      expect([error.message, error.value]).toEqual([expected.message, expected.value]);
    }
  });
});

test("new output does not pay for the first version's runtime", () => {
  const { code } = transform(
    "import { matches } from 'qo-match'; export default (a, b) => matches({ a }, b);",
  );
  expect(bundleOf("export { testFor } from 'qo-match/runtime'")).toContain('pattern:');
  expect(bundleOf(code)).not.toContain('pattern:');
});

test('a plugin does not load the command', () => {
  const program = "require('qo-match/vite'); console.log(Object.keys(require.cache).join())";
  const { output } = node('-e', program);
  expect(output).toContain('bundle.cjs');
  expect(output).not.toContain('command.cjs');
  expect(readFileSync(`${ROOT}/dist/compiler/command.cjs`, 'utf8')).toContain('Left to you');
});
