import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { COMMAND, projectWith } from '../helpers/command';

const BEFORE = `// Größe
import { match, P } from 'ts-pattern';

export const label = reply =>
  match(reply) // the reply
    // A good one.
    .with({ body: P.select() }, body => body)
    .with(
      P.union(
        404, // not there
        410,
      ),
      () => 'gone',
    )
    .otherwise(() => 'failed');
`;

const AFTER = `// Größe
import { anyOf, bind, caseOf } from 'qo-match';

export const label = reply =>
  caseOf(reply) // the reply
    // A good one.
    .when({ body: bind('body') }, (_, { body }) => body)
    .when(
      anyOf(
        404, // not there
        410,
      ),
      () => 'gone',
    )
    .else(() => 'failed');
`;

const same = text => text;

test.each([
  ['plain.ts', same],
  ['with spaces/ä b.mts', same],
  ['script.js', text => `#!/usr/bin/env node\n${text}`],
  ['view.tsx', text => `${text}export const a = <a href="match(1)">P.string</a>;`],
  ['view.jsx', text => `${text}export const a = <a />;`],
  ['windows.ts', text => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['tabs.ts', text => text.replaceAll('  ', '\t')],
  ['standard.ts', text => text.replaceAll(';', '').replaceAll("'", '"').trimEnd()],
  ['parentheses.ts', text => text.replace(/(reply|body|m) =>/g, '($1) =>')],
  ['latin.ts', text => Buffer.from(text, 'latin1')],
  ['wide.ts', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['wide-big.ts', text => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('%s keeps every other byte, and its style', (file, saved) => {
  const project = projectWith({ [file]: saved(BEFORE) });
  project.migrate();
  expect(project.read(file, 'latin1')).toBe(Buffer.from(saved(AFTER)).toString('latin1'));
});

test('a subject on its own line, and a comment in what is dropped, stay', () => {
  const project = projectWith({
    'a.ts': `import { match, P } from 'ts-pattern';
export const a = match(
  String('ab'), // why
)
  .with(P.string // texts
    .startsWith('a'), () => 1)
  .exhaustive();`,
  });
  project.migrate();
  expect(project.read('a.ts')).toMatch(/'ab'\), \/\/ why\n\)\n[^]*\/\/ texts\n/);
  expect(project.load('a.ts').a).toBe(1);
});

test.each(['with git', 'where git cannot tell'])(
  '%s, it skips what is ignored, unless that is named',
  way => {
    const files = [
      'a.ts',
      'dist/a.js',
      'src/a.gen.ts',
      'src/kept.gen.ts',
      'src/own.ts',
      'node_modules/a/a.js',
    ];
    const project = projectWith({
      ...Object.fromEntries(files.map(file => [file, BEFORE])),
      '.gitignore': 'dist/\r\n*.gen.ts\r\n',
      'src/.gitignore': '!kept.gen.ts',
      '.git/info/exclude': '/src/own.ts',
    });
    if (way !== 'with git') rmSync(join(project.folder, '.git/HEAD'));
    const moved = () => files.filter(file => project.read(file) === AFTER);
    project.migrate('src');
    expect(moved()).toEqual(['src/kept.gen.ts']);
    project.migrate();
    expect(moved()).toEqual(['a.ts', 'src/kept.gen.ts']);
    project.migrate('dist', 'src/own.ts');
    expect(moved()).toEqual(['a.ts', 'dist/a.js', 'src/kept.gen.ts', 'src/own.ts']);
  },
);

test('links may loop or lead nowhere; one that is named stays a link, and a file keeps its mode', () => {
  const project = projectWith({ 'src/a.ts': BEFORE, 'src/b.ts': BEFORE });
  const at = file => join(project.folder, file);
  for (const [link, target] of Object.entries({
    'src/up': '..',
    'self.ts': 'self.ts',
    'lost.ts': 'gone',
    'link.ts': 'src/a.ts',
  }))
    symlinkSync(target, at(link));
  chmodSync(at('src/a.ts'), 0o751);
  expect(project.migrate('link.ts')).toMatch(/^Moved 1 of 1 site, in 1 file/);
  expect(project.migrate()).toMatch(/^Moved 1 of 1 site, in 1 file/);
  expect([
    lstatSync(at('link.ts')).isSymbolicLink(),
    statSync(at('src/a.ts')).mode & 0o777,
  ]).toEqual([true, 0o751]);
  expect(project.read('link.ts')).toBe(AFTER);
});

test('a file that does not parse is named and left', () => {
  const broken = `${BEFORE}\nconst = 1;`;
  const project = projectWith({ 'a.ts': BEFORE, 'b.ts': broken });
  expect(project.migrate()).toMatch(
    /b\.ts:17: The file cannot be parsed: Unexpected token[^]*Keep ts-pattern: it is still imported by b\.ts/,
  );
  expect([project.read('a.ts'), project.read('b.ts')]).toEqual([AFTER, broken]);
});

test('--dry-run prints the difference, and writes nothing', () => {
  const project = projectWith({ 'a.ts': BEFORE });
  const [patch, summary] = project.migrate('--dry-run').split(/^(?=Would move)/m);
  expect(applyPatch(BEFORE, patch.trimEnd() + '\n')).toBe(AFTER);
  expect(summary).toMatch(/^Would move 1 of 1 site, in 1 file/);
  expect(project.read('a.ts')).toBe(BEFORE);
});

test('it says where to install the package, and edits no manifest', () => {
  const manifests = {
    'package.json': '{}',
    'a/package.json': '{}',
    'b/package.json': '{ "dependencies": { "qo-match": "*" } }',
  };
  const project = projectWith({ ...manifests, 'a/a.ts': BEFORE, 'b/b.ts': BEFORE });
  expect(project.migrate()).toContain(
    'Install qo-match as a dependency in a/package.json.\nNothing imports ts-pattern any more',
  );
  for (const file in manifests) expect(project.read(file)).toBe(manifests[file]);
});

test.each([
  [
    'a full disk',
    "write(path, bytes.subarray(0, 9)); throw Object.assign(new Error('ENOSPC'), { syscall: 'write' });",
    [BEFORE, BEFORE],
    2,
  ],
  ['Ctrl+C', "process.kill(process.pid, 'SIGINT'); write(path, bytes);", [AFTER, AFTER], undefined],
])('%s in the midst of writing leaves all files old or all new', (_, fault, texts, status) => {
  const project = projectWith({
    'src/a.ts': BEFORE,
    'src/b.ts': BEFORE,
    'fault.cjs': `const fs = require('node:fs'), write = fs.writeFileSync;
      fs.writeFileSync = (path, bytes) => { if (!path.includes('b.ts')) return write(path, bytes); ${fault} };`,
  });
  const result = spawnSync(process.execPath, ['-r', './fault.cjs', COMMAND, 'migrate'], {
    cwd: project.folder,
  });
  if (status) expect(result.status).toBe(status);
  expect(readdirSync(join(project.folder, 'src'))).toEqual(['a.ts', 'b.ts']);
  expect([project.read('src/a.ts'), project.read('src/b.ts')]).toEqual(texts);
});

describe("the list of files is git's own", () => {
  const movedIn = (project, files, ...args) => {
    project.migrate(...args);
    return files.filter(file => project.read(file) === AFTER);
  };

  test('with a nested rule, a global one, and a file that is tracked in spite of one', () => {
    const files = ['build/a.ts', 'src/build/a.ts', 'global.ts', 'build/tracked.ts'];
    const project = projectWith({
      ...Object.fromEntries(files.map(file => [file, BEFORE])),
      '.gitignore': 'build/',
      'src/.gitignore': '!build/',
      excludes: 'global.ts',
    });
    project.git('config', 'core.excludesFile', join(project.folder, 'excludes'));
    project.git('add', '--force', 'build/tracked.ts');
    expect(movedIn(project, files)).toEqual(['src/build/a.ts', 'build/tracked.ts']);
  });

  test('in a worktree, and with a tracked file that has been deleted', () => {
    const project = projectWith({
      'a.ts': BEFORE,
      'gone.ts': BEFORE,
      '.git/info/exclude': 'own.ts',
    });
    project.git('add', 'a.ts', 'gone.ts');
    project.git('commit', '--message', 'Begin');
    project.git('worktree', 'add', 'tree');
    project.write({ 'tree/own.ts': BEFORE });
    rmSync(join(project.folder, 'tree/gone.ts'));
    expect(movedIn(project, ['a.ts', 'tree/a.ts', 'tree/own.ts'], 'tree')).toEqual(['tree/a.ts']);
  });

  test('a submodule moves only if it is named, and its patterns stay for their users outside it', () => {
    const pattern = "import { P } from 'ts-pattern';\nexport const id = P.string;";
    const inner = projectWith({ 'a.ts': BEFORE, 'id.ts': pattern });
    inner.git('add', 'a.ts', 'id.ts');
    inner.git('commit', '--message', 'Begin');
    const project = projectWith({
      'a.ts': BEFORE,
      'b.ts': "import { id } from './inner/id';\ncheck(id);",
    });
    project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner.folder, 'inner');
    expect(movedIn(project, ['a.ts', 'inner/a.ts'])).toEqual(['a.ts']);
    expect(movedIn(project, ['inner/a.ts'], 'inner')).toEqual(['inner/a.ts']);
    expect(project.read('inner/id.ts')).toBe(pattern);
  });
});

test('a hard link stays one file', () => {
  const project = projectWith({ 'a.ts': BEFORE });
  linkSync(join(project.folder, 'a.ts'), join(project.folder, 'node_modules/a.ts'));
  project.migrate();
  expect([project.read('a.ts'), project.read('node_modules/a.ts')]).toEqual([AFTER, AFTER]);
});

// Only root may give a file away.
(process.getuid?.() === 0 ? test : test.skip)('a file keeps its owner', () => {
  const project = projectWith({ 'a.ts': BEFORE });
  const path = join(project.folder, 'a.ts');
  chownSync(path, 1234, 5678);
  project.migrate();
  expect([project.read('a.ts'), statSync(path).uid, statSync(path).gid]).toEqual([
    AFTER,
    1234,
    5678,
  ]);
});

test('a file that cannot be replaced is named, and the others are put back', () => {
  const project = projectWith({
    'src/a.ts': BEFORE,
    'src/b.ts': BEFORE,
    'fault.cjs': `const fs = require('node:fs'), rename = fs.renameSync;
      fs.renameSync = (from, to) => { if (to.endsWith('b.ts')) throw Object.assign(new Error('EBUSY'), { syscall: 'rename' }); rename(from, to); };`,
  });
  const { status, stderr } = spawnSync(
    process.execPath,
    ['-r', './fault.cjs', COMMAND, 'migrate'],
    {
      cwd: project.folder,
      encoding: 'utf8',
    },
  );
  expect([status, stderr]).toEqual([
    2,
    'qo-match: src/b.ts cannot be written (EBUSY). No file was changed.\n',
  ]);
  expect(readdirSync(join(project.folder, 'src'))).toEqual(['a.ts', 'b.ts']);
  expect([project.read('src/a.ts'), project.read('src/b.ts')]).toEqual([BEFORE, BEFORE]);
});

test('in a file that is not Unicode, an escape stays one', () => {
  const text = String.raw`// Größe
import { match, P } from 'ts-pattern';
export const a = match({ '\u540d': 1 }).with({ '\u540d': P.select() }, (it = 0) => it).run();
export const b = match(2).with(P.select('\u00e9 \u{1f642}'), it => it).run();`;
  const project = projectWith({ 'a.js': Buffer.from(text, 'latin1') });
  project.migrate();
  expect(project.read('a.js', 'latin1')).toMatch(/^\/\/ Größe\n[\n -~]*bind\('\\u540d'\)[\n -~]*$/);
  expect({ ...project.load('a.js') }).toEqual({ a: 1, b: { 'é 🙂': 2 } });
});

test('30 MB of bundles go through migrate and report in a heap of 512 MB', () => {
  const line = index =>
    `function f${index}(options,{matches,b}){return options.a?[matches,require("./${index}"),b.toFunction()]:{c:options}}`;
  const bundle = Array.from({ length: 32_000 }, (_, index) => line(index)).join('');
  const sizes = [
    ...Array(8).fill(bundle),
    ...Array(6).fill(bundle.slice(0, bundle.indexOf('function f4000('))),
  ];
  expect(sizes.join('').length).toBeGreaterThan(30e6);
  const project = projectWith({
    ...Object.fromEntries(
      sizes.map((text, index) => [
        `vendor/${index}.js`,
        text.replaceAll('require(', index < 8 ? 'require(' : 'String('),
      ]),
    ),
    'a.ts':
      "import { isMatching, P } from 'ts-pattern';\nexport const options = [P.string];\nisMatching(options, 1);",
  });
  const run = command =>
    spawnSync(process.execPath, ['--max-old-space-size=512', COMMAND, command], {
      cwd: project.folder,
      encoding: 'utf8',
    });
  expect(run('migrate')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Moved 1 of 1 site and 1 shared/),
  });
  expect(run('report')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('of 1 site compiled'),
  });
});
