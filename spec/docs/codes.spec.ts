import { readdirSync, readFileSync } from 'node:fs';
import * as compiler from '../../lib/support/messages/compiler';
import * as migrate from '../../lib/support/messages/migrate';
import { ROOT } from '../helpers/processes';

const read = file => readFileSync(`${ROOT}/${file}`, 'utf8');

const source = readdirSync(`${ROOT}/lib`, { recursive: true })
  .filter(file => file.endsWith('.ts') && !file.includes('messages'))
  .map(file => read(`lib/${file}`))
  .join('\n');

const sections = read('docs/codes.md').split(/^## /m);

describe.each([
  ['The compiler', Object.keys(compiler.REASONS)],
  ['`migrate`', Object.keys({ ...migrate.REASONS, ...migrate.ASSUMPTIONS })],
])('the codes of %s', (heading, codes) => {
  test('are those that the manual lists', () => {
    const section = sections.find(each => each.startsWith(heading));
    const listed = [...section.matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code);
    expect(listed.sort()).toEqual([...codes].sort());
  });

  test('are all in use', () => {
    expect(codes.filter(code => !source.includes(`'${code}'`))).toEqual([]);
  });
});
