// Runs in the browser, and leaves what it saw in `window.report`.
import { and, arrayOf, bind, configure, match, range } from '/qo-match.js';

let violations = 0;
document.addEventListener('securitypolicyviolation', () => violations++);
if (location.search.includes('codegen=off')) configure({ codegen: false });

const route = match(m =>
  m
    .when({ kind: 'circle', r: bind('r', range(0, 9)) }, (_, { r }) => r * 2)
    .when(arrayOf(String), () => 'words')
    .else(() => 'other'),
).toFunction();
const isRect = and({ kind: 'rect' }).toFunction();
const stackOf = match(m => m.when(1, () => new Error().stack)).toFunction();

const inputs = [{ kind: 'circle', r: 2 }, { kind: 'rect' }, ['a'], null];
const answers = new Set();
let stack;
for (let round = 0; round < 300; round++) {
  answers.add(JSON.stringify([inputs.map(route), inputs.map(isRect)]));
  stack = stackOf(1);
}

// Violations are reported in later tasks.
setTimeout(() => {
  window.report = {
    answers: [...answers],
    ranGeneratedCode: stack.includes('eval at'),
    violations,
  };
}, 300);
