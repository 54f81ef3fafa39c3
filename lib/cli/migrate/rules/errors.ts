// `NonExhaustiveError` becomes `NoMatchError`, and its `input` becomes `value`. While a project has matches of
// both libraries, what catches one error must catch both.

import type { BinaryExpression, Node } from '@babel/types';
import { isWithin, nameOf, targetOf, unwrap } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import type { Work } from '../patterns/context';
import type { Source } from '../source';
import { copy, ours, ourType, replace, type Piece, type Replacement } from '../text/pieces';

/** Which errors the project's matches throw once this run is done. */
export type Throwers = 'ours' | 'both' | 'theirs';

const OURS = ours('NoMatchError');

/** Where a test tells that the error is of the class. */
function regionOf(test: Node, error: Node, source: Source): Node {
  let condition = source.outermost(test);
  for (
    let parent = source.parentOf(condition);
    parent.type === 'LogicalExpression';
    parent = source.parentOf(condition)
  )
    condition = source.outermost(parent);
  const parent = source.parentOf(condition);
  const isTest =
    (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') &&
    parent.test === condition;
  if (!isTest) return source.module.scopes.bindingOf(error)?.scope.node ?? source.module.program;
  return { ...parent, end: parent.consequent.end! };
}

/** The `error.input` and the `input` of `const { input } = error`. */
function inputsOf(error: Node, region: Node, source: Source): Node[] {
  const { scopes } = source.module;
  const binding = scopes.bindingOf(error);
  const uses = binding
    ? scopes.usesOf(binding, region)
    : source.names.filter(name => name.name === nameOf(error) && isWithin(name, region));
  return uses.flatMap((use): Node[] => {
    const parent = source.parentOf(source.outermost(use));
    if ('property' in parent && nameOf(parent.property) === 'input') return [parent];
    const target = parent.type === 'VariableDeclarator' && parent.id;
    return target && target.type === 'ObjectPattern'
      ? target.properties.filter(each => 'key' in each && nameOf(each.key) === 'input')
      : [];
  });
}

const testsOurs = (node: Node, source: Source): boolean =>
  node.type === 'BinaryExpression' && /NoMatchError\d*$/.test(source.textOf(node.right));

function renameInput(node: Node, source: Source): Replacement {
  const parent = source.parentOf(node);
  // An earlier run has left a choice between the two.
  if (
    parent.type === 'ConditionalExpression' &&
    parent.alternate === node &&
    testsOurs(parent.test, source)
  )
    return replace(source.outermost(parent), copy(parent.consequent));
  if (node.type === 'ObjectProperty')
    return replace(node.key, node.shorthand ? 'value: input' : 'value');
  return replace(
    (node as { property: Node }).property,
    (node as { computed: boolean }).computed ? source.style.quoted('value') : 'value',
  );
}

function convertTest(test: BinaryExpression, throwers: Throwers, { source }: Work): Replacement[] {
  const [error, parent] = [unwrap(test.left), source.parentOf(test)];
  const hasBoth =
    parent.type === 'LogicalExpression' && parent.right === test && testsOurs(parent.left, source);
  const isName = error.type === 'Identifier';
  const inputs = isName ? inputsOf(error, regionOf(test, error, source), source) : [];
  if (!isName && /\binput\b/.test(source.module.code)) refuse('error-input-unknown');
  if (throwers === 'ours') {
    const renamed = hasBoth
      ? replace(source.outermost(parent), copy(parent.left))
      : replace(test.right, OURS);
    return [renamed, ...inputs.map(each => renameInput(each, source))];
  }
  if (hasBoth || throwers === 'theirs') refuse('error-still-thrown');
  // The choice needs parentheses, which cannot be written to, and could continue the line before.
  const resists = (node: Node): boolean =>
    node.type === 'ObjectProperty' ||
    targetOf(source.parentOf(node)) === node ||
    source.module.scopes.statementStarts.has(node.start!);
  if (!isName || [test, ...inputs].some(resists)) refuse('error-of-both');
  const name = source.textOf(error);
  const isOurs: Piece = [name, ' instanceof ', OURS];
  return [
    replace(test, ['(', isOurs, ' || ', copy(test), ')']),
    ...inputs.map(each => replace(each, ['(', isOurs, ` ? ${name}.value : `, copy(each), ')'])),
  ];
}

export function convertError(node: Node, throwers: Throwers, work: Work): Replacement[] {
  const { source } = work;
  const parent = source.parentOf(node);
  if (
    parent.type === 'BinaryExpression' &&
    parent.operator === 'instanceof' &&
    parent.right === node
  )
    return convertTest(parent, throwers, work);
  if (throwers !== 'ours') refuse('error-still-thrown');
  if (parent.type === 'NewExpression') return [replace(node, OURS)];
  const renamed = replace(node, parent.type === 'TSTypeReference' ? ourType('NoMatchError') : OURS);
  const cast = source.parentOf(parent);
  const reader = cast.type === 'TSAsExpression' && source.parentOf(source.outermost(cast));
  if (reader && 'property' in reader && nameOf(reader.property) === 'input')
    return [renamed, renameInput(reader, source)];
  const holder = [...source.ancestorsOf(node)].find(({ type }) =>
    /Function|Method|^Program$/.test(type),
  )!;
  if (
    /\.input\b|[{,]\s*input\s*[,:}]/.test(source.textOf(holder)) &&
    !/instanceof/.test(source.textOf(holder))
  )
    refuse('error-input-unknown');
  return [renamed];
}
