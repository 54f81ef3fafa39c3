// Installs the package outside the checkout, in each way that the README gives, and uses it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './stranger.mjs';

const root = process.cwd();
const folder = mkdtempSync(join(tmpdir(), 'qo-match-'));

const USE = "console.log(Qo.case([1, 2], m => m.when(1, Qo.bind('x'), (_, { x }) => x + 40)));";
const PROGRAMS = {
  'main.mjs': `import * as Qo from 'qo-match';\n${USE}`,
  'main.cjs': `const Qo = require('qo-match');\n${USE}`,
};

const THEIRS = `import { match, P } from 'ts-pattern';
console.log(match([1, 2]).with([1, P.select()], x => x + 40).run());`;

// Emitting declarations fails if a pattern's type needs a name that the package does not export.
const LIBRARY = `import * as Qo from 'qo-match';
export const tags = { tags: Qo.arrayOf(String), nick: Qo.optional(Qo.bind('nick')), list: [Qo.rest()] };
export const queries = [Qo.or({ a: 1, b: { c: 2 } }), Qo.not(1, 2), Qo.not({ a: 1 }), Qo.and(Date)] as const;
export const others = [Qo.dig('a.b', 1), Qo.exact({}), Qo.can('a'), Qo.entries({}), Qo.groups(/a/, {}), Qo.eq([1]), Qo.nand(1), Qo.send('a')] as const;
export const guards = [Qo.guard(1, 2, () => 1), Qo.guard(1).toFunction(), Qo.Any.toFunction(), Qo.toSchema(1), Qo.terms('a')] as const;
export const { gt, and, arrayOf, grep } = Qo;
export const generic = <T,>(value: T) => Qo.caseOf(value, m => m.when({ a: [Qo.bind('x')] }, (...args) => args).else());
export const nested = <T,>(value: [T, 1]) => Qo.caseOf(value, m => m.when([{ x: 1 }, 1]).else());
export const common = <T,>(m: Qo.Clauses<T>) => m.when({ a: [1] });
export const tests = [Qo.matches({ a: [1] }), Qo.matches(/a/)] as const;
export const any = (m: Qo.Clauses<1 | 2 | 3>) => m.returns<string>().whenAny(1, 2, String);
export const test = Qo.Integer.match.bind(Qo.Integer);
export const matcher = Qo.match((m: Qo.Clauses<1 | 2>) => m.when(1).else());
export const shared = (m: Qo.Clauses<1 | 2>) => m.when(1);
export const ended = (m: Qo.Clauses<1>) => m.when(1).exhaustive();
export const kept = (value: { n: number } | 1) => Qo.caseOf(value).when({ n: Qo.gt(1) }, () => 1).when({ n: Qo.not(0) }, () => 'a');
export const keptGeneric = <T extends 'a' | 'b'>(value: T) => Qo.caseOf(value).when('a', () => 1);
export const picked = <T,>(value: { ok: true; value: T } | { ok: false }) => Qo.caseOf(value).cases('ok', { true: it => it.value, false: () => null });
const call = { args: [Qo.bind('first')] };
export const captured = Qo.capture(call, { args: [1] });
export const routes = [Qo.template('/{id:int}'), Qo.fromRule(1), Qo.toRule(1), Qo.matchAll((m: Qo.AllClauses<1 | 2>) => m.when(1))] as const;
export const sharedByAll = (m: Qo.AllClauses<1 | 2>) => m.when(1);
export const trees = [Qo.search({ a: [1] }, { a: Qo.bind('a') }), Qo.rewrite([{ a: 1 }], m => m.when({ a: 1 }, () => ({ a: 2 })))] as const;
export const inAnyTree = <T,>(tree: T) => [Qo.search(tree, Number), Qo.rewrite(tree, m => m.when(Number, n => n))] as const;
export const anyTemplate = <T extends string>(text: T) => Qo.template(text as string);
export const narrowed = (value: string | number) => (Qo.and(/a/).match(value) ? value : undefined);`;

function tryInstall(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--silent', source);
  for (const [file, text] of Object.entries(PROGRAMS)) {
    writeFileSync(join(project, file), text);
    assert.equal(run(project, process.execPath, file), '42');
  }
  writeFileSync(join(project, 'theirs.mjs'), THEIRS);
  assert.match(run(project, 'npx', '--no', 'qo-match', 'migrate'), /^Moved 1 of 1 site/);
  assert.equal(run(project, process.execPath, 'theirs.mjs'), '42');
  assert.match(
    run(project, 'npx', '--no', 'qo-match', 'report', '--check'),
    /3 of 3 sites compiled fully/,
  );
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter(each => each[0] !== '.'),
    ['qo-match'],
  );
  for (const file of ['library.mts', 'library.cts']) writeFileSync(join(project, file), LIBRARY);
  const flags = ['--strict', '--declaration', '--module', 'nodenext', 'library.mts', 'library.cts'];
  run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags);
  console.log(`Installed from ${name}: import, require, the command and declarations work.`);
}

try {
  const tarball = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder)
    .split('\n')
    .at(-1);
  tryInstall('tarball', join(folder, tarball));
  tryInstall('git', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(folder, { recursive: true });
}
