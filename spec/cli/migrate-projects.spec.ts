import { NoMatchError } from 'qo-match';
import { answerOf, projectWith } from '../helpers/command';

const IMPORT = "import { isMatching, match, P } from 'ts-pattern';\n";

/** Gives the file after a run, which a second does not change. */
function migrated(text, file = 'a.ts') {
  const project = projectWith({ [file]: text });
  project.migrate();
  const result = project.read(file);
  project.migrate();
  expect(project.read(file)).toBe(result);
  return result;
}

describe('imports', () => {
  test.each([
    [
      "import { match as pick, Pattern as T } from 'ts-pattern';\npick(1).with(T._, f).run;\npick(1).with(T._, f);",
      "import { Any, caseOf } from 'qo-match';\nimport { match as pick, Pattern as T } from 'ts-pattern';\npick(1).with(T._, f).run;\ncaseOf(1).when(Any, f);",
    ],
    [
      'import * as tp from "ts-pattern"\ntp.isMatching(tp.P._, 1)',
      'import { Any, matches } from "qo-match"\nmatches(Any, 1)',
    ],
    [
      "import {P, isMatching} from 'ts-pattern';\nconst { union, _: any } = P;\nisMatching(union(any), 1);",
      "import {Any, anyOf, matches} from 'qo-match';\nmatches(anyOf(Any), 1);",
    ],
    [
      "import { gt as over } from 'qo-match';\nimport { P, isMatching } from 'ts-pattern';\nisMatching(P.number.gt(1), 2);",
      "import { gt as over, matches } from 'qo-match';\nmatches(over(1), 2);",
    ],
    [
      "import {\n  P,\n  match,\n  isMatching,\n} from 'ts-pattern';\nf(match, isMatching(P._));",
      "import { Any, matches } from 'qo-match';\nimport {\n  match,\n} from 'ts-pattern';\nf(match, matches(Any));",
    ],
    [
      "import type { P } from 'ts-pattern';\nconst p = { a: 1 };\ntype T = P.infer<typeof p>;",
      "import type { Infer } from 'qo-match';\nconst p = { a: 1 };\ntype T = Infer<typeof p>;",
    ],
    [
      "import { P } from 'ts-pattern';\ntype Infer = P.infer<typeof p>;\nconst p = [P._];",
      "import { Any, type Infer as QoInfer } from 'qo-match';\ntype Infer = QoInfer<typeof p>;\nconst p = [Any];",
    ],
    [
      "import tp = require('ts-pattern');\ntp.isMatching(1, 1);",
      "import { matches } from 'qo-match';\nmatches(1, 1);",
    ],
    [
      "import { match } from 'ts-pattern';\nimport a from 'a';\nconst f = (match: A) => match(1).with(a).run();",
      "import a from 'a';\nconst f = (match: A) => match(1).with(a).run();",
    ],
  ])('%j', (before, after) => expect(migrated(before)).toBe(after));

  test.each([
    [
      "'use strict';\nconst { isMatching: is, P } = require('ts-pattern');\nis(P._, 1);",
      "'use strict';\nconst { Any, matches } = require('qo-match');\nmatches(Any, 1);",
    ],
    [
      "var a = 1, tp = require('ts-pattern');\ntp.isMatching(1, a);",
      "const { matches } = require('qo-match');\nvar a = 1;\nmatches(1, a);",
    ],
    [
      "function f(matches) {\n  const { isMatching } = require('ts-pattern');\n  return isMatching(1, matches);\n}",
      "const { matches: qoMatches } = require('qo-match');\nfunction f(matches) {\n  return qoMatches(1, matches);\n}",
    ],
    [
      "exports.f = require('ts-pattern').isMatching(1);",
      "const { matches } = require('qo-match');\nexports.f = matches(1);",
    ],
  ])('%j', (before, after) => expect(migrated(before, 'a.cjs')).toBe(after));

  test('a site that imports from a barrel moves, and the barrel is named', () => {
    const project = projectWith({
      'tools.ts': "export { match as pick, P } from 'ts-pattern';\nexport const one = 1;",
      'a.ts':
        "import { one, P, pick } from './tools';\nexport const a = pick(one).with(P.number, () => 'yes').exhaustive();",
    });
    expect(project.migrate()).toMatch(
      /tools\.ts:1: ts-pattern is exported or passed on here[^]*Keep ts-pattern/,
    );
    expect(project.read('a.ts')).toContain(
      "import { caseOf } from 'qo-match';\nimport { one } from './tools';",
    );
    expect(project.load('a.ts').a).toBe('yes');
  });

  test('a dynamic import and a file of another language are named', () => {
    const printed = projectWith({
      'a.mjs': "const { match } = await import('ts-pattern');\nmatch(1).run();",
      'b.mdx': `# Title\n\n${IMPORT}`,
    }).migrate();
    expect(printed).toMatch(/a\.mjs:1: ts-pattern is .*not followed[^]*b\.mdx:3: Only JavaScript/);
  });
});

