// What ts-pattern hands to a function, and what it lets pass, where the text does not show it.

import { projectWith } from '../helpers/command';

const IMPORT = "import { match, P } from 'ts-pattern';\n";

/** Gives what `a.ts` exports as its default, which must be the same before and after. */
function movedWithSameAnswer(code, file = 'a.ts', more = {}) {
  const project = projectWith({ [file]: IMPORT + code, ...more });
  const before = project.load(file).default;
  const printed = project.migrate();
  expect(project.read(file)).not.toContain('ts-pattern');
  expect(project.load(file).default).toEqual(before);
  return { answer: before, printed };
}

const printedFor = (code, file = 'a.ts', more = {}) =>
  projectWith({ [file]: IMPORT + code, ...more }).migrate();

const FORMAT = "const price = (n: number, unit = 'EUR') => `${n} ${unit}`;";

test.each([
  [
    'a parameter',
    `${FORMAT} const show = (format: (n: number) => string) => match(3).otherwise(format); export default show(price);`,
    '3 EUR',
  ],
  [
    'a member of one',
    `${FORMAT} const show = (props: { format(n: number): string }) => match(3).exhaustive(props.format); export default show({ format: price });`,
    '3 EUR',
  ],
  [
    'a constant with a narrower type',
    `const format: (n: number) => string = (n, unit = 'EUR') => n + unit; export default match(3).otherwise(format);`,
    '3EUR',
  ],
  ['Array.from', "export default match('ab').otherwise(Array.from);", ['a', 'b']],
  ['JSON.stringify', 'export default match({ a: 1 }).otherwise(JSON.stringify);', '{"a":1}'],
  [
    'a guard',
    `const show = (test: (n: number) => boolean) => match(3).with(P.number, test, () => 'over').otherwise(() => 'under');
    export default show((n, limit = 2) => n > limit);`,
    'over',
  ],
])('%s gets no second argument where it got none', (_, code, answer) => {
  expect(movedWithSameAnswer(code).answer).toEqual(answer);
});

test('in JavaScript, one of the language gets both arguments of a clause', () => {
  const code =
    "export default match(['a']).with(P._, JSON.stringify).run() + match(16).with(P._, parseInt).run();";
  expect(movedWithSameAnswer(code, 'a.js').answer).toBe('["a"]22');
});

test.each([
  ['const f = (format: (n: number) => string) =>\nmatch(3).with(3, format).run();', 'format'],
  ["import { format } from 'unread';\nmatch(3).otherwise(format);", 'format'],
  ['const f = (done: () => void) =>\nmatch(3).otherwise(done);', 'done'],
])('a function whose type does not allow the same call is listed: %s', (code, name) => {
  expect(printedFor(code)).toMatch(new RegExp(`\\[one-argument\\]:\\n {2}a\\.ts:3: ${name}\\n`));
});

test('one that is known to read more than its type shows stays', () => {
  const code =
    'const format: (n: number) => string = (n, more?: number) => `${n}${more}`;\nmatch(3).with(3, format).run();';
  expect(printedFor(code)).toContain('a.ts:3: `format` reads more arguments than its type shows');
});

test.each([
  '.when(key => pending.get(key), () => 1)',
  '.with(P.when(key => key && pending.get(key)), () => 1)',
  '.with(P.string, key => pending.get(key) ?? false, () => 1)',
  '.with(P.string, (key, none) => pending.get(key), () => 1)',
  '.when(function (key) { if (!key) return false; return pending.get(key); }, () => 1)',
])('a promise still counts as true in %s', clause => {
  const code = `const pending = new Map([['a', Promise.resolve()]]);
    export default ['a', 'b'].map(it => match(it)${clause}.otherwise(() => 2));`;
  expect(movedWithSameAnswer(code).answer).toEqual([1, 2]);
});

test('a named predicate that may give a promise is listed, and one that cannot is not', () => {
  const code = `const lookUp = key => pending.get(key), isLong = key => key.length > 9;
    match(1).when(lookUp, f).when(isLong, f).when(Array.isArray, f).run();`;
  expect(printedFor(code)).toMatch(/give no promise.*\n {2}a\.ts:3: lookUp\n(?! )/);
});

test.each([
  'P.string.includes(missing)',
  'P.string.startsWith(missing).endsWith(missing)',
  'P.string.regex(broken)',
  'P.instanceOf(missing)',
  'P.instanceOf(undefined)',
  'P.instanceOf(globalThis.Missing)',
])('%s does not throw in a clause after the winner', pattern => {
  const code = `const test = (missing, broken) => match('a').with('a', () => 1).with(${pattern}, () => 2).run();
    export default test(undefined, '(');`;
  for (const file of ['a.ts', 'a.js']) expect(movedWithSameAnswer(code, file).answer).toBe(1);
});

test('a text that is undefined is searched for as before', () => {
  const code =
    "const has = (text, query) => match(text).with(P.string.includes(query), () => 1).otherwise(() => 2);\nexport default [has('undefined'), has('a'), has('a1', 1)];";
  expect(movedWithSameAnswer(code, 'a.js').answer).toEqual([1, 2, 1]);
});

test.each([
  'try { f(); } catch (problem) { log(problem.input); }',
  'try { f(); } catch (e) { log((e as any)?.input); }',
  'try { f(); } catch ({ input }) { log(input); }',
  'f().catch(e => { const { input } = e; });',
  "const onError = error => 'input' in error;",
  "const isMissed = error => error.constructor.name === 'NonExhaustiveError';",
])('%s is listed, in any file', reader => {
  const printed = printedFor('match(1).with(1, () => 1).exhaustive();', 'a.ts', {
    'b.ts': `log(form.input);\n${reader}`,
  });
  expect(printed.match(/^b\.ts:\d+/gm)).toEqual(['b.ts:2']);
});

test.each([
  ['/** @typedef {P.infer<typeof user>} User */', "import { P } from 'ts-pattern';"],
  [
    "/** @import { P as T } from 'ts-pattern' */ /** @type {T.infer<typeof user>} */ let a;",
    "import { P } from 'ts-pattern';",
  ],
  [
    '/** @type {P.Pattern<User>} */ const other = [P.string, user];',
    "import { P } from 'ts-pattern';",
  ],
])('%s is named, and keeps its import and its pattern', (comment, imported) => {
  const project = projectWith({
    'a.js': `${IMPORT}const user = { id: P.string };\n${comment}\nmatch(1).with(1, f).run();`,
  });
  expect(project.migrate()).toMatch(
    /^Moved 1 of 1 site,[^]*a\.js:3: A JSDoc comment[^]*Keep ts-pattern/,
  );
  expect(project.read('a.js')).toContain(`${imported}\nconst user = { id: P.string };`);
});

test('-0 still gets the clause that it got in an exhaustive match', () => {
  const code = `export default [
    match(-0).with(P.not(0), () => 'other').with(0, () => 'zero').exhaustive(),
    match(-0).with(0, () => 'zero').with(P.number, () => 'other').with('a', () => 'a').exhaustive()];`;
  expect(movedWithSameAnswer(code).answer).toEqual(['other', 'other']);
});

test('a record pattern still refuses a primitive under a hidden key', () => {
  const code = `export default [/a/, { a: {} }].map(value => {
    try { return match(value).with(P.record(P.string, {}), () => 'record').exhaustive(); }
    catch { return 'threw'; }
  });`;
  expect(movedWithSameAnswer(code).answer).toEqual(['threw', 'record']);
});
