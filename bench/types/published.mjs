// Matches on the types of published packages, with nested patterns and handlers that use the result.
import { spell } from './dialects.mjs';

const babelNode = q => `import type { Node } from '@babel/types';
export const describe = (node: Node): string => ${spell(
  q,
  'node',
  [
    `{ type: 'Identifier', name: 'undefined' }, n => n.name`,
    `{ type: 'StringLiteral' }, n => n.value.trim()`,
    `{ type: 'CallExpression', callee: { type: 'Identifier', name: 'require' }, arguments: [{ type: 'StringLiteral' }] }, n => n.arguments[0].value`,
    `{ type: 'CallExpression', callee: { type: 'MemberExpression', object: { type: 'Identifier', name: 'console' } } }, n => n.callee.property.type`,
    `{ type: 'BinaryExpression', operator: ${q.anyOf("'=='", "'!='")}, right: { type: 'NullLiteral' } }, n => n.operator + n.left.type`,
    `{ type: 'UnaryExpression', operator: 'typeof', argument: { type: 'Identifier' } }, n => n.argument.name`,
    `{ type: 'VariableDeclarator', id: { type: 'Identifier' }, init: { type: 'ArrowFunctionExpression', async: true } }, n => n.id.name + n.init.params.length`,
    `{ type: 'ImportDeclaration', specifiers: [{ type: 'ImportDefaultSpecifier' }, ${q.rest}] }, n => n.specifiers[0].local.name + n.source.value`,
    `{ type: ${q.anyOf("'FunctionDeclaration'", "'FunctionExpression'")}, id: { type: 'Identifier' } }, n => n.id.name`,
    `{ type: 'ReturnStatement', argument: ${q.nil} }, n => n.type`,
  ],
  'n => n.type',
)};`;

const babelPair = q => `import type { Node } from '@babel/types';
export const role = (node: Node, parent: Node): string => ${spell(
  q,
  '[node, parent]',
  [
    `[{ type: 'Identifier' }, { type: 'CallExpression' }], ([n, p]) => n.name + p.arguments.length`,
    `[{ type: 'Identifier' }, { type: 'MemberExpression', computed: false }], ([n, p]) => n.name + p.object.type`,
    `[{ type: 'StringLiteral' }, { type: 'ImportDeclaration' }], ([n, p]) => n.value + p.specifiers.length`,
    `[{ type: 'ArrowFunctionExpression' }, { type: 'VariableDeclarator', id: { type: 'Identifier' } }], ([n, p]) => p.id.name + n.params.length`,
    `[{ type: 'BlockStatement' }, { type: ${q.anyOf("'IfStatement'", "'WhileStatement'")} }], ([n, p]) => p.test.type + n.body.length`,
    `[${q.any}, { type: 'Program' }], ([n, p]) => n.type + p.sourceType`,
  ],
  '([n]) => n.type',
)};`;

const stripe = q => `import type Stripe from 'stripe';
export const handle = (event: Stripe.Event): string => ${spell(
  q,
  'event',
  [
    `{ type: 'checkout.session.completed', data: { object: { mode: 'subscription', subscription: ${q.string} } } }, e => e.data.object.subscription`,
    `{ type: 'checkout.session.completed', data: { object: { payment_status: 'paid' } } }, e => e.data.object.id`,
    `{ type: 'invoice.payment_failed', data: { object: { customer_email: ${q.string} } } }, e => e.data.object.customer_email`,
    `{ type: 'customer.subscription.updated', data: { object: { status: ${q.anyOf("'past_due'", "'unpaid'")} } } }, e => e.data.object.status`,
    `{ type: 'customer.subscription.deleted' }, e => e.data.object.id`,
    `{ type: 'charge.refunded', livemode: true }, e => e.data.object.amount_refunded.toFixed()`,
    `{ type: 'payment_intent.payment_failed', data: { object: { last_payment_error: { message: ${q.string} } } } }, e => e.data.object.last_payment_error.message`,
    `{ type: ${q.anyOf("'payout.paid'", "'payout.failed'")} }, e => e.data.object.currency`,
  ],
  'e => e.type',
)};`;

