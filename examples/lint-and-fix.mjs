// Finds two outdated idioms in a JavaScript file with `search`, and replaces them with `rewrite`.
// It lists them on stderr, and prints the fixed program. Run it with `npm run build && node examples/lint-and-fix.mjs file.js`.
import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { generate } from 'astring';
import { anyOf, bind, noneOf, rewrite, search } from 'qo-match';

const notSpread = noneOf({ type: 'SpreadElement' });
const minusOne = { type: 'UnaryExpression', operator: '-', argument: { value: 1 } };

/** `list.indexOf(item) !== -1`, and the same with `===`. */
const indexOfTest = {
  type: 'BinaryExpression',
  operator: bind('operator', anyOf('===', '!==')),
  left: bind('call', {
    type: 'CallExpression',
    callee: { type: 'MemberExpression', computed: false, property: { name: 'indexOf' } },
  }),
  right: minusOne,
};

/** `Math.pow(base, exponent)`. */
const mathPow = {
  type: 'CallExpression',
  callee: { computed: false, object: { name: 'Math' }, property: { name: 'pow' } },
  arguments: [bind('base', notSpread), bind('exponent', notSpread)],
};

const file = process.argv[2];
if (!file) {
  console.error('Give the path of a JavaScript file.');
  process.exit(2);
}
const sourceType = file.endsWith('.mjs') ? 'module' : 'script';
const tree = parse(readFileSync(file, 'utf8'), {
  ecmaVersion: 'latest',
  sourceType,
  locations: true,
});

for (const { value, bindings } of search(tree, anyOf(indexOfTest, mathPow)))
  console.error(`${file}:${value.loc.start.line}: Use ${bindings.call ? 'includes()' : '**'}.`);

// Like many lint fixes, these trust the names: `includes` finds NaN where `indexOf` does not, and `**` takes bigints.
const fixed = rewrite(tree, m =>
  m
    .when(indexOfTest, (_, { operator, call }) => {
      const property = { type: 'Identifier', name: 'includes' };
      const includes = { ...call, callee: { ...call.callee, property } };
      return operator === '!=='
        ? includes
        : { type: 'UnaryExpression', operator: '!', prefix: true, argument: includes };
    })
    .when(mathPow, (_, { base, exponent }) => ({
      type: 'BinaryExpression',
      operator: '**',
      left: base,
      right: exponent,
    })),
);

console.log(generate(fixed));
