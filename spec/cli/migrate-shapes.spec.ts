// An exported pattern moves only when no code that stays can reach it.

import fc from 'fast-check';
import { projectWith } from '../helpers/command';
import { filesOf, projectShape } from '../helpers/project-shapes';
import { runs } from '../helpers/runs';

const VALUES = [{ x: 1 }, { x: 'a' }, null];

describe('generated projects', () => {
  const shapes = fc.sample(projectShape, { ...runs(240), unbiased: true });
  let moved = 0;

  test.each(shapes)('give the same answers: %j', async shape => {
    const { files, options } = filesOf(shape);
    const project = projectWith(files);
    const answers = () => Promise.all(VALUES.map(project.load(shape.user, options).run));
    expect(await answers()).toEqual([true, false, false]);
    const printed = project.migrate();
    expect(await answers()).toEqual([true, false, false]);

    const needsTheirs = [shape.user, 'lib/m0.ts'].some(file =>
      project.read(file).includes('ts-pattern'),
    );
    expect(printed.includes('you can remove it')).toBe(!needsTheirs);
    moved += Number(!project.read('lib/m0.ts').includes('ts-pattern'));
  });

  test('do not all stay', () => expect(moved).toBeGreaterThan(shapes.length * 0.08));
});

const IMPORT = "import { isMatching, match, P } from 'ts-pattern';\n";
const POINT = `${IMPORT}export const point = { x: P.number };`;
const SITE = 'match(1).with(point, () => 1).otherwise(() => 2)';

function migrated(files, prepare = () => {}) {
  const project = projectWith({ 'rules/shapes.ts': POINT, ...files });
  prepare(project);
  const printed = project.migrate();
  return { project, printed, hasMoved: !project.read('rules/shapes.ts').includes('P.number') };
}

test.each([
  ['an automatic import', { 'server/a.ts': 'export default () => check(point);' }, 'server/a.ts:1'],
  ['one in a template', { 'a.vue': '<template>\n<b :is="check(point)" /></template>' }, 'a.vue:2'],
  ['one in an ignored route', { '.gitignore': 'a.ts', 'a.ts': SITE }, 'a.ts:1'],
  [
    "a module that has the name of one of Node's",
    {
      'tsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }',
      'constants.ts': "export * from './rules/shapes';",
      'a.ts': "import * as all from 'constants'; check(all);",
    },
    'a.ts:1',
  ],
  ['a glob', { 'a.ts': "check(import.meta.glob('./rules/*.ts', { eager: true }));" }, 'a.ts:1'],
  ['a context of webpack', { 'a.ts': "check(require.context('./rules'));" }, 'a.ts:1'],
  ['a path with a known start', { 'a.ts': 'check(await import(`./rules/${name}.ts`));' }, 'a.ts:1'],
  ['a computed path', { 'a.cjs': 'check(require(process.argv[2]));' }, 'a.cjs:1'],
  ['a require of another name', { 'a.ts': "check(load('./rules/shapes'));" }, 'a.ts:1'],
  ['a mock', { 'a.ts': "vi.mock('./rules/shapes', () => ({}));" }, 'a.ts:1'],
  [
    'a script in a page',
    { 'a.html': '<script type="module">import * as a from "./rules/shapes.ts"</script>' },
    'a.html',
  ],
  [
    'a type in JSDoc',
    {
      'a.js':
        "import { point } from './rules/shapes';\n/** @type {import('ts-pattern').P.infer<typeof point>} */\nlet a;",
    },
    'a.js:2',
  ],
  [
    'the build of its workspace',
    {
      '.gitignore': 'dist',
      'rules/package.json': '{ "name": "rules", "main": "dist/shapes.js" }',
      'rules/dist/shapes.js': POINT,
      'a.ts': `${IMPORT}import { point } from './rules/dist/shapes.js';\n${SITE}`,
    },
    'a.ts:3',
  ],
])('a pattern stays for %s', (_, files, place) => {
  const { printed, hasMoved } = migrated(files);
  expect(hasMoved).toBe(false);
  expect(printed).toMatch(
    new RegExp(
      `^rules/shapes.ts:2: .* ${place.replace(/\W/g, '\\$&')},.*\\[used-by-staying-code\\]$`,
      'm',
    ),
  );
  expect(printed).toContain('Keep ts-pattern');
});

