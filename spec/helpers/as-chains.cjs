// Rewrites each `caseOf(value, m => m.….ending())` of a TypeScript module as a chain. Every line stays where it is.
const { parse } = require('@babel/parser');
const { traverseFast } = require('@babel/types');

const methodOf = node => node.type === 'CallExpression' && node.callee.property?.name;

function headOf(node) {
  return methodOf(node) ? headOf(node.callee.object) : node;
}

exports.asChains = code => {
  const edits = [];
  traverseFast(parse(code, { sourceType: 'module', plugins: ['typescript'] }), node => {
    const [value, build] = node.callee?.name === 'caseOf' ? node.arguments : [];
    if (build?.type !== 'ArrowFunctionExpression' || build.params[0].typeAnnotation) return;
    if (!['else', 'exhaustive', 'cases'].includes(methodOf(build.body))) return;
    edits.push(
      [code.indexOf(',', value.end), headOf(build.body).end, ')'],
      [build.end, node.end, ''],
    );
  });
  return edits
    .sort(([a], [b]) => b - a)
    .reduce(
      (text, [start, end, by]) =>
        text.slice(0, start) + by + code.slice(start, end).replace(/[^\n]/g, '') + text.slice(end),
      code,
    );
};
