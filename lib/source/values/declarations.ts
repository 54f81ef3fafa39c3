// What a `.d.ts` file proves. It serves where a package's JavaScript is too indirect to follow.

import type { Node } from '@babel/types';
import { annotationOf, nameOf } from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { declaredEnum } from './enums';
import { listOf, memberOf, type Known } from './known';
import { literalOf } from './literals';

/** The members of a namespace or of an object type, each of which has a name. */
function membersOf(node: Node): readonly Node[] {
  if (node.type === 'TSTypeLiteral') return node.members;
  const statements =
    node.type === 'TSModuleDeclaration' && node.body?.type === 'TSModuleBlock'
      ? node.body.body
      : [];
  return statements
    .map(each => (each.type === 'ExportNamedDeclaration' && each.declaration) || each)
    .flatMap((each): Node[] => (each.type === 'VariableDeclaration' ? each.declarations : [each]));
}

function declaredName(node: Node): string | undefined {
  if (node.type === 'TSPropertySignature')
    return node.computed || node.optional ? undefined : nameOf(node.key);
  const isValue = /^(VariableDeclarator|TS(Enum|Module)Declaration)$/.test(node.type);
  return isValue && 'id' in node ? nameOf(node.id!) : undefined;
}

/** Takes a declaration or a type. `lookUp` says what a name stands for at that place. */
export function declaredValue(
  node: Node | null | undefined,
  module: SourceModule,
  lookUp: (name: string) => Known | undefined,
): Known | undefined {
  const inner = (part: Node | null | undefined): Known | undefined =>
    declaredValue(part, module, lookUp);
  switch (node?.type) {
    case 'VariableDeclarator':
      return inner(annotationOf(node.id) ?? node.init);
    case 'TSPropertySignature':
      return inner(annotationOf(node));
    case 'TSEnumDeclaration':
      return declaredEnum(node, inner);
    case 'TSLiteralType':
      return inner(node.literal);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? inner(node.typeAnnotation) : undefined;
    case 'TSTypeReference':
      return nameOf(node.typeName) === 'Readonly'
        ? inner(node.typeParameters?.params[0])
        : undefined;
    case 'TSTupleType':
      return listOf(node.elementTypes, inner);
    case 'TSTypeQuery':
      return inner(node.exprName);
    case 'TSQualifiedName':
      return memberOf(inner(node.left), node.right.name);
    case 'Identifier':
      return lookUp(node.name);
    case 'TSTypeLiteral':
    case 'TSModuleDeclaration': {
      const members = new Map(membersOf(node).map(each => [declaredName(each), each]));
      // Inside a namespace, its own names hide the others. They are not followed, so there is no circle.
      const isHidden = (name: string): boolean =>
        node.type === 'TSModuleDeclaration' && members.has(name);
      const outer = (name: string): Known | undefined =>
        isHidden(name) ? undefined : lookUp(name);
      return {
        kind: 'object',
        isEnum: true,
        member: name => declaredValue(members.get(name), module, outer),
      };
    }
    default:
      return node ? literalOf(node, module.scopes) : undefined;
  }
}

const LARGE_BLOCK = 1_000_000;

/** Empties each huge block, such as Prisma's megabytes of types, so that the rest of the file is quick to parse. */
export function withoutLargeBlocks(code: string): string {
  const tokens = /[{}]|\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\.|(?!\1)[^\\\n])*\1/g;
  let [kept, from, opening, depth] = ['', 0, 0, 0];
  for (const { 0: token, index } of code.length > LARGE_BLOCK ? code.matchAll(tokens) : []) {
    if (token === '{' && !depth++) opening = index + 1;
    if (token !== '}' || --depth || index - opening < LARGE_BLOCK) continue;
    kept += code.slice(from, opening);
    from = index;
  }
  return kept + code.slice(from);
}
