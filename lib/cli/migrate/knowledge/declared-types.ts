// What a type annotation says of a value.

import type { Node, TSFunctionType, TSMethodSignature, TSTypeElement } from '@babel/types';
import { linkOf } from '../../../source/modules/links';
import { annotationOf, nameOf } from '../../../source/syntax/nodes';
import type { SourceModule } from '../../../source/syntax/parse';
import { literalOf } from '../../../source/values/literals';
import {
  ENUM_MEMBER,
  kindsUnder,
  NON_OBJECTS,
  oneOf,
  some,
  UNDECLARED,
  UNKNOWN,
  valueOf,
  type Kind,
  type Origin,
} from './origin';

/** Gives the module that an import leads to. */
export type Open = (specifier: string, from: SourceModule) => SourceModule | undefined;

/** A type may be written in terms of itself. */
const MOST_STEPS = 12;

const ERROR_KEYS = ['name', 'message', 'stack', 'cause'];

const KEYWORD = /^TS(Undefined|Null|Boolean|Number|BigInt|String|Symbol)Keyword$/;

export const parametersOf = <Parameter extends Node>(params: readonly Parameter[]): Parameter[] =>
  params.filter(param => nameOf(param) !== 'this');

export const arityOf = (params: readonly Node[]): number =>
  params.some(param => param.type === 'RestElement') ? Infinity : parametersOf(params).length;

export const isBooleanType = (annotation: Node | null | undefined): boolean =>
  annotation?.type === 'TSTypeAnnotation' &&
  /^TS(BooleanKeyword|TypePredicate)$/.test(annotation.typeAnnotation.type);

const ofSignature = ({
  parameters,
  typeAnnotation,
}: TSFunctionType | TSMethodSignature): Origin => ({
  kind: 'function',
  arity: arityOf(parameters),
  mayTakeMore: true,
  givesNoPromise: isBooleanType(typeAnnotation),
});

export class DeclaredTypes {
  constructor(private readonly open: Open) {}

  /** Of the member at a path, if one is given. */
  originOf(type: Node, module: SourceModule, path: readonly string[], steps = 0): Origin {
    if (steps > MOST_STEPS) return UNKNOWN;
    const inner = (each: Node, rest = path): Origin => this.originOf(each, module, rest, steps + 1);
    switch (type.type) {
      case 'TSParenthesizedType':
      case 'TSTypeAliasDeclaration':
        return inner(type.typeAnnotation);
      case 'TSTypeOperator':
        return type.operator === 'readonly' ? inner(type.typeAnnotation) : UNKNOWN;
      case 'TSUnionType':
        return oneOf(type.types.map(each => inner(each)));
      case 'TSTypeLiteral':
        return ofMembers(type.members, path, inner);
      case 'TSInterfaceDeclaration': {
        const own = ofMembers(type.body.body, path, inner);
        return own === UNDECLARED && type.extends?.length ? UNKNOWN : own;
      }
      case 'TSTypeReference': {
        const name = nameOf(type.typeName) ?? '';
        const found = this.#declaration(name, module, steps);
        if (found) return this.originOf(found[0], found[1], path, steps + 1);
        if (name === 'Error' && path.length && !ERROR_KEYS.includes(path[0])) return UNDECLARED;
        const item = /^(Readonly)?Array$/.test(name) && type.typeParameters?.params[0];
        return item && !path.length ? { kind: 'object', item: inner(item) } : UNKNOWN;
      }
      default:
        return path.length ? UNKNOWN : ofLeaf(type, module, inner);
    }
  }

  #declaration(
    name: string,
    module: SourceModule,
    steps: number,
  ): [Node, SourceModule] | undefined {
    for (const statement of steps > MOST_STEPS ? [] : module.program.body) {
      const node =
        (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
      if (
        /^TS(TypeAlias|Interface|Enum)Declaration$/.test(node.type) &&
        'id' in node &&
        nameOf(node.id!) === name
      )
        return [node, module];
    }
    const binding = steps <= MOST_STEPS && module.scopes.top.declared?.get(name);
    const link = binding && linkOf(binding, module.scopes);
    const other = link && link.path.length === 1 && this.open(link.specifier, module);
    return other ? this.#declaration(link.path[0], other, steps + 1) : undefined;
  }
}

type Inner = (type: Node, path?: readonly string[]) => Origin;

function ofMembers(
  members: readonly TSTypeElement[],
  [key, ...rest]: readonly string[],
  inner: Inner,
): Origin {
  const keyed = members.filter(
    each => each.type === 'TSPropertySignature' || each.type === 'TSMethodSignature',
  );
  if (key === undefined) {
    // A string has the type `{ length: number }`.
    const isOwn = (name = 'length'): boolean =>
      NON_OBJECTS.every(sample => !kindsUnder(name, sample).length);
    return keyed.some(each => !each.optional && isOwn(nameOf(each.key)))
      ? { kind: 'object' }
      : UNKNOWN;
  }
  const member = keyed.find(each => !each.computed && nameOf(each.key) === key);
  if (!member) return keyed.length && keyed.length === members.length ? UNDECLARED : UNKNOWN;
  if (member.type === 'TSMethodSignature') return rest.length ? UNKNOWN : ofSignature(member);
  const type = annotationOf(member);
  return type
    ? oneOf([inner(type, rest), ...(member.optional ? [valueOf(undefined)] : [])])
    : UNKNOWN;
}

function ofLeaf(type: Node, { scopes }: SourceModule, inner: Inner): Origin {
  switch (type.type) {
    case 'TSEnumDeclaration':
      return ENUM_MEMBER;
    case 'TSFunctionType':
      return ofSignature(type);
    case 'TSArrayType':
      return { kind: 'object', item: inner(type.elementType) };
    case 'TSTupleType':
      return { kind: 'object' };
    case 'TSLiteralType': {
      const known = literalOf(type.literal, scopes);
      return known?.kind === 'primitive' ? valueOf(known.value) : some('string');
    }
    default: {
      const keyword = KEYWORD.exec(type.type)?.[1];
      return keyword ? some(keyword.toLowerCase() as Kind) : UNKNOWN;
    }
  }
}
