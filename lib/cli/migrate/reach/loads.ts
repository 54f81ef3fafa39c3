// The calls that load a module and give it no name that can be followed: `import()`, a `require` in the
// midst of an expression, a glob, a mock.

import type { CallExpression, Node } from '@babel/types';
import { linkOf } from '../../../source/modules/links';
import {
  itemsOfLiteral,
  memberName,
  nameOf,
  namesIn,
  pathTo,
  unwrap,
} from '../../../source/syntax/nodes';
import { requiredBy } from '../../../source/syntax/requires';
import { lookUp } from '../../../source/syntax/scopes';
import type { Source } from '../source';
import { looksLikeSpecifier } from './destinations';
import type { Route, Routes } from './routes';

/** The text that a string is sure to begin with, and whether that is all of it. */
function startOf(expression: Node): [text: string, isWhole: boolean] {
  const node = unwrap(expression);
  if (node.type === 'StringLiteral') return [node.value, true];
  if (node.type === 'TemplateLiteral')
    return [node.quasis[0].value.cooked ?? '', !node.expressions.length];
  const isJoined = node.type === 'BinaryExpression' && node.operator === '+';
  return [isJoined ? startOf(node.left)[0] : '', false];
}

/** The call, with the helper that a tool puts around a `require`, or the `await` before an `import()`. */
function moduleFrom(call: Node, source: Source): Node {
  const whole = source.outermost(call);
  const parent = source.parentOf(whole);
  const isAround = parent.type === 'AwaitExpression' || requiredBy(parent, source.module.scopes);
  return isAround ? moduleFrom(parent, source) : whole;
}

/** Whether it only declares names whose uses are followed, or only hands the module on as a barrel does. */
function isFollowed(taker: Node, source: Source): boolean {
  const { scopes } = source.module;
  if (taker.type === 'VariableDeclarator')
    return namesIn(taker.id).every(name => linkOf(lookUp(name, source.scopeAt(taker))!, scopes));
  return (
    source.exports.stars.length > 0 &&
    taker.type === 'AssignmentExpression' &&
    source.textOf(taker.left) === 'module.exports'
  );
}

/** The members that are read from the module. An empty list stands for all of it. */
function pathsRead(call: CallExpression, source: Source): (readonly string[])[] {
  const loaded = moduleFrom(call, source);
  const isPromise =
    !requiredBy(call, source.module.scopes) && unwrap(loaded).type !== 'AwaitExpression';
  if (isPromise) return [[]];
  const [whole, members] = source.withMembers(loaded);
  const taker = source.parentOf(source.outermost(whole));
  if (isFollowed(taker, source)) return [];
  return taker.type === 'VariableDeclarator'
    ? namesIn(taker.id).map(name => [...members, ...(pathTo(name, taker.id) ?? [])])
    : [members];
}

/** What a call may give access to. */
export function routesLoadedBy(call: CallExpression, source: Source, routes: Routes): Route[] {
  const { callee } = call;
  const [first] = call.arguments;
  const { file } = source.module;
  if (!first || !routes.size) return [];
  const [text, isWhole] = startOf(first);

  const method = memberName(callee) ? source.textOf(callee) : '';
  if (/^(import\.meta\.glob\w*|require\.context)$/.test(method)) {
    const globs = (itemsOfLiteral(first) ?? [first]).map(each => startOf(each ?? first)[0]);
    return globs
      .filter(glob => !glob.startsWith('!'))
      .flatMap(glob => routes.startingWith(glob.replace(/[*?[{(@+!][^]*/, ''), file));
  }
  const isLoader = callee.type === 'Import' || nameOf(callee) === 'require';
  if (!isWhole) return isLoader ? routes.startingWith(text, file) : [];
  if (isLoader)
    return pathsRead(call, source).flatMap(path => routes.through({ specifier: text, path }, file));

  // Any other function may load what it is given, as `jest.requireActual` and a `createRequire` do.
  if (!looksLikeSpecifier(text)) return [];
  const { file: other, looksOwn } = routes.destinations.of(text, file);
  const mayLoad = /require|import|mock/i.test(memberName(callee) ?? nameOf(callee) ?? '');
  return looksOwn && mayLoad
    ? routes.through({ specifier: text, path: [] }, file)
    : [...routes.inFile(other)];
}
