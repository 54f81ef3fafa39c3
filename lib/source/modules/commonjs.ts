// The exports of a module that tsc, Babel, esbuild or SWC has turned into CommonJS. Only a variable or
// a getter counts, since a plain `exports.limit = 5` does not tell that it is a constant.

import type { AssignmentExpression, CallExpression, Node, ObjectProperty } from '@babel/types';
import { isFunctionNode, memberName, nameOf, unwrap, walk } from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { requiredBy } from '../syntax/requires';
import type { Exports } from './export-table';

const isExports = (node: Node | undefined): boolean =>
  node?.type === 'Identifier' && node.name === 'exports';

const isModuleExports = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  nameOf(node.object) === 'module' &&
  memberName(node) === 'exports';

/** What a function gives, if that is all that it does. */
function givenBy(node: Node): Node | undefined {
  if (node.type === 'ObjectProperty') return givenBy(node.value);
  if (!isFunctionNode(node)) return undefined;
  if (node.body.type !== 'BlockStatement') return node.body;
  const [first] = node.body.body;
  return (first?.type === 'ReturnStatement' && first.argument) || undefined;
}

const propertiesOf = (node: Node | undefined): [key: string | undefined, property: Node][] =>
  node?.type === 'ObjectExpression'
    ? node.properties.map(each => ['key' in each ? nameOf(each.key) : undefined, each])
    : [];

/** The variable whose value an assignment exports: `exports.E = E`, `exports.E = E = {}` or `E = exports.E = …`. */
function variableOf(right: Node, holder: Node | undefined): Node | undefined {
  const node = unwrap(right);
  if (node.type === 'Identifier') return node;
  return node.type === 'AssignmentExpression' && node.left.type === 'Identifier'
    ? node.left
    : holder;
}

function isVoid(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return isVoid(node.right);
  return node.type === 'UnaryExpression' && node.operator === 'void';
}

/** Babel's `export *`: `Object.keys(required).forEach(…)`, with a function that fills `exports`. */
function copiedBy(
  { callee, arguments: args }: CallExpression,
  { scopes }: SourceModule,
): string | undefined {
  const keys =
    callee.type === 'MemberExpression' && memberName(callee) === 'forEach' && callee.object;
  if (!keys || keys.type !== 'CallExpression' || memberName(keys.callee) !== 'keys')
    return undefined;
  const declarer = keys.arguments.length && scopes.bindingOf(keys.arguments[0])?.path.node;
  if (!declarer || declarer.type !== 'VariableDeclarator' || !args.length) return undefined;
  return scopes.named('exports', args[0]).length ? requiredBy(declarer.init, scopes) : undefined;
}

export function addCommonJs(module: SourceModule, { named, stars }: Exports): void {
  // What is exported twice may be either.
  const add = (name: string | undefined, node: Node | undefined): unknown =>
    name !== undefined && named.set(name, node && !named.has(name) ? { node } : undefined);

  function addCall(call: CallExpression): void {
    const { callee, arguments: args } = call;
    const helper = memberName(callee) ?? nameOf(callee) ?? '';
    if (helper === 'defineProperty' && isExports(args[0])) {
      const getter = propertiesOf(args[2]).find(([key]) => key === 'get');
      if (args[1].type === 'StringLiteral') add(args[1].value, getter && givenBy(getter[1]));
    } else if (/^_+export$/.test(helper)) {
      for (const [name, getter] of propertiesOf(args[1])) add(name, givenBy(getter));
    } else {
      const isStar = /^_+(export_?star|reExport)$/i.test(helper);
      const specifier = isStar
        ? (requiredBy(args[0], module.scopes) ?? requiredBy(args[1], module.scopes))
        : copiedBy(call, module);
      if (specifier !== undefined) stars.push(specifier);
    }
  }

  /** `module.exports = …`, as people write it. */
  function addWhole(value: Node): void {
    const specifier = requiredBy(value, module.scopes);
    if (specifier !== undefined) stars.push(specifier);
    const properties = propertiesOf(value);
    const isPlain = (each: Node): boolean => each.type === 'ObjectProperty' && !each.computed;
    if (!properties.every(([, property]) => isPlain(property))) return;
    for (const [name, property] of properties)
      add(name, variableOf((property as ObjectProperty).value, undefined));
  }

  // Of several, it takes a run to tell which counts.
  const wholes: Node[] = [];
  // The state is the variable that an expression's value goes to.
  walk<Node | null>(module.program, null, (node, holder) => {
    if (node.type === 'CallExpression') addCall(node);
    if (node.type === 'VariableDeclarator') return node.id;
    if (node.type !== 'AssignmentExpression')
      return /^(Parenthesized|Logical)Expression$/.test(node.type) ? holder : null;
    const { left, right } = node;
    if (isModuleExports(left)) wholes.push(node);
    if (left.type === 'MemberExpression' && isExports(left.object) && !isVoid(right))
      add(memberName(left), variableOf(right, holder ?? undefined));
    else if (left.type === 'MemberExpression' && isModuleExports(left.object))
      add(memberName(left), variableOf(right, undefined));
    return left.type === 'Identifier' ? left : null;
  });
  const [whole] = wholes as AssignmentExpression[];
  const isOnly = wholes.length === 1 && !named.size;
  if (isOnly && module.program.body.some(each => 'expression' in each && each.expression === whole))
    addWhole(whole.right);
}
