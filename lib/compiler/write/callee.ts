// Writes a handler, a condition or a predicate in place where that is safe, and calls it otherwise.

import type { ArrowFunctionExpression, Node, ReturnStatement } from '@babel/types';
import { clip } from '../../support/print';
import {
  assignedBy,
  contains,
  isFunctionNode,
  memberName,
  namesIn,
  unwrap,
  walk,
} from '../syntax/nodes';
import type { Edit, Exit, ModuleWriter } from './module-writer';
import { anchor } from './text';

/** A variable of the callee, and the binding that it is given. */
export interface Wanted {
  readonly local: string;
  readonly name: string;
}

/** The second parameter, if it does no more than pick bindings by name. */
function wantedBy(param: Node | undefined): Wanted[] | undefined {
  if (!param) return [];
  if (param.type !== 'ObjectPattern') return undefined;
  const wanted = param.properties.flatMap(property => {
    if (property.type !== 'ObjectProperty' || property.computed) return [];
    const { key, value } = property;
    const name = key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' && key.value;
    return name !== false && value.type === 'Identifier' ? { local: value.name, name } : [];
  });
  return wanted.length === param.properties.length ? wanted : undefined;
}

const isPlainParam = (param: Node): boolean =>
  ['Identifier', 'ObjectPattern', 'ArrayPattern'].includes(param.type) &&
  (param.type === 'Identifier' || !('optional' in param && param.optional));

function plainArrow(syntax: Node, mostParams: number): ArrowFunctionExpression | undefined {
  const node = unwrap(syntax);
  const isPlain =
    node.type === 'ArrowFunctionExpression' &&
    !node.async &&
    node.params.length <= mostParams &&
    node.params.every(isPlainParam);
  return isPlain ? node : undefined;
}

/** A body's own `return`s, or `undefined` if it holds what belongs to a function. */
function returnsOf(body: Node): ReturnStatement[] | undefined {
  if (body.type !== 'BlockStatement') return [];
  const returns: ReturnStatement[] = [];
  let isMovable = !body.directives.length;
  walk(body, true, node => {
    if (node.type === 'ReturnStatement') returns.push(node);
    const isVar = node.type === 'VariableDeclaration' && node.kind === 'var';
    // A label could be one that is in use further out.
    if (isVar || node.type === 'LabeledStatement') isMovable = false;
    return isFunctionNode(node) ? undefined : true;
  });
  return isMovable ? returns : undefined;
}

/** Something that is given the value and the bindings. */
export interface Callee<Context> {
  /** The bindings that it is given one by one. Without this, it is given their object. */
  readonly wanted: readonly Wanted[] | undefined;
  write(value: string, bindings: readonly string[], context: Context): string;
}

function targetOf(param: Node, module: ModuleWriter): string {
  if (param.type === 'Identifier') return param.name;
  const annotation = 'typeAnnotation' in param ? param.typeAnnotation : undefined;
  return module.copyRange(param.start!, annotation?.start ?? param.end!);
}

/** An arrow function as a block. `this` and `arguments` mean the same there. */
export function inlineHandler(syntax: Node, module: ModuleWriter): Callee<Exit> | undefined {
  const arrow = plainArrow(syntax, 2);
  const returns = arrow && returnsOf(arrow.body);
  if (!returns) return undefined;
  const { params, body } = arrow;
  const wanted = wantedBy(params.at(1));

  function statements(exit: Exit): string {
    if (body.type !== 'BlockStatement') return module.give(body, exit);
    const leave = ({ argument }: ReturnStatement): string =>
      `{${argument ? module.give(argument, exit) : exit.give('void 0')}}`;
    const edits = exit.isReturn ? [] : returns!.map(node => ({ node, write: () => leave(node) }));
    return module.copy(body, edits) + exit.give('void 0');
  }

  return {
    wanted,
    write(value, bindings, exit) {
      const targets = params.slice(0, wanted ? 1 : 2).map(param => targetOf(param, module));
      for (const { local } of wanted ?? []) targets.push(local);
      const inputs = [value, ...bindings];
      const locals = targets.map((target, index) => `${target}=${inputs[index]}`);
      return `{${anchor(arrow)}${locals.length ? `let ${locals.join()};` : ''}${statements(exit)}}`;
    },
  };
}

/** Whether an expression cannot give a promise. */
function givesPrimitive(expression: Node): boolean {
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

/** The uses of an arrow's parameters, if each can simply be replaced by a variable that holds its value. */
function usesOfParams(arrow: ArrowFunctionExpression, module: ModuleWriter): Node[] | undefined {
  const { params, body } = arrow;
  const names = params.flatMap(namesIn);
  const isHazard = (node: Node): boolean =>
    isFunctionNode(node) ||
    node.type === 'ClassExpression' ||
    node.type === 'JSXElement' ||
    (node.type === 'ObjectProperty' && node.shorthand) ||
    !!assignedBy(node)?.some(name => names.includes(name));
  const isSimple =
    body.type !== 'BlockStatement' &&
    (!params.length || params[0].type === 'Identifier') &&
    !module.holdsEdit(arrow) &&
    !contains(body, isHazard);
  if (!isSimple) return undefined;
  const uses: Node[] = [];
  walk(body, true, node => {
    if (module.scopes.declarationOf(node)?.node === arrow) uses.push(node);
    return true;
  });
  return uses;
}

/** An arrow function's answer, as an expression. A predicate is given the value alone. */
export function question(
  arrow: ArrowFunctionExpression,
  role: 'predicate' | 'condition',
  name: string | undefined,
  module: ModuleWriter,
): Callee<void> {
  const picked = wantedBy(arrow.params.at(1));
  const isPlain = picked && plainArrow(arrow, role === 'predicate' ? 1 : 2);
  const uses = isPlain ? usesOfParams(arrow, module) : undefined;

  function ask(inputs: readonly string[]): string {
    if (!uses) return `(${module.copy(arrow)})(${inputs.join()})`;
    const locals = [...namesIn(arrow.params.at(0)), ...picked!.map(({ local }) => local)];
    const edits = uses.map((node): Edit => ({
      node,
      write: () => inputs[locals.indexOf(namesIn(node)[0])],
    }));
    return `(${module.copy(arrow.body, edits)})`;
  }

  return {
    wanted: uses && picked,
    write(value, bindings) {
      const result = ask([value, ...bindings]);
      if (!arrow.async && givesPrimitive(arrow.body)) return result;
      const shown = clip(name || module.source.slice(arrow.start!, arrow.end!));
      return `${module.runtime('answer')}(${result},${JSON.stringify(shown)})`;
    },
  };
}
