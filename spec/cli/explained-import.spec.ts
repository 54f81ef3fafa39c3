import { projectWith } from '../helpers/command';

test.each([
  [
    'a match',
    "export const route = match(m => m.when({ type: 'a' }));",
    [expect.stringMatching(/^main.ts:3:9: explain\(\) will throw if `route` is compiled/)],
  ],
  [
    'an ignored match',
    "// qo-match-ignore\nexport const route = match(m => m.when({ type: 'a' }));",
    [],
  ],
  [
    'a match of statements',
    'export const route = match(m => { for (const a of [1]) m.when(a); });',
    [],
  ],
  ['a pattern', "export const route = { type: 'a' };", []],
])('explain of %s from another module', (_, declaration, expected) => {
  const project = projectWith({
    'route.ts': `import { match } from 'qo-match';\n${declaration}`,
    'main.ts':
      "import { explain } from 'qo-match';\nimport { route } from './route';\nexplain(route, 1);",
  });
  const { warnings } = JSON.parse(project.qo('report', '--json').stdout);
  expect(warnings).toEqual(expected);
});
