import { readFileSync } from 'node:fs';
import { projectWith } from '../helpers/command';
import { ROOT } from '../helpers/processes';

const project = projectWith({
  'src/kind.ts': "export enum Kind { Ok = 'ok' }",
  'src/index.ts': "export * from './kind';\nexport { caseOf } from 'qo-match';",
  'src/whole.ts':
    "import { caseOf, Kind } from '.';\n\nexport const a = (v: unknown) => caseOf(v, m => m.when(Kind.Ok, () => 1).else(() => 2));\n",
  'part/partly.js':
    "import { eq, matches } from 'qo-match';\nexport const a = (v, p) => matches({ a: p }, v), b = eq(1);",
  'broken/a.ts': "import { caseOf } from 'qo-match';\ncaseOf(1, m => m.when(",
  'ignored/a.js':
    "import { matches } from 'qo-match';\nexport const a = matches({ a: 1 }); // qo-match-ignore",
  'theirs/a.js': `import { match } from 'ts-pattern';
    export const a = v => match(v).with(Kind.A, () => 1).otherwise(() => 2);
    export const b = v => match(v).with(/a/, () => 1).otherwise(() => 2);`,
  'notes.md': '',
});

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  expect(project.qo('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  for (const args of [['--help'], ['migrate', '-h']])
    expect(project.qo(...args)).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Usage: [^]*--dry-run[^]*--json[^]*--check/),
      stderr: '',
    });
});

test.each([
  [[], 'Name a command'],
  [['migrat'], 'There is no command "migrat"'],
  [['constructor'], 'There is no command "constructor"'],
  [['migrate', '--dryrun'], 'migrate has no option --dryrun'],
  [['migrate', '--dry-run=false'], '--dry-run takes no value'],
  [['report', '--dry-run'], 'report has no option --dry-run'],
  [['report', 'src', 'gone'], 'There is no file or folder "gone"'],
  [['compile'], 'compile takes one file, but got 0'],
  [['compile', 'src'], 'src is not a JavaScript or TypeScript file'],
  [['compile', 'notes.md'], 'notes.md is not a JavaScript or TypeScript file'],
  [['compile', 'broken/a.ts'], 'broken/a.ts:2:23'],
])('%j is misuse', (args, message) => {
  expect(project.qo(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('compile prints the module, with what its imports prove', () => {
  const { status, stdout } = project.qo('compile', 'src/whole.ts');
  expect(status).toBe(0);
  expect(stdout).toContain('v === Kind.Ok');
  expect(stdout).not.toContain('.when');
  expect(project.qo('compile', 'src/kind.ts').stdout).toBe(project.read('src/kind.ts'));
});

test('report says how each site compiles, and what keeps the library', () => {
  const { status, stdout } = project.qo('report', 'src', 'part');
  expect(status).toBe(0);
  expect(stdout.split('\n')).toEqual([
    'part/partly.js:2:28: partly compiled. The library checks `p` at run time [unknown-part]',
    'src/whole.ts:3:34: fully compiled',
    '1 of 2 sites compiled fully, 1 partly and 0 not at all. These keep the library, or part of it, in the bundle:',
    expect.stringMatching(/^ {2}part\/partly\.js:2:54: .*`eq`/),
    '',
  ]);
});

test('report --json', () => {
  expect(JSON.parse(project.qo('report', '--json', 'src').stdout)).toEqual({
    sites: [{ file: 'src/whole.ts', line: 3, column: 34, compiled: 'fully' }],
    keepers: [],
    warnings: [],
  });
});

test('report --check fails for a site that falls short, and for a file that cannot be read', () => {
  expect(
    ['src', 'part', 'broken'].map(path => project.qo('report', '--check', path).status),
  ).toEqual([0, 1, 1]);
});

test('report --check passes over a site with a qo-match-ignore comment, which --json still lists', () => {
  const { status, stdout } = project.qo('report', '--check', '--json', 'ignored');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    sites: [{ compiled: 'no', code: 'ignored' }],
    keepers: [{ line: 2, code: 'used-at-run-time' }],
  });
});

test('migrate --json prints nothing but JSON, with a code for each reason', () => {
  expect(JSON.parse(project.migrate('--dry-run', '--json', 'theirs'))).toMatchObject({
    sites: 2,
    movedSites: 1,
    movedPatterns: 0,
    changedFiles: ['theirs/a.js'],
    left: [{ file: 'theirs/a.js', line: 3, code: 'bare-regex' }],
    assumptions: [{ code: 'taken-for-constant', items: ['Kind'] }],
  });
});
