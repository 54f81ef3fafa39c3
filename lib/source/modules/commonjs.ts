// The exports of a module that tsc, Babel, esbuild or SWC has turned into CommonJS. An export counts only
// if it is set once.

import type { AssignmentExpression, CallExpression, Node, ObjectProperty } from '@babel/types';
import {
  isFunctionNode,
  memberName,
  nameOf,
  stepsOf,
  targetOf,
  unwrap,
  walk,
} from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { requiredBy } from '../syntax/requires';
import type { Exports } from './export-table';

const isModuleExports = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  nameOf(node.object) === 'module' &&
  memberName(node) === 'exports';

const isExports = (node: Node | undefined): boolean =>
  !!node && ((node.type === 'Identifier' && node.name === 'exports') || isModuleExports(node));

/** The `a` of `exports.a.b`. */
function exportAbove(node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  return isExports(node.object) ? memberName(node) : exportAbove(node.object);
}

/** esbuild lists the exports for Node in `0 && (module.exports = { … })`. */
const neverRuns = (node: Node): boolean =>
  node.type === 'LogicalExpression' &&
  node.operator === '&&' &&
  node.left.type === 'NumericLiteral' &&
  node.left.value === 0;

/** The expression that a function returns, if that is its first statement. */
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

/** `module.exports = __toCommonJS(table)`, where `__export` has filled the table. */
const isOfEsbuild = (whole: Node): boolean =>
  whole.type === 'CallExpression' && nameOf(whole.callee) === '__toCommonJS';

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

  /** Gives whether the call is one of those that the tools write. */
  function addCall(call: CallExpression): boolean {
    const { callee, arguments: args } = call;
    const helper = memberName(callee) ?? nameOf(callee) ?? '';
    if (helper === 'defineProperty' && isExports(args[0]) && args[1]?.type === 'StringLiteral') {
      const getter = propertiesOf(args[2]).find(([key]) => key === 'get');
      if (args[1].value !== '__esModule') add(args[1].value, getter && givenBy(getter[1]));
      return true;
    }
    if (/^_+export$/.test(helper)) {
      for (const [name, getter] of propertiesOf(args[1])) add(name, givenBy(getter));
      return true;
    }
    const specifier = /^_+(export_?star|reExport)$/i.test(helper)
      ? (requiredBy(args[0], module.scopes) ?? requiredBy(args[1], module.scopes))
      : copiedBy(call, module);
    if (specifier !== undefined) stars.push(specifier);
    return specifier !== undefined;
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

  /** What is sure to run when the module is loaded. */
  const steps = new Set(module.program.body.flatMap(stepsOf));
  const wholes: AssignmentExpression[] = [];
  /** The exports that are set to `void 0`, which the tools do before they set any. */
  const cleared: Node[] = [];
  /** The object of the exports is handed on, or used with a key that is not known. */
  let mayChangeAny = false;

  function addWrite(node: Node, target: Node, holder: Node | undefined): void {
    const value = node.type === 'AssignmentExpression' && node.operator === '=' && node.right;
    const isDirect = target.type === 'MemberExpression' && isExports(target.object);
    if (value && isModuleExports(target)) wholes.push(node);
    else if (!value || !isDirect) add(exportAbove(target), undefined);
    else if (isVoid(value)) cleared.push(target);
    else
      add(memberName(target), variableOf(value, holder) ?? (steps.has(node) ? value : undefined));
  }

  // The state is the variable that an expression's value goes to.
  walk<Node | null>(module.program, null, (node, holder) => {
    if (neverRuns(node) || (node.type === 'CallExpression' && addCall(node))) return undefined;
    if (node.type === 'MemberExpression' && isExports(node.object) && memberName(node))
      return undefined;
    if (isExports(node) && !module.scopes.bindingOf(node) && ('scope' in node || 'object' in node))
      mayChangeAny ||= !wholes.some(({ left }) => left === node);
    if (isModuleExports(node)) return undefined;
    if (node.type === 'VariableDeclarator') return node.id;
    const target = targetOf(node);
    if (!target) return /^(Parenthesized|Logical)Expression$/.test(node.type) ? holder : null;
    addWrite(node, unwrap(target), holder ?? undefined);
    return target.type === 'Identifier' ? target : null;
  });

  // If `module.exports` is set twice, or along with single exports, only running the module would tell which counts.
  const [whole] = wholes.filter(({ right }) => !isOfEsbuild(right));
  const isOnly = wholes.length === 1 && !named.size && !cleared.length;
  if (isOnly && steps.has(whole)) addWhole(whole.right);
  else if (whole) mayChangeAny = true;

  for (const target of cleared) {
    const entry = named.get(memberName(target)!);
    if (entry && 'node' in entry && entry.node.start! < target.start!)
      add(memberName(target), undefined);
  }
  if (!mayChangeAny) return;
  for (const name of named.keys()) named.set(name, undefined);
  stars.length = 0;
}
