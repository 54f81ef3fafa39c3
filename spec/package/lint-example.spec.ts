import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { folderWith } from '../helpers/folder';
import { ROOT } from '../helpers/processes';

function lint(file) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['examples/lint-and-fix.mjs', file],
    { cwd: ROOT, encoding: 'utf8' },
  );
  expect(status).toBe(0);
  return {
    fixed: stdout,
    lines: [...stderr.matchAll(/:(\d+): Use/g)].map(([, line]) => Number(line)),
  };
}

test("the example finds the idiom in Acorn's source, and the fixed Acorn parses as before", () => {
  const file = `${ROOT}/node_modules/acorn/dist/acorn.js`;
  const source = readFileSync(file, 'utf8');
  const expected = source
    .split('\n')
    .flatMap((line, index) => (/\.indexOf\(.*\) [!=]== -1/.test(line) ? index + 1 : []));
  const { fixed, lines } = lint(file);
  expect(lines.length).toBeGreaterThan(3);
  expect(lines).toEqual(expected);

  const { folder } = folderWith({ 'acorn.cjs': fixed });
  expect(lint(`${folder}/acorn.cjs`).lines).toEqual([]);
  const parsers = [parse, jest.requireActual(`${folder}/acorn.cjs`).parse];
  const [before, after] = parsers.map(each =>
    JSON.stringify(each(source, { ecmaVersion: 'latest' })),
  );
  expect(after === before).toBe(true);
});

test('it fixes one idiom inside another', () => {
  const { folder } = folderWith({
    'a.js': 'a.indexOf(Math.pow(-b, c + 1)) === -1; Math.pow(...d, 2);',
  });
  expect(lint(`${folder}/a.js`).fixed.trim()).toBe(
    '!a.includes((-b) ** (c + 1));\nMath.pow(...d, 2);',
  );
});
