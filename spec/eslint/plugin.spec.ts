import { join } from 'node:path';
import { blocks } from '../helpers/examples.cjs';
import { folderWith } from '../helpers/folder';
import { node, ROOT } from '../helpers/processes';

const SOURCE =
  "import { caseOf } from 'qo-match';\ncaseOf(1)\n.when(1, String)\n.when(1, String);\n";

test.each([
  ['eslint.config.mjs', blocks.find(({ code }) => code.startsWith('// eslint.config.mjs')).code],
  ['eslint.config.cjs', "module.exports = [require('qo-match/eslint').configs.recommended];"],
])('the recommended rules run from %s', (name, config) => {
  const { folder } = folderWith({ [name]: config, 'main.js': SOURCE });
  const script = `const { ESLint } = require(${JSON.stringify(join(ROOT, 'node_modules/eslint'))});
    new ESLint({ cwd: process.argv[1] }).lintFiles('main.js').then(([{ messages }]) => console.log(JSON.stringify(messages)));`;
  expect(JSON.parse(node('-e', script, folder).output)).toMatchObject([
    { ruleId: 'qo-match/require-ending', severity: 2, line: 2 },
    {
      ruleId: 'qo-match/no-duplicate-clause',
      severity: 2,
      line: 4,
      message: expect.stringContaining('line 3'),
    },
  ]);
});
