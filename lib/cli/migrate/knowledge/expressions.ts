// What an expression is by its form alone, and what the language's own globals are.

import type { Node } from '@babel/types';
import { classOf } from '../../../pattern/functions';
import { contains, isFunctionNode, memberName, nameOf } from '../../../source/syntax/nodes';
import { isWebClass } from '../../../source/values/literals';
import { isFunction, isObject } from '../../../support/kinds';
import { arityOf } from './declared-types';
import { oneOf, some, UNKNOWN, valueOf, type Callable, type Origin } from './origin';

const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
const GIVES_STRING =
  /^(String|toString|to(Lower|Upper)Case|toFixed|trim(Start|End)?|join|stringify)$/;
const GIVES_NUMBER =
  /^(Number|parseInt|parseFloat|indexOf|lastIndexOf|find(Last)?Index|getTime|charCodeAt)$/;

/** These have no optional parameter. For the others, `length` does not tell. */
const TAKES_ITS_LENGTH =
  /^(String|Number|Boolean|BigInt|Symbol|parseInt|parseFloat|isNaN|isFinite|(en|de)codeURI\w*|(Array|Number)\.(is|parse)\w+|Math\.\w+|Object\.(keys|values|entries|fromEntries|freeze|is\w*)|Promise\.(resolve|reject)|Date\.(now|parse))$/;

const GIVES_PROMISE = /^(fetch|Promise\..*|.*Async|WebAssembly\..*)$/;

const VARIADIC = /^(console\.|Math\.(min|max|hypot)$|Array(\.of)?$|String\.from|Object\.assign$)/;

export const usesArguments = (node: Node): boolean =>
  contains(node, each => each.type === 'Identifier' && each.name === 'arguments');

function ofFunction(node: Node): Callable | undefined {
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    const hasComputed = node.body.body.some(
      each => 'computed' in each && each.computed && each.static,
    );
    return { kind: 'function', arity: 1, mayBeMatcher: hasComputed || !!node.superClass };
  }
  if (!isFunctionNode(node) || ('kind' in node && node.kind !== 'method')) return undefined;
  const isArrow = node.type === 'ArrowFunctionExpression';
  const mayConstruct =
    !isArrow && contains(node, ({ type }) => type === 'ThisExpression' || type === 'MetaProperty');
  return {
    kind: 'function',
    arity: !isArrow && usesArguments(node) ? Infinity : arityOf(node.params),
    role: mayConstruct || node.generator ? undefined : 'predicate',
    node,
  };
}

function ofCall(callee: Node): Origin {
  const name = memberName(callee) ?? nameOf(callee) ?? '';
  const holder = callee.type === 'MemberExpression' ? nameOf(callee.object) : undefined;
  if (GIVES_STRING.test(name)) return some('string');
  if (GIVES_NUMBER.test(name) || holder === 'Math') return some('number');
  if (name === 'Symbol' || holder === 'Symbol') return some('symbol');
  return name === 'BigInt' ? some('bigint') : name === 'Boolean' ? some('boolean') : UNKNOWN;
}

/** For what is no name. `inner` tells of its parts. */
export function originByForm(node: Node, inner: (node: Node) => Origin): Origin {
  switch (node.type) {
    case 'TemplateLiteral':
      return some('string');
    case 'UnaryExpression':
      if (node.operator === 'typeof') return some('string');
      if (node.operator === 'void') return some('undefined');
      return /^[-+~]$/.test(node.operator) ? some('number', 'bigint') : some('boolean');
    case 'BinaryExpression': {
      if (COMPARISON.test(node.operator)) return some('boolean');
      const isText = (each: Origin): boolean =>
        each.kind === 'primitive' && each.kinds.every(kind => kind === 'string');
      if (node.operator !== '+') return some('number', 'bigint');
      return [node.right, node.left].some(each => isText(inner(each)))
        ? some('string')
        : some('string', 'number', 'bigint');
    }
    case 'LogicalExpression':
      return oneOf([inner(node.left), inner(node.right)]);
    case 'CallExpression':
      return ofCall(node.callee);
    default:
      return ofFunction(node) ?? UNKNOWN;
  }
}

/** It asks this process's own globals, and runs no getter. */
export function originOfGlobal(path: readonly string[]): Origin {
  if (path[0] === 'globalThis' && path.length > 1) return originOfGlobal(path.slice(1));
  // A browser's classes, which Node lacks.
  if (path.length === 1 && isWebClass(path[0]))
    return { kind: 'function', arity: 1, role: 'class' };
  let value: unknown = globalThis;
  for (const key of path) {
    const found = isObject(value) && Object.getOwnPropertyDescriptor(value, key);
    if (!found || !('value' in found)) return UNKNOWN;
    value = found.value;
  }
  if (!isFunction(value)) return isObject(value) ? UNKNOWN : valueOf(value);
  const [name, known] = [path.join('.'), classOf(value)];
  const classRole = known?.typeName ? undefined : 'class';
  const predicateRole = value.prototype ? undefined : 'predicate';
  return {
    kind: 'function',
    arity: VARIADIC.test(name) ? Infinity : value.length,
    mayTakeMore: !TAKES_ITS_LENGTH.test(name),
    givesNoPromise: !GIVES_PROMISE.test(name),
    role: known ? classRole : predicateRole,
  };
}