describe('a pattern that is shared between files', () => {
  const FILES = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
    'model/id.ts': `${IMPORT}export const id = P.number.int();`,
    'model/user.ts': `${IMPORT}import { id } from './id';\nexport const user = { id, nick: P.select(P.string) } as const;`,
    'model/index.ts': "export { user as person } from './user';\nexport * from './id';",
    'app/a.ts': `${IMPORT}import * as model from '~/model';
export const nickOf = v => match(v).with(model.person, nick => nick).with({ ids: [model.id.optional()] }, () => 'list').otherwise(() => 'none');`,
  };
  const answers = project =>
    [{ id: 1, nick: 'a' }, { id: 1.5, nick: 'a' }, { ids: [undefined] }].map(
      project.load('app/a.ts').nickOf,
    );
  const { 'app/a.ts': site, ...patterns } = FILES;

  test('moves with its sites', () => {
    const project = projectWith(FILES);
    expect(project.migrate()).toMatch(
      /^Moved 1 of 1 site and 2 shared patterns, in 3 files[^]*you can remove it/,
    );
    expect(project.read('model/user.ts')).toContain("{ id, nick: bind('nick', String) } as const");
    expect(answers(project)).toEqual(['a', 'none', 'list']);
  });

  test.each([
    [
      'a site that stays',
      {
        'b.ts': `${IMPORT}import { id } from './model';\nmatch(1).with(id, f).with(await g(), f).run();`,
      },
      [],
      'b.ts:3',
    ],
    [
      'a function that it is handed to',
      { 'b.ts': "import { person } from './model';\ncheck(person);" },
      [],
      'b.ts:2',
    ],
    [
      'its whole namespace',
      { 'b.ts': "import * as all from './model/id';\ncheck(all);" },
      [],
      'b.ts:2',
    ],
    [
      'an import that is not found',
      { 'b.ts': "import { user } from '@app/model';\ncheck(user);" },
      [],
      'b.ts:2',
    ],
    [
      'a renamed import that is not found',
      { 'b.ts': "import { person } from '@app/model';\ncheck(person);" },
      [],
      'b.ts:2',
    ],
    [
      'a site that reaches it through its build',
      {
        'node_modules/model/index.js': `${IMPORT}export const id = P.number.int();`,
        'b.ts': `${IMPORT}import { id } from 'model';\nmatch(1).with(id, () => 1).run();`,
      },
      [],
      'b.ts:3',
    ],
    [
      'a dynamic import',
      { 'b.ts': "import('./model/id').then(({ id }) => check(id));" },
      [],
      'b.ts:1',
    ],
    ['a require in place', { 'b.cjs': "check(require('./model/id').id);" }, [], 'b.cjs:1'],
    ['a default export', { 'b.ts': "export { id as default } from './model/id';" }, [], 'b.ts:1'],
    ['a file that cannot be parsed', { 'b.ts': 'check(person, user' }, [], 'b.ts'],
    ['a site outside the paths', {}, ['model'], 'app/a.ts:3'],
  ])('stays, with its sites, for %s', (_, more, paths, place) => {
    const project = projectWith({ ...FILES, ...more });
    expect(project.migrate(...paths)).toContain(
      `This pattern is also used at ${place}, which stays`,
    );
    expect(project.read('app/a.ts')).toContain(site.split('\n')[2]);
    for (const file in patterns)
      expect(project.read(file)).toContain(patterns[file].split('\n').at(-1));
    expect(answers(project)).toEqual(['a', 'none', 'list']);
  });

  test('holds back a site if it lies outside the paths', () => {
    expect(projectWith(FILES).migrate('app')).toMatch(
      /app\/a\.ts:3: .* model.*\[uses-staying-pattern\]/,
    );
  });
});

