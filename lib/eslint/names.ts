// Follows a name through scopes and imports, to tell whether it is one of this package's exports.

import type { Rule, Scope, SourceCode } from 'eslint';
import type { Node as Syntax } from 'estree';
import { PACKAGE } from '../source/glance';

export type Node = Syntax & Rule.NodeParentExtension;

/** These change nothing at run time. All but the last are TypeScript's. */
const WRAPPER =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/;

export const unwrap = (node: Syntax): Syntax =>
  WRAPPER.test(node.type) ? unwrap((node as { expression: Syntax }).expression) : node;

export const outermost = (node: Node): Node =>
  WRAPPER.test(node.parent.type) ? outermost(node.parent as Node) : node;

/** The key of a property or a member, if the text tells it. */
export function keyName(key: Syntax, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

export function variableOf(node: Syntax, source: SourceCode): Scope.Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (let scope: Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const reference = scope.references.find(each => each.identifier === node);
    if (reference) return reference.resolved ?? undefined;
  }
  return undefined;
}

export const isReassigned = ({ references, defs }: Scope.Variable): boolean =>
  references.filter(each => each.isWrite()).length > (defs[0]?.type === 'Variable' ? 1 : 0);

/** The places that read a variable's value. Vue's parser also lists the declaration, if the template uses it. */
export const readsOf = ({ references, identifiers }: Scope.Variable): Node[] =>
  references
    .filter(each => each.isRead() && !identifiers.includes(each.identifier as never))
    .map(each => each.identifier as Node);

/** Stands for the package as a whole, as after `import * as Qo`. */
const WHOLE = '*';

const isPackage = (node: Syntax | undefined): boolean =>
  node?.type === 'Literal' && node.value === PACKAGE;

function declaredAs(variable: Scope.Variable, follow: Follow): string | undefined {
  const [definition] = variable.defs;
  if (!definition || isReassigned(variable)) return undefined;
  if (definition.type === 'ImportBinding') {
    const { node, parent } = definition;
    // TypeScript's `import Qo = require(…)`.
    const required = (node as { moduleReference?: { expression?: Syntax } }).moduleReference;
    if (!isPackage(required ? required.expression : parent.source)) return undefined;
    return node.type === 'ImportSpecifier' ? keyName(node.imported, false) : WHOLE;
  }
  if (definition.type !== 'Variable' || !definition.node.init) return undefined;
  const [{ id, init }, { parent }] = [definition.node, definition.name as Node];
  if (id === definition.name) return follow(init!);
  const isTakenOut = parent.type === 'Property' && parent.parent === id && follow(init!) === WHOLE;
  return isTakenOut ? keyName(parent.key, parent.computed) : undefined;
}

type Follow = (node: Syntax) => string | undefined;

/** The name under which this package exports what an expression stands for. */
export function exportNamed(expression: Syntax, source: SourceCode): string | undefined {
  const seen = new Set<Scope.Variable>();
  const follow: Follow = given => {
    const node = unwrap(given);
    switch (node.type) {
      case 'Identifier': {
        const variable = variableOf(node, source);
        if (!variable || seen.has(variable)) return undefined;
        seen.add(variable);
        return declaredAs(variable, follow);
      }
      case 'MemberExpression':
        return follow(node.object) === WHOLE ? keyName(node.property, node.computed) : undefined;
      case 'CallExpression':
        return keyName(node.callee, false) === 'require' && isPackage(node.arguments[0])
          ? WHOLE
          : undefined;
      case 'AwaitExpression':
        return node.argument.type === 'ImportExpression' && isPackage(node.argument.source)
          ? WHOLE
          : undefined;
      default:
        return undefined;
    }
  };
  const name = follow(expression);
  return name === 'case' ? 'caseOf' : name;
}
