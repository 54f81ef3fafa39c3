// The members of an enum: as TypeScript declares it, and as tsc, Babel, esbuild, SWC and Oxc write it out.

import type { CallExpression, Node, TSEnumDeclaration } from '@babel/types';
import { isFunctionNode, memberName, nameOf, stepsOf, unwrap } from '../syntax/nodes';
import type { Binding, Path } from '../syntax/scopes';
import { objectWith, primitive, type Evaluate, type Known } from './known';

type Members = Map<string, Known | undefined>;

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['**', (a, b) => a ** b],
  ['|', (a, b) => a | b],
  ['&', (a, b) => a & b],
  ['^', (a, b) => a ^ b],
  ['<<', (a, b) => a << b],
  ['>>', (a, b) => a >> b],
  ['>>>', (a, b) => a >>> b],
]);

/** A constant expression, as TypeScript allows it for a member. */
function constantOf(expression: Node, evaluate: Evaluate): string | number | undefined {
  const node = unwrap(expression);
  const operand = (inner: Node): number | undefined => constantOf(inner, evaluate) as number;
  if (node.type === 'BinaryExpression') {
    const [left, right] = [operand(node.left), operand(node.right)];
    return left === undefined || right === undefined
      ? undefined
      : OPERATORS.get(node.operator)?.(left, right);
  }
  if (node.type === 'UnaryExpression') {
    const inner = operand(node.argument);
    return inner === undefined
      ? undefined
      : { '-': -inner, '+': +inner, '~': ~inner }[node.operator as string];
  }
  if (node.type === 'TemplateLiteral') {
    const parts = node.expressions.map(operand);
    return parts.includes(undefined)
      ? undefined
      : node.quasis.map((text, index) => text.value.cooked! + (parts[index] ?? '')).join('');
  }
  const known = evaluate(node);
  const value = known?.kind === 'primitive' && known.value;
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

const known = (value: string | number | undefined): Known | undefined =>
  value === undefined ? undefined : primitive(value);

const isMemberOf = (node: Node, holder: string | undefined): boolean =>
  node.type === 'MemberExpression' &&
  node.object.type === 'Identifier' &&
  node.object.name === holder;

export function declaredEnum({ id, members }: TSEnumDeclaration, evaluate: Evaluate): Known {
  const values: Members = new Map();
  const names = new Set(members.map(member => nameOf(member.id)));
  const inEnum: Evaluate = node => {
    if (node.type === 'Identifier' && names.has(node.name)) return values.get(node.name);
    return isMemberOf(node, id.name) ? values.get(memberName(node) ?? '') : evaluate(node);
  };
  let next: number | undefined = 0;
  for (const { id: name, initializer } of members) {
    const value: string | number | undefined = initializer ? constantOf(initializer, inEnum) : next;
    values.set(nameOf(name)!, known(value));
    next = typeof value === 'number' ? value + 1 : undefined;
  }
  return objectWith(values, true);
}

/** A function that is called at once and fills its parameter: `E["A"] = "a"`, or `E[E["B"] = 0] = "B"`. */
function filledBy(
  call: CallExpression,
  mustReturn: boolean,
  evaluate: Evaluate,
): Known | undefined {
  const callee = unwrap(call.callee);
  if (!isFunctionNode(callee) || callee.async || callee.generator) return undefined;
  if (callee.params.length !== 1 || call.arguments.length !== 1) return undefined;
  const holder = nameOf(callee.params[0]);
  const steps = stepsOf(callee.body);
  const returns = steps.at(-1)?.type === 'Identifier' && nameOf(steps.pop()!) === holder;
  if (mustReturn && !returns) return undefined;

  const values: Members = new Map();
  for (const step of steps) {
    if (step?.type !== 'AssignmentExpression' || step.left.type !== 'MemberExpression')
      return undefined;
    const inner = unwrap(step.left.property);
    const { left, operator, right } = inner.type === 'AssignmentExpression' ? inner : step;
    const name = memberName(left);
    if (operator !== '=' || !isMemberOf(left, holder) || name === undefined) return undefined;
    values.set(name, known(constantOf(right, evaluate)));
  }
  return objectWith(values, true);
}

/** Whether an argument is a new object, unless the enum has begun already: `{}`, or `E || (E = {})`. */
function isFresh(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'ObjectExpression') return !node.properties.length;
  const mayHold =
    node.type === 'AssignmentExpression' ||
    (node.type === 'LogicalExpression' && node.operator === '||');
  return mayHold && isFresh(node.right);
}

/** `var E = (E => { …; return E; })({})` */
export function returnedEnum(init: Node, evaluate: Evaluate): Known | undefined {
  const node = unwrap(init);
  return node.type === 'CallExpression' && node.arguments.every(isFresh)
    ? filledBy(node, true, evaluate)
    : undefined;
}

/** `var E; (function (E) { … })(E || (E = {}))` */
export function assignedEnum(
  { assignments, scope }: Binding,
  evaluate: Evaluate,
): Known | undefined {
  if (assignments.length !== 1 || assignments[0].scope !== scope) return undefined;
  let path: Path | undefined = assignments[0].parent;
  while (path && /^(Parenthesized|Logical|Assignment)Expression$/.test(path.node.type))
    path = path.parent;
  return path?.node.type === 'CallExpression' && path.node.arguments.every(isFresh)
    ? filledBy(path.node, false, evaluate)
    : undefined;
}