const webhooks =
  q => `import type { IssuesEvent, PullRequestEvent, WebhookEvent } from '@octokit/webhooks-types';
export const route = (event: WebhookEvent): string => ${spell(
    q,
    'event',
    [
      `{ action: 'opened', pull_request: { draft: false } }, e => e.pull_request.draft + e.action`,
      `{ action: 'closed', pull_request: { merged: true } }, e => e.pull_request.merged + e.action`,
      `{ action: 'published', release: { prerelease: false } }, e => e.release.prerelease + e.action`,
      `{ action: 'completed', workflow_run: { conclusion: 'failure' } }, e => e.workflow_run.conclusion + e.action`,
      `{ ref: 'refs/heads/main', head_commit: { message: ${q.string} } }, e => e.head_commit.message`,
    ],
    "() => 'ignored'",
  )};
export const onPull = (event: PullRequestEvent): string => ${spell(
    q,
    'event',
    [
      `{ action: 'opened', sender: { type: 'Bot' } }, e => e.sender.login`,
      `{ action: 'labeled', label: { name: 'deploy' } }, e => e.pull_request.head.sha`,
      `{ action: ${q.anyOf("'synchronize'", "'reopened'")}, pull_request: { base: { ref: 'main' } } }, e => e.pull_request.head.ref`,
    ],
    'e => e.action',
  )};
export const onIssue = (event: IssuesEvent): string => ${spell(
    q,
    'event',
    [
      `{ action: 'opened', issue: { body: ${q.string} } }, e => e.issue.body`,
      `{ action: 'assigned', assignee: { login: ${q.string} } }, e => e.assignee.login`,
    ],
    'e => e.issue.title',
  )};`;

const estree = q => `import type { TSESTree } from '@typescript-eslint/types';
export const lint = (node: TSESTree.Node): string => ${spell(
  q,
  'node',
  [
    `{ type: Kind.CallExpression, callee: { type: Kind.Identifier, name: 'eval' } }, n => n.callee.name`,
    `{ type: Kind.MemberExpression, computed: false, object: { type: Kind.ThisExpression } }, n => n.property.name`,
    `{ type: Kind.BinaryExpression, operator: ${q.anyOf("'=='", "'!='")} }, n => n.operator + n.right.type`,
    `{ type: Kind.VariableDeclaration, kind: 'var' }, n => n.declarations.length.toFixed()`,
    `{ type: Kind.TSAsExpression, typeAnnotation: { type: Kind.TSAnyKeyword } }, n => n.expression.type`,
    `{ type: Kind.Literal, value: ${q.string} }, n => n.value.trim()`,
    `{ type: Kind.IfStatement, alternate: null, consequent: { type: Kind.BlockStatement, body: [] } }, n => n.test.type`,
    `{ type: Kind.AwaitExpression, parent: { type: Kind.ReturnStatement } }, n => n.argument.type`,
  ],
  'n => n.type',
)};
import { AST_NODE_TYPES as Kind } from '@typescript-eslint/types';`;

const query =
  q => `import type { InfiniteQueryObserverResult, MutationObserverResult, QueryObserverResult } from '@tanstack/query-core';
type User = { name: string; role: 'admin' | 'guest'; posts: { title: string }[] };
export const view = (result: QueryObserverResult<User>): string => ${spell(q, 'result', [
    `{ status: 'pending' }, r => r.fetchStatus`,
    `{ status: 'error', data: undefined }, r => r.error.message`,
    `{ status: 'error' }, r => r.data.name + r.error.message`,
    `{ status: 'success', data: { role: 'admin' } }, r => r.data.name`,
    `{ status: 'success' }, r => r.data.role`,
  ])};
export const feed = (result: InfiniteQueryObserverResult<{ pages: User[] }>): string => ${spell(
    q,
    'result',
    [
      `{ isFetchNextPageError: true }, r => r.error.message`,
      `{ status: 'success', hasNextPage: true, data: { pages: [${q.any}, ${q.rest}] } }, r => r.data.pages[0].name`,
    ],
    'r => r.status',
  )};
export const saving = (result: MutationObserverResult<User, Error, { id: number }>): string => ${spell(
    q,
    'result',
    [
      `{ status: 'idle' }, r => r.status`,
      `{ status: 'pending' }, r => r.variables.id.toFixed()`,
      `{ status: 'error' }, r => r.error.message`,
      `{ status: 'success' }, r => r.data.name`,
    ],
  )};`;

export const PUBLISHED = {
  'A Babel node': babelNode,
  'A Babel node and its parent': babelPair,
  "Stripe's events": stripe,
  "GitHub's webhooks": webhooks,
  "typescript-eslint's ESTree": estree,
  'TanStack Query results': query,
};
