// A copy of the application in `app`, beside the toolchains that `run.mjs` has installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const ROOT = process.env.QO_HOSTS;
assert(ROOT, 'Run these tests with `npm run test:hosts`.');

const made = [];
after(() => made.forEach(folder => rmSync(folder, { recursive: true, force: true })));

/** A file as docs/toolchains.md gives it. */
export function setUp(name) {
  const [, text] = readFileSync('docs/toolchains.md', 'utf8').split(`\`\`\`js\n// ${name}\n`);
  return { [name]: text.split('```')[0] };
}

/** Without the test runner's own variables, which would turn a child into one of its workers. */
const ENV = { ...process.env, NODE_TEST_CONTEXT: undefined, NEXT_TELEMETRY_DISABLED: '1', CI: '1' };

export const binary = name => join(ROOT, 'node_modules/.bin', name);

export function project(files = {}) {
  const folder = mkdtempSync(join(ROOT, 'app-'));
  made.push(folder);
  cpSync('spec/hosts/app', folder, { recursive: true });

  function write(more) {
    for (const [file, text] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      // In one step, so that a watcher never sees it empty.
      writeFileSync(`${folder}.part`, text);
      renameSync(`${folder}.part`, join(folder, file));
    }
  }

  /** Gives all that a command prints. It must succeed. */
  function exec(command, args, env = {}) {
    const options = { cwd: folder, encoding: 'utf8', env: { ...ENV, ...env }, timeout: 600_000 };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    const output = stripVTControlCharacters(stdout + stderr).replaceAll(`${folder}/`, '');
    assert.equal(status, 0, output);
    return output;
  }

  const read = (file, encoding = 'utf8') => readFileSync(join(folder, file), encoding);
  write({ 'package.json': '{ "private": true }', ...files });
  return {
    folder,
    write,
    read,
    exec,
    env: ENV,
    edit: (file, from, to) => write({ [file]: read(file).replace(from, to) }),
    node: (...args) => exec(process.execPath, args),
    tool: (name, ...args) => exec(binary(name), args),
    /** Imports a package as the application would. */
    load(name) {
      const file = `load-${name.replace(/\W/g, '-')}.mjs`;
      write({ [file]: `export * as all from '${name}';` });
      return import(pathToFileURL(join(folder, file))).then(({ all }) => all);
    },
    /** The text of all scripts in a folder. */
    scriptsIn: name =>
      readdirSync(join(folder, name), { recursive: true })
        .flatMap(file => (/\.[cm]?js$/.test(file) ? read(join(name, file)) : []))
        .join('\n'),
  };
}

export const ANSWERS = [
  'fine',
  'failed',
  'see there',
  'gone',
  'late',
  'mine',
  'theirs',
  'none',
  'u',
];

/** A message that only the uncompiled library holds. */
export const LIBRARY = /a function after the value/;

/** Takes what `outcome()` gave, or output that holds it as a line of JSON. */
export function assertCompiled(given, answers = ANSWERS) {
  const outcome = typeof given === 'string' ? JSON.parse(/\{"answers".*\}/.exec(given)[0]) : given;
  assert.deepEqual(outcome.answers, answers);
  for (const code of outcome.code) assert.doesNotMatch(code, /\.when\(/);
  // The enum and the class are known through their barrel, or a helper would be given the key.
  assert.match(outcome.code[0], /instanceof|_instanceof/);
  assert.doesNotMatch(outcome.code[0], /["'`]kind["'`]/);
  assert.match(outcome.code[1], /["'`]author["'`]/);
}

/** What the application and an uncompiled site must be reported as. */
export const LEFT = {
  'src/left.ts': `import { caseOf } from './matching';

interface Unused {
  line: 4;
}

export const left = (n: number, more: Unused) =>
  caseOf(n, m => {
    m.when(1, () => more.line);
  });
`,
  'src/main.ts': `import { left } from './left';
import { outcome } from './outcome';
console.log(JSON.stringify(outcome()), '\\n', left(1, { line: 4 }));`,
};

export function assertReports(output) {
  for (const line of [
    'src/left.ts:8:3: not compiled. Its clauses are not one chain',
    'src/owner.ts:4:3: partly compiled. The library checks `user`',
    'qo-match: 2 of 4 sites compiled fully, 1 partly and 1 not at all. These keep the library',
    '\n  src/left.ts:8:3: `caseOf` is used at run time',
  ])
    assert.equal(output.split(line).length, 2, `Not once:\n${line}\nin\n${output}`);
}

/** A package whose flags are equal in the file that the compiler finds, and differ in the one for `production`. */
export const TWO_SETS_OF_FLAGS = {
  'node_modules/flags/package.json':
    '{ "type": "module", "exports": { "production": "./real.js", "default": "./dev.js" } }',
  'node_modules/flags/dev.js':
    "export const OLD = 'a', NEW = 'a', allowed = Object.freeze({ role: 'guest' });",
  'node_modules/flags/real.js':
    "export const OLD = 'a', NEW = 'b', allowed = Object.freeze({ role: 'admin' });",
  'flags.mjs': `import { caseOf, matches } from 'qo-match'; import { allowed, NEW, OLD } from 'flags';
    const age = flag => caseOf(flag, m => m.when(OLD, () => 'old').when(NEW, () => 'new').else(() => 'none'));
    console.log(age('b'), matches(allowed, { role: 'guest' }), /when/.test(age) ? 'uncompiled' : 'compiled');`,
};
