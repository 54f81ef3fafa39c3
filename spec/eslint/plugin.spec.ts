import { join } from 'node:path';
import { Linter } from 'eslint';
import plugin from 'qo-match/eslint';
import * as vueParser from 'vue-eslint-parser';
import { blocks } from '../helpers/examples.cjs';
import { folderWith } from '../helpers/folder';
import { node, ROOT } from '../helpers/processes';

const SOURCE =
  "import { caseOf } from 'qo-match';\ncaseOf(1)\n.when(1, String)\n.when(1, String);\n";

test.each([
  ...blocks
    .filter(({ code }) => code.startsWith('// eslint.config.mjs'))
    .map(({ code }) => ['eslint.config.mjs', code]),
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

test('in a Vue component, the template may end a chain', () => {
  const component = `<script setup>
import { caseOf } from 'qo-match';
const kept = caseOf(1).when(1, String);
caseOf(1).when(1, String);
</script>
<template><p>{{ kept.else() }}</p></template>`;
  const config = [
    { files: ['*.vue'], languageOptions: { parser: vueParser } },
    plugin.configs.recommended,
  ];
  expect(new Linter().verify(component, config, 'a.vue')).toMatchObject([
    { ruleId: 'qo-match/require-ending', line: 4 },
  ]);
});