test.each([
  [
    'a part that cannot be followed',
    'export const test = (rule, value) => isMatching(rule, value);',
  ],
  [
    'a chain that is continued elsewhere',
    'export const start = value => match(value).with(1, () => 1);',
  ],
  ['a function that is handed on', 'export const tests = [1].map(isMatching);'],
])('it stays for a site with %s, which may be given any', (_, code) => {
  const { printed, hasMoved } = migrated({ 'a.ts': IMPORT + code });
  expect(hasMoved).toBe(false);
  expect(printed).toMatch(/^rules\/shapes.ts:2: .* a.ts:2,.*\[may-be-used\]$/m);
});

test.each([
  [
    'prose in a component',
    {
      'a.vue':
        '<template><p title="point">A point. No point</p></template><script setup>const a = 1</script>',
    },
  ],
  [
    'a variable, a key and a type of its name',
    {
      'a.ts':
        'type F = (point: number) => void;\nexport const f = point => ({ point, a: point.point });',
    },
  ],
  [
    'an export of another module',
    { 'a.ts': "import { point } from './b'; check(point);", 'b.ts': 'export const point = 1;' },
  ],
  [
    'an export of a dependency',
    {
      'package.json': '{ "dependencies": { "maps": "1" } }',
      'a.ts': "import * as maps from 'maps'; check(maps, maps.point);",
    },
  ],
  [
    'another member of its namespace',
    { 'a.ts': "import * as all from './rules/shapes'; check(all.other);" },
  ],
  ['a path that leads elsewhere', { 'a.ts': 'check(await import(`./locales/${name}.ts`));' }],
  [
    'an example in Markdown',
    { 'README.md': `\`\`\`ts\n${IMPORT}import { point } from './rules/shapes';\n${SITE}\n\`\`\`` },
  ],
  ['a program in another language', { 'a.go': 'import "fmt"\nvar point = 1' }],
  [
    'a site that stays, whose parts are all known',
    { 'a.ts': `${IMPORT}match(1).with({ a: P.string }, await f()).run();` },
  ],
  [
    'its own build',
    {
      '.gitignore': 'dist',
      'dist/shapes.js': POINT,
      'dist/a.js': `${IMPORT}import { point } from './shapes.js';\n${SITE}`,
    },
  ],
])('it moves in spite of %s', (_, files) => expect(migrated(files).hasMoved).toBe(true));

test('a user that git tracks in spite of an ignore rule moves with it', () => {
  const files = {
    '.gitignore': 'a.ts',
    'a.ts': `${IMPORT}import { point } from './rules/shapes';\n${SITE}`,
  };
  const { printed } = migrated(files, project => project.git('add', '--force', 'a.ts'));
  expect(printed).toMatch(/^Moved 1 of 1 site and 1 shared pattern[^]*you can remove it/);
});

test.each([
  [
    'is imported automatically',
    { 'a.ts': `\n${SITE}` },
    'a.ts:2: This looks like a match, but `match`',
  ],
  [
    'comes from a workspace that is not built',
    {
      'tools/package.json': '{ "name": "@own/tools", "main": "dist/index.js" }',
      'tools/src/index.ts': "export { match as pick } from 'ts-pattern';",
      'a.ts': "import { pick } from '@own/tools';\npick(1).with(1, () => 1).run();",
    },
    'a.ts:2: This looks like a match, but `pick`',
  ],
])('a site whose match %s is counted and named', (_, files, line) => {
  const printed = projectWith(files).migrate();
  expect(printed).toMatch(/^Moved 0 of 1 site,[^]*Keep ts-pattern/);
  expect(printed).toContain(line);
});

test.each([
  [
    'a file that git ignores',
    { '.gitignore': 'a.js', 'a.js': IMPORT },
    'a.js, which git does not list',
  ],
  [
    'a setting',
    { 'nuxt.config.ts': "export default { imports: { presets: [{ from: 'ts-pattern' }] } };" },
    'nuxt.config.ts',
  ],
  ['a template language', { 'a.gts': `${IMPORT}<template></template>` }, 'a.gts'],
])('ts-pattern is still needed for %s', (_, files, names) => {
  expect(migrated(files).printed).toMatch(new RegExp(`Keep ts-pattern.*${names}`));
});

test('it says that the users of a published pattern are out of its sight', () => {
  const { printed } = migrated({ 'package.json': '{ "name": "rules", "main": "dist/shapes.js" }' });
  expect(printed).toContain('The package of package.json is not private');
});
