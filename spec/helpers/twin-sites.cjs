// The builders' specs hand their patterns to a helper, where the compiler cannot see them. This writes each such
// pattern once more, in a site of its own, and `ways.ts` holds that site to the same answers.
const { parse } = require('@babel/parser');
const { traverseFast } = require('@babel/types');

const HEADER =
  "import { caseOf as twinCaseOf } from 'qo-match'; import { withTwin } from '../helpers/ways';";

const secondColumn = table =>
  table?.type === 'ArrayExpression' ? table.elements.flatMap(row => row.elements?.[1] ?? []) : [];

function patternsIn({ callee, arguments: [first, second] }) {
  if (callee.name === 'testRows') return secondColumn(first);
  if (callee.name === 'bindingsOf' || callee.name === 'matches') return [first];
  const isTable =
    callee.callee?.property?.name === 'each' && second?.params?.[1]?.name === 'pattern';
  return isTable ? secondColumn(callee.arguments[0]) : [];
}

exports.withTwinSites = code => {
  const patterns = [];
  traverseFast(parse(code, { sourceType: 'module', plugins: ['typescript'] }), node => {
    if (node.type === 'CallExpression') patterns.push(...patternsIn(node));
  });
  const written = patterns
    .filter(({ type }) => /^(Call|Object|Array)Expression$/.test(type) || type === 'Identifier')
    .sort((a, b) => b.start - a.start);
  const twinned = written.reduce((text, { start, end }) => {
    const pattern = code.slice(start, end);
    const site = `twinValue => twinCaseOf(twinValue, twin => twin.when(${pattern}, (_, bound) => bound))`;
    return `${text.slice(0, start)}withTwin(${pattern}, ${site})${text.slice(end)}`;
  }, code);
  return HEADER + twinned;
};
