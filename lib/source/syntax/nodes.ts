// Small questions about syntax, and the walk over it.

import type { Function as FunctionNode, Identifier, Node, TSType } from '@babel/types';

/** These mean nothing at run time. */
const TYPE_KEYS = new Set(['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType']);

export const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null)?.type === 'string';

/** Listing a node's keys is slow, so the commonest kinds are spelled out. */
function pushChildren(node: Node, nodes: Node[]): unknown {
  switch (node.type) {
    case 'Identifier':
    case 'StringLiteral':
    case 'NumericLiteral':
      return;
    case 'MemberExpression':
      return nodes.push(node.object, node.property);
    case 'BinaryExpression':
      return nodes.push(node.left, node.right);
    case 'ObjectProperty':
      return nodes.push(node.key, node.value);
    case 'CallExpression':
      for (const argument of node.arguments) nodes.push(argument);
      return nodes.push(node.callee);
  }
  const fields = node as unknown as Record<string, unknown>;
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (typeof field !== 'object' || key === 'loc') continue;
    if (Array.isArray(field)) {
      for (const child of field) if (isNode(child)) nodes.push(child);
    } else if (isNode(field) && !TYPE_KEYS.has(key)) nodes.push(field);
  }
}

/**
 * Visits each node before its children, in no fixed order. `enter` gives the state for the children,
 * or `undefined` to skip them. A chain of clauses is as deep as it is long, so this does not recurse.
 */
export function walk<State>(
  root: Node,
  rootState: State,
  enter: (node: Node, state: State) => State | undefined,
): void {
  const nodes = [root];
  const states = [rootState];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const state = enter(node, states.pop()!);
    if (state === undefined) continue;
    pushChildren(node, nodes);
    while (states.length < nodes.length) states.push(state);
  }
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, true, node => {
    isFound ||= test(node);
    return isFound ? undefined : true;
  });
  return isFound;
}

/** Looks at what is evaluated at once, and so not into functions. */
export function findEager(root: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(root, true, node => {
    if (!found && test(node)) found = node;
    return found || isFunctionNode(node) ? undefined : true;
  });
  return found;
}

/** What parentheses or a type assertion stand around. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return node.expression;
    default:
      return undefined;
  }
}

/** Whether this very node is an `as const`. */
export const saysConst = (node: Node): boolean =>
  (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') &&
  node.typeAnnotation.type === 'TSTypeReference' &&
  nameOf(node.typeAnnotation.typeName) === 'const';

export function unwrap(node: Node): Node {
  const inner = wrappedBy(node);
  return inner ? unwrap(inner) : node;
}

/** Tools write a call of an import as `(0, module.name)(…)`. */
export function bareName(expression: Node): Node {
  const node = unwrap(expression);
  const [first, second, third] = node.type === 'SequenceExpression' ? node.expressions : [];
  return first?.type === 'NumericLiteral' && !third ? unwrap(second) : node;
}

export const isSpread = (node: Node | null): boolean => node?.type === 'SpreadElement';

export const isAwaitOrYield = ({ type }: Node): boolean => /^(Await|Yield)Expression$/.test(type);

export function isFunctionNode(node: Node): node is FunctionNode {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true;
    default:
      return false;
  }
}

/** The name after the dot, or the string in the brackets. */
export function memberName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  const { property, computed } = node;
  if (computed) return property.type === 'StringLiteral' ? property.value : undefined;
  return property.type === 'Identifier' ? property.name : undefined;
}

/** A key of an object literal or a specifier of a module, which may be written as a string. */
export const nameOf = (node: Node): string | undefined =>
  node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined;

/** Whether an identifier is a key or a label, and so no variable. */
export function isMereName(node: Identifier, parent: Node): boolean {
  switch (parent.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return !parent.computed && parent.property === node;
    case 'ObjectProperty':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassProperty':
    case 'ClassAccessorProperty':
      return !parent.computed && parent.key === node;
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return parent.local !== node;
    case 'MetaProperty':
    case 'PrivateName':
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return true;
    default:
      return false;
  }
}

/** The names that a parameter, a declaration or the left of an assignment sets. */
export function namesIn(target: Node | null | undefined): string[] {
  const node = target && unwrap(target);
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'ObjectProperty':
      return namesIn(node.value);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    case 'TSParameterProperty':
      return namesIn(node.parameter);
    default:
      return [];
  }
}

/** The keys that lead to a name in a parameter or a declaration. `undefined` if more than keys do. */
export function pathTo(name: string, target: Node): string[] | undefined {
  if (target.type === 'Identifier') return [];
  if (target.type !== 'ObjectPattern') return undefined;
  const property = target.properties.find(each => namesIn(each).includes(name));
  if (property?.type !== 'ObjectProperty' || property.computed) return undefined;
  const [key, inner] = [nameOf(property.key), pathTo(name, property.value)];
  return key !== undefined && inner ? [key, ...inner] : undefined;
}

/** What a node writes to, not counting its children. */
export function targetOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left;
    case 'UpdateExpression':
      return node.argument;
    case 'UnaryExpression':
      return node.operator === 'delete' ? node.argument : undefined;
    default:
      return undefined;
  }
}

/** The `a` of `a.b.c`. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

export const isWithin = (inner: Node, outer: Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

export const isFunctionLiteral = (node: Node | undefined): boolean =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

/** Whether an expression cannot give a promise. */
export function givesPrimitive(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'LogicalExpression':
      return givesPrimitive(node.left) && givesPrimitive(node.right);
    case 'ConditionalExpression':
      return givesPrimitive(node.consequent) && givesPrimitive(node.alternate);
    case 'CallExpression': {
      const { callee } = node;
      const isOnRegex =
        callee.type === 'MemberExpression' && callee.object.type === 'RegExpLiteral';
      return isOnRegex && memberName(callee) === 'test';
    }
    default:
      return /^(Binary|Unary)Expression$|^(Boolean|Numeric|String|Null)Literal$/.test(node.type);
  }
}

export const annotationOf = (node: Node): TSType | undefined =>
  'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation'
    ? node.typeAnnotation.typeAnnotation
    : undefined;

/** The expressions that a body evaluates in turn. Any other statement is listed as it is. */
export function stepsOf(body: Node | null | undefined): (Node | undefined)[] {
  const node = body && unwrap(body);
  switch (node?.type) {
    case 'BlockStatement':
      return node.body.flatMap(stepsOf);
    case 'ExpressionStatement':
      return stepsOf(node.expression);
    case 'ReturnStatement':
      return stepsOf(node.argument);
    case 'SequenceExpression':
      return node.expressions.flatMap(stepsOf);
    default:
      return [node ?? undefined];
  }
}

/** The expressions that an object or array literal, or a conditional, is made of. Other nodes have none. */
export function partsOfLiteral(node: Node): Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  return itemsOfLiteral(node)?.flatMap(item => {
    if (item?.type === 'ObjectProperty') return item.value;
    return item?.type === 'SpreadElement' ? item.argument : (item ?? []);
  });
}

export function itemsOfLiteral(node: Node): (Node | null)[] | undefined {
  if (node.type === 'ObjectExpression') return node.properties;
  return node.type === 'ArrayExpression' ? node.elements : undefined;
}
