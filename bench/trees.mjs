// Times `search` on the syntax tree of React DOM, beside hand-written walks and esquery.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'acorn';
import esquery from 'esquery';
import { anyOf, search } from '../dist/index.js';
import { figure, machine, measure, printTable, timer } from './measure.mjs';

const FILE = new URL(
  '../node_modules/react-dom/cjs/react-dom-client.development.js',
  import.meta.url,
);
const tree = parse(readFileSync(FILE, 'utf8'), { ecmaVersion: 'latest' });

const QUERIES = [
  {
    name: 'Calls of console.error',
    pattern: {
      type: 'CallExpression',
      callee: { object: { name: 'console' }, property: { name: 'error' } },
    },
    selector: 'CallExpression[callee.object.name="console"][callee.property.name="error"]',
    test: node =>
      node.type === 'CallExpression' &&
      node.callee.object?.name === 'console' &&
      node.callee.property?.name === 'error',
  },
  {
    name: 'Loose equality',
    pattern: { type: 'BinaryExpression', operator: anyOf('==', '!=') },
    selector: 'BinaryExpression:matches([operator="=="], [operator="!="])',
    test: node =>
      node.type === 'BinaryExpression' && (node.operator === '==' || node.operator === '!='),
  },
  {
    name: 'Every identifier',
    pattern: { type: 'Identifier' },
    selector: 'Identifier',
    test: node => node.type === 'Identifier',
  },
];

/** The shortest generic walk. It never ends on a parent link, and overflows the stack on a deep tree. */
function plainWalk(value, test, found) {
  if (typeof value !== 'object' || value === null) return found;
  if (test(value)) found.push(value);
  if (Array.isArray(value)) for (const item of value) plainWalk(item, test, found);
  else for (const key of Object.keys(value)) plainWalk(value[key], test, found);
  return found;
}

/** The same, but it visits each object once, as `search` does. */
function safeWalk(value, test, found, seen) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return found;
  seen.add(value);
  if (test(value)) found.push(value);
  if (Array.isArray(value)) for (const item of value) safeWalk(item, test, found, seen);
  else for (const key of Object.keys(value)) safeWalk(value[key], test, found, seen);
  return found;
}

function bySearch(root, pattern) {
  const found = [];
  for (const { value } of search(root, pattern)) found.push(value);
  return found;
}

const timers = QUERIES.flatMap(({ pattern, selector, test }) => {
  const parsed = esquery.parse(selector);
  const ways = [
    root => bySearch(root, pattern),
    root => plainWalk(root, test, []),
    root => safeWalk(root, test, [], new Set()),
    root => esquery.match(root, parsed),
  ];
  const expected = new Set(ways[0](tree));
  for (const way of ways) {
    const found = new Set(way(tree));
    assert(found.size === expected.size && [...found].every(node => expected.has(node)));
  }
  return ways.map(way => timer(way, [tree]));
});
const times = await measure(timers);

const nodes = bySearch(tree, { type: String }).length;
console.log(`${machine}. A tree of ${figure(nodes)} nodes.\n`);
printTable(
  ['Query', 'Matches', 'search, ms', '÷ a plain walk', '÷ a walk with a Set', '÷ esquery'],
  QUERIES.map(({ name, pattern }) => {
    const [ours, ...others] = times.splice(0, 4);
    const ratios = others.map(ns => (ours / ns).toFixed(2));
    return [
      name,
      bySearch(tree, pattern).length.toLocaleString('en'),
      figure(ours / 1e6),
      ...ratios,
    ];
  }),
);
