// Half-typed clauses. The cursor is at the `|`, and `offers` is one name that must be on the list.

const SMALL = `type Color = 'red' | 'green';
type Shape = { kind: 'circle'; r: number } | { kind: 'rect'; w: number; h: number };`;
const ESTREE = "import type { Node } from 'estree';";
const BABEL = "import type { Node } from '@babel/types';";

const at = (types, input, offers, ...clauses) => ({ types, input, offers, clauses });

const onNodes = (name, types) => ({
  [`${name}: a tag`]: at(types, 'Node', 'Identifier', () => "{ type: '|' }"),
  [`${name}: a key`]: at(types, 'Node', 'callee', () => "{ type: 'CallExpression', | }"),
  [`${name}: a nested tag, third clause`]: at(
    types,
    'Node',
    'Identifier',
    () => "{ type: 'Identifier' }, node => node.name",
    () => "{ type: 'ThisExpression' }, node => node.type",
    () => "{ type: 'CallExpression', callee: { type: '|' } }, () => ''",
  ),
  [`${name}: a tag in anyOf`]: at(
    types,
    'Node',
    'Identifier',
    ({ anyOf }) => `{ type: ${anyOf("'ThisExpression'", "'|'")} }, () => ''`,
  ),
});

export const COMPLETIONS = {
  'A bare literal': at(SMALL, 'Color', 'red', () => "'|'"),
  'A bare literal, with a handler': at(SMALL, 'Color', 'red', () => "'|', () => 1"),
  'A tag': at(SMALL, 'Shape', 'rect', () => "{ kind: '|' }, () => 1"),
  'A key': at(SMALL, 'Shape', 'kind', () => '{ | }'),
  'In a tuple': at(SMALL, '[Color, Shape]', 'red', ({ any }) => `['|', ${any}], () => 1`),
  'In anyOf': at(SMALL, 'Color', 'red', ({ anyOf }) => `${anyOf("'|'")}, () => 1`),
  ...onNodes('ESTree', ESTREE),
  ...onNodes('Babel', BABEL),
};
