import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { match as arkMatch } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match } from 'ts-pattern';

function nodesOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  const below = Object.values(value).flatMap(nodesOf);
  return typeof value.type === 'string' ? [value, ...below] : below;
}

// Acorn's own source, as Acorn parses it. The nodes are cloned to plain objects for match-iz's sake.
const source = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8');

export default {
  name: 'Syntax tree, 7 nested rules',
  inputs: nodesOf(structuredClone(parse(source, { ecmaVersion: 'latest' }))).filter(
    (_, index) => index % 11 === 0,
  ),
  byHand(node) {
    switch (node.type) {
      case 'CallExpression': {
        const { callee } = node;
        if (callee.type !== 'MemberExpression') return 0;
        if (callee.property.name === 'push') return 1;
        return callee.object.type === 'ThisExpression' ? 2 : 0;
      }
      case 'BinaryExpression':
        if (node.operator === '===')
          return node.left.type === 'UnaryExpression' && node.left.operator === 'typeof' ? 3 : 0;
        return node.operator === '==' && node.right.type === 'Literal' && node.right.raw === 'null'
          ? 4
          : 0;
      case 'AssignmentExpression':
        return node.left.type === 'MemberExpression' && node.left.property.name === 'pos' ? 5 : 0;
      case 'IfStatement':
        return node.test.type === 'UnaryExpression' && node.test.operator === '!' ? 6 : 0;
      case 'VariableDeclarator':
        return node.init?.type === 'NewExpression' ? 7 : 0;
      default:
        return 0;
    }
  },
  clauses: m =>
    m
      .when(
        {
          type: 'CallExpression',
          callee: { type: 'MemberExpression', property: { name: 'push' } },
        },
        () => 1,
      )
      .when(
        {
          type: 'CallExpression',
          callee: { type: 'MemberExpression', object: { type: 'ThisExpression' } },
        },
        () => 2,
      )
      .when(
        {
          type: 'BinaryExpression',
          operator: '===',
          left: { type: 'UnaryExpression', operator: 'typeof' },
        },
        () => 3,
      )
      .when(
        { type: 'BinaryExpression', operator: '==', right: { type: 'Literal', raw: 'null' } },
        () => 4,
      )
      .when(
        {
          type: 'AssignmentExpression',
          left: { type: 'MemberExpression', property: { name: 'pos' } },
        },
        () => 5,
      )
      .when({ type: 'IfStatement', test: { type: 'UnaryExpression', operator: '!' } }, () => 6)
      .when({ type: 'VariableDeclarator', init: { type: 'NewExpression' } }, () => 7)
      .else(() => 0),
  arkType: arkMatch
    .case(
      {
        type: "'CallExpression'",
        callee: { type: "'MemberExpression'", property: { name: "'push'" } },
      },
      () => 1,
    )
    .case(
      {
        type: "'CallExpression'",
        callee: { type: "'MemberExpression'", object: { type: "'ThisExpression'" } },
      },
      () => 2,
    )
    .case(
      {
        type: "'BinaryExpression'",
        operator: "'==='",
        left: { type: "'UnaryExpression'", operator: "'typeof'" },
      },
      () => 3,
    )
    .case(
      { type: "'BinaryExpression'", operator: "'=='", right: { type: "'Literal'", raw: "'null'" } },
      () => 4,
    )
    .case(
      {
        type: "'AssignmentExpression'",
        left: { type: "'MemberExpression'", property: { name: "'pos'" } },
      },
      () => 5,
    )
    .case({ type: "'IfStatement'", test: { type: "'UnaryExpression'", operator: "'!'" } }, () => 6)
    .case({ type: "'VariableDeclarator'", init: { type: "'NewExpression'" } }, () => 7)
    .default(() => 0),
  effect: () => [
    Match.when(
      { type: 'CallExpression', callee: { type: 'MemberExpression', property: { name: 'push' } } },
      () => 1,
    ),
    Match.when(
      {
        type: 'CallExpression',
        callee: { type: 'MemberExpression', object: { type: 'ThisExpression' } },
      },
      () => 2,
    ),
    Match.when(
      {
        type: 'BinaryExpression',
        operator: '===',
        left: { type: 'UnaryExpression', operator: 'typeof' },
      },
      () => 3,
    ),
    Match.when(
      { type: 'BinaryExpression', operator: '==', right: { type: 'Literal', raw: 'null' } },
      () => 4,
    ),
    Match.when(
      {
        type: 'AssignmentExpression',
        left: { type: 'MemberExpression', property: { name: 'pos' } },
      },
      () => 5,
    ),
    Match.when({ type: 'IfStatement', test: { type: 'UnaryExpression', operator: '!' } }, () => 6),
    Match.when({ type: 'VariableDeclarator', init: { type: 'NewExpression' } }, () => 7),
    Match.orElse(() => 0),
  ],
  tsPattern: value =>
    match(value)
      .with(
        {
          type: 'CallExpression',
          callee: { type: 'MemberExpression', property: { name: 'push' } },
        },
        () => 1,
      )
      .with(
        {
          type: 'CallExpression',
          callee: { type: 'MemberExpression', object: { type: 'ThisExpression' } },
        },
        () => 2,
      )
      .with(
        {
          type: 'BinaryExpression',
          operator: '===',
          left: { type: 'UnaryExpression', operator: 'typeof' },
        },
        () => 3,
      )
      .with(
        { type: 'BinaryExpression', operator: '==', right: { type: 'Literal', raw: 'null' } },
        () => 4,
      )
      .with(
        {
          type: 'AssignmentExpression',
          left: { type: 'MemberExpression', property: { name: 'pos' } },
        },
        () => 5,
      )
      .with({ type: 'IfStatement', test: { type: 'UnaryExpression', operator: '!' } }, () => 6)
      .with({ type: 'VariableDeclarator', init: { type: 'NewExpression' } }, () => 7)
      .otherwise(() => 0),
  matchIz: () => [
    iz.when(
      { type: 'CallExpression', callee: { type: 'MemberExpression', property: { name: 'push' } } },
      () => 1,
    ),
    iz.when(
      {
        type: 'CallExpression',
        callee: { type: 'MemberExpression', object: { type: 'ThisExpression' } },
      },
      () => 2,
    ),
    iz.when(
      {
        type: 'BinaryExpression',
        operator: '===',
        left: { type: 'UnaryExpression', operator: 'typeof' },
      },
      () => 3,
    ),
    iz.when(
      { type: 'BinaryExpression', operator: '==', right: { type: 'Literal', raw: 'null' } },
      () => 4,
    ),
    iz.when(
      {
        type: 'AssignmentExpression',
        left: { type: 'MemberExpression', property: { name: 'pos' } },
      },
      () => 5,
    ),
    iz.when({ type: 'IfStatement', test: { type: 'UnaryExpression', operator: '!' } }, () => 6),
    iz.when({ type: 'VariableDeclarator', init: { type: 'NewExpression' } }, () => 7),
    iz.otherwise(() => 0),
  ],
};
