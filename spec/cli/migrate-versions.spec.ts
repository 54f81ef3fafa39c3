import { projectWith } from '../helpers/command';

const SITE = "import { match } from 'ts-pattern';\nmatch(v).with([{ ok: true }], () => 1).run();";

const declaring = range => JSON.stringify({ dependencies: { 'ts-pattern': range } });
const installed = version => ({
  'node_modules/ts-pattern/package.json': JSON.stringify({ version }),
});

function migrated(files) {
  const project = projectWith({ 'a.ts': SITE, ...files }, { hasTheirs: false });
  const before = project.read('a.ts');
  return { printed: project.migrate(), hasMoved: project.read('a.ts') !== before, project };
}

test.each([
  [installed('3.3.5'), 'node_modules/ts-pattern/package.json has ts-pattern 3.3.5'],
  [{ ...installed('4.3.0'), 'package.json': declaring('*') }, 'has ts-pattern 4.3.0'],
  [installed('6.0.0-beta.1'), 'has ts-pattern 6.0.0-beta.1'],
  [{ 'package.json': declaring('^4.0.5') }, 'package.json has ts-pattern ^4.0.5'],
  [{ 'package.json': `\uFEFF${declaring('~3.1')}` }, 'has ts-pattern ~3.1'],
  [{ ...installed('5.9.0'), 'package.json': declaring('4') }, 'has ts-pattern 4'],
  [{ 'package.json': declaring('^4 || ^5') }, '[unsure-version]'],
  [{ 'package.json': declaring('latest') }, '[unsure-version]'],
  [{ 'package.json': declaring('npm:ts-pattern@^3') }, 'has ts-pattern npm:ts-pattern@^3'],
  [{ 'package.json': declaring('catalog:') }, 'asks for ts-pattern catalog:'],
  [
    {
      'package.json': declaring('catalog:old'),
      'pnpm-workspace.yaml':
        'catalog:\n  ts-pattern: ^5.0.0\ncatalogs:\n  old:\n    ts-pattern: ^4.1.0',
    },
    'pnpm-workspace.yaml has ts-pattern ^4.1.0',
  ],
  [{ 'deno.json': '{ "imports": { "ts-pattern": "npm:ts-pattern@4" } }' }, 'deno.json has'],
  [{ 'a.ts': SITE.replace('ts-pattern', 'npm:ts-pattern@4.2') }, 'a.ts has ts-pattern 4.2'],
  [{ 'package.json': '{ "dependencies": ' }, '[broken-manifest]'],
])('it refuses %j', (files, message) => {
  const { printed, hasMoved } = migrated(files);
  expect(hasMoved).toBe(false);
  expect(printed).toMatch(/^Moved 0 of 1 site, in 0 files/);
  expect(printed).toContain(message);
});

test.each([
  installed('5.0.0'),
  { ...installed('5.9.0'), 'package.json': declaring('^4 || ^5') },
  { 'package.json': declaring('^5.0.1') },
  { 'package.json': declaring('5.1.0') },
  {
    'package.json': declaring('catalog:'),
    'pnpm-workspace.yaml': "catalog:\n  'ts-pattern': ^5.7.1",
  },
  { 'a.ts': SITE.replace('ts-pattern', 'jsr:@gabriel/ts-pattern@^5.6') },
])('it accepts %j', files => {
  expect(migrated(files)).toMatchObject({
    hasMoved: true,
    printed: expect.not.stringContaining('version'),
  });
});

test('it names the files for which nothing tells the version', () => {
  const { printed } = migrated({ 'app/package.json': declaring('^5'), 'app/b.ts': SITE });
  expect(printed).toMatch(/For a\.ts, ts-pattern .* so it was taken to be version 5/);
});

test('each package of a workspace has its own, and a barrel hands on that of its package', () => {
  const { printed, hasMoved, project } = migrated({
    ...installed('5.9.0'),
    'old/node_modules/ts-pattern/package.json': '{ "version": "4.3.0" }',
    'old/a.ts': `${SITE}\nimport { P } from 'ts-pattern';`,
    'old/tools.ts': "export { match } from 'ts-pattern';",
    'b.ts': SITE.replace('ts-pattern', './old/tools'),
  });
  expect(hasMoved).toBe(true);
  expect(printed).toMatch(
    /^Moved 1 of 3 sites, in 1 file[^]*b\.ts:2: old.*4\.3\.0[^]*old\/a\.ts:2: old.*4\.3\.0/,
  );
  expect(project.read('old/a.ts')).toContain('import { P }');
});
