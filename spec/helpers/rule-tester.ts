import { RuleTester } from 'eslint';
import plugin from 'qo-match/eslint';
import { parser } from 'typescript-eslint';

const IMPORTS = "import { Any, anyOf, bind, caseOf, func, match, range, via } from 'qo-match';\n";

const withImports = code => (code.includes('qo-match') ? code : IMPORTS + code);

/** In an invalid case, `«` and `»` stand around each place that is reported. */
function toInvalid([marked, messageId]) {
  const text = withImports(marked);
  const errors = [...text.matchAll(/«(.*?)»/gs)].map(({ index, 1: inside }) => {
    const lines = text.slice(0, index).replace(/[«»]/g, '').split('\n');
    const column = lines.at(-1).length + 1;
    return { messageId, line: lines.length, column, endColumn: column + inside.length };
  });
  return { code: text.replace(/[«»]/g, ''), errors };
}

/** Runs the cases under ESLint's own parser and under TypeScript's. Those in `typed` are for the second alone. */
export function testRule(name, plain, typed) {
  const run = (languageOptions, ...groups) =>
    new RuleTester({
      languageOptions: { ...languageOptions, parserOptions: { ecmaFeatures: { jsx: true } } },
    }).run(name, plugin.rules[name], {
      valid: groups.flatMap(({ valid }) => valid.map(withImports)),
      invalid: groups.flatMap(({ invalid }) => invalid.map(toInvalid)),
    });
  describe('in JavaScript', () => run({}, plain));
  describe('in TypeScript', () => run({ parser }, plain, typed));
}