describe("other libraries' patterns", () => {
  const boxedAt = version => ({
    'node_modules/@swan-io/boxed/package.json': JSON.stringify({ version }),
    'a.ts': `import { Option, Result } from '@swan-io/boxed';\n${IMPORT}export const some = Option.Some(1);
      match(v).with(Option.P.Some(Result.P.Error(P.select())), it => it).with(Option.P.None, () => 0).exhaustive();`,
  });

  test('those of Boxed become the literals that they are, and an import that is left unused goes', () => {
    const project = projectWith(boxedAt('3.2.1'));
    project.migrate();
    expect(project.read('a.ts')).toContain(
      ".when({ tag: 'Some', value: { tag: 'Error', error: bind('it') } }, (_, { it }) => it).when({ tag: 'None' }, ",
    );
    expect(project.read('a.ts')).toContain("import { Option } from '@swan-io/boxed';");
  });

  test('in version 1 of Boxed an error has another key, so there they stay', () => {
    const project = projectWith(boxedAt('1.2.0'));
    project.migrate();
    expect(project.read('a.ts')).toContain("Option.P.Some(Result.P.Error(bind('it')))");
  });

  test('they also stay, around ours, if Boxed is not installed', () => {
    const site =
      "import { Option } from '@swan-io/boxed';\nmatch(v).with(Option.P.Some(P.select()), it => it).with(Option.P.None, () => 0).exhaustive();";
    expect(migrated(IMPORT + site)).toContain(
      ".when(Option.P.Some(bind('it')), (_, { it }) => it).when(Option.P.None, () => 0)",
    );
  });

  test.each([
    'class Odd { static [P.matcher]() { return odd; } }',
    'class Base { static [P.matcher]() { return odd; } }\nclass Odd extends Base {}',
    'function Odd() {}\nOdd[P.matcher] = () => odd;',
  ])('a function that is a matcher is not compared: %j', declaration => {
    const project = projectWith({
      'a.js': `${IMPORT}const odd = { match: n => ({ matched: n % 2 === 1 }) };\n${declaration}\nexport const a = match(1).with(Odd, () => 1).otherwise(() => 2);`,
    });
    expect(project.migrate()).toContain('`Odd` could be');
    expect(project.load('a.js').a).toBe(1);
  });

  test('one that is made with ts-pattern is left, however it is named', () => {
    const project = projectWith({
      'node_modules/shapes/package.json': '{ "peerDependencies": { "ts-pattern": "5" } }',
      'node_modules/shapes/index.js':
        "exports.Shape = (() => ({ Text: require('ts-pattern').P.string }))();",
      'a.ts': `${IMPORT}import { Shape } from 'shapes';\nexport const a = match('a').with(Shape.Text, () => 1).otherwise(() => 2);`,
    });
    expect(project.migrate()).toContain('a.ts:3: `Shape.Text` could be');
    expect(project.load('a.ts').a).toBe(1);
  });
});

describe('NonExhaustiveError', () => {
  const FILES = {
    'moves.ts': `${IMPORT}export const moves = v => match(v).with(1, () => 1).exhaustive();`,
    'catches.ts': `import { NonExhaustiveError } from 'ts-pattern';
export * from './moves';
export * from './stays';
export function inputOf(run) {
  try { run('lost'); } catch (error) {
    if (error instanceof NonExhaustiveError) return error.input;
    return error.input;
  }
}`,
  };
  const STAYS = `${IMPORT}export const stays = (v, p = 1) => match(v).with(p, () => 1).exhaustive();`;
  function expectCaught(project) {
    const { inputOf, moves, stays } = project.load('catches.ts');
    const other = () => {
      throw { input: 'other' };
    };
    expect([moves, stays, other].map(inputOf)).toEqual(['lost', 'lost', 'other']);
  }

  test('is caught beside ours while a match is left, and goes with the last', () => {
    const project = projectWith({ ...FILES, 'stays.ts': STAYS });
    project.migrate();
    expectCaught(project);
    expect(project.migrate()).toMatch(
      /in 0 files[^]*catches\.ts:\d+: Matches of ts-pattern are left/,
    );
    project.write({ 'stays.ts': STAYS.replace('with(p', 'with(1') });
    expect(project.migrate()).toContain('you can remove it');
    expect(project.read('catches.ts')).toContain(
      'if (error instanceof NoMatchError) return error.value;',
    );
    expectCaught(project);
  });

  test.each(['e.input = 1', 'log()\ne.input.close()', 'const { input } = e'])(
    'is named where %j cannot serve both',
    use => {
      const catches = `import { NonExhaustiveError } from 'ts-pattern'\ntry {} catch (e) { if (e instanceof NonExhaustiveError) {\n${use} } }`;
      const project = projectWith({ ...FILES, 'stays.ts': STAYS, 'catches.ts': catches });
      expect(project.migrate()).toContain(
        'catches.ts:2: The matches that have moved throw NoMatchError',
      );
      expect(project.read('catches.ts')).toBe(catches);
    },
  );

  test('is thrown, cast to and taken apart', () => {
    const project = projectWith({
      'a.ts': `import { NonExhaustiveError as Missed } from 'ts-pattern';
export const fail = v => { throw new Missed(v); };
export const cast = e => (e as Missed).input;
export function parts(e) { if (!(e instanceof Missed)) return; const { input } = e; return input; }`,
      'a.test.ts': "expect(f).toThrow('Pattern matching error: no pattern matches value 1');",
    });
    expect(project.migrate()).toContain(
      'a.test.ts:1: This expects the message of NonExhaustiveError',
    );
    const { fail, cast, parts } = project.load('a.ts');
    expect(answerOf(() => fail(1))).toEqual({ unmatched: 1 });
    expect(project.read('a.ts')).not.toContain('Missed');
    const error = new NoMatchError(2);
    expect([cast(error), parts(error)]).toEqual([2, 2]);
  });
});
