// Which names a module hands to code that could add to them.

import type { CallExpression, Node } from '@babel/types';
import { looksLikeOurs } from '../our-names';
import {
  bareName,
  isFunctionNode,
  isMereName,
  memberName,
  nameOf,
  targetOf,
  unwrap,
  walk,
  wrappedBy,
} from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import type { Scopes } from '../syntax/scopes';

/** Our clauses, common uses of an error's class, and the helpers by which tools name a class or give it a field. */
const CHANGES_NOTHING =
  /^(when|whenAny|whenIf|success|failure|captureStackTrace|toThrow|toBeInstanceOf|_+(name|publicField|defineProperty|setFunctionName))$/;

function onlyReads({ callee }: CallExpression, scopes: Scopes): boolean {
  const node = bareName(callee);
  return (
    CHANGES_NOTHING.test(memberName(node) ?? nameOf(node) ?? '') || looksLikeOurs(node, scopes)
  );
}

/** Whether a class that stands here could get to code which adds to it. */
function handsOn(node: Node, parent: Node, scopes: Scopes): boolean {
  if (scopes.exportedValues.has(node) || /^(Import|Export|TS|JSX)/.test(parent.type)) return false;
  switch (parent.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return false;
    case 'NewExpression':
      return parent.callee !== node;
    case 'VariableDeclarator':
      return parent.id !== node;
    default:
      return targetOf(parent) !== node;
  }
}

interface Place {
  readonly parent: Node;
  /** It is part of a pattern, or of a declaration's left side. */
  readonly isHarmless: boolean;
  /** The class that `this` stands for. */
  readonly self: Node | undefined;
}

function placeInside(node: Node, outer: Place, scopes: Scopes): Place {
  if (wrappedBy(node)) return outer;
  const isPattern = node.type === 'ObjectPattern' || node.type === 'ArrayPattern';
  const isHarmless =
    node.type === 'CallExpression'
      ? onlyReads(node, scopes)
      : isPattern || (outer.isHarmless && !isFunctionNode(node));
  if (outer.parent.type !== 'ClassBody') {
    const self = node.type === 'ClassBody' ? outer.parent : outer.self;
    return { parent: node, isHarmless, self };
  }
  const isStatic = node.type === 'StaticBlock' || ('static' in node && !!node.static);
  return { parent: node, isHarmless, self: isStatic ? outer.self : undefined };
}

const handedOn = new WeakMap<SourceModule, ReadonlySet<string | Node>>();

/** The names that a module hands to other code or writes a computed key of, and the classes that hand on `this`. */
function handedOnIn(module: SourceModule): ReadonlySet<string | Node> {
  if (handedOn.has(module)) return handedOn.get(module)!;
  const { program, scopes } = module;
  const found = new Set<string | Node>();
  function note(node: Node, { self }: Place): void {
    const name = node.type === 'ThisExpression' ? self : (memberName(node) ?? nameOf(node));
    if (name) found.add(name);
  }
  walk<Place>(program, { parent: program, isHarmless: false, self: undefined }, (node, place) => {
    const target = targetOf(node);
    if (target?.type === 'MemberExpression' && !memberName(target))
      note(unwrap(target.object), place);
    const isName =
      node.type === 'Identifier'
        ? !isMereName(node, place.parent)
        : node.type === 'MemberExpression' || node.type === 'ThisExpression';
    if (isName && !place.isHarmless && handsOn(node, place.parent, scopes)) note(node, place);
    return placeInside(node, place, scopes);
  });
  handedOn.set(module, found);
  return found;
}

/** A helper that is handed a class may give it `~standard`, and the library then takes it for a schema. */
export function isHandedOn(name: Node, module: SourceModule): boolean {
  const node = unwrap(name);
  return handedOnIn(module).has(memberName(node) ?? nameOf(node) ?? node);
}
