// Which module a name is taken from, by `import` or by `require`.

import type { ImportDeclaration, Node } from '@babel/types';
import { memberName, nameOf, pathTo, unwrap } from '../syntax/nodes';
import { requiredBy } from '../syntax/requires';
import type { Binding, Scopes } from '../syntax/scopes';

export interface Link {
  readonly specifier: string;
  /** The name of the export, and then those of its members. It is empty for the whole module. */
  readonly path: readonly string[];
}

export const linkBelow = ({ specifier, path }: Link, names: readonly string[]): Link => ({
  specifier,
  path: [...path, ...names],
});

/** For a call of `require`, or a member of one. */
export function requiredLink(expression: Node, scopes: Scopes): Link | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    const [holder, name] = [requiredLink(node.object, scopes), memberName(node)];
    return holder && name !== undefined ? linkBelow(holder, [name]) : undefined;
  }
  const specifier = requiredBy(node, scopes);
  return specifier === undefined ? undefined : { specifier, path: [] };
}

/** What a name is declared as. A variable may be given something else later. */
export function linkOf(
  { name, path: { node, parent } }: Binding,
  scopes: Scopes,
): Link | undefined {
  const imported = (...path: string[]): Link => ({
    specifier: (parent!.node as ImportDeclaration).source.value,
    path,
  });
  switch (node.type) {
    case 'ImportSpecifier':
      return imported(nameOf(node.imported)!);
    case 'ImportDefaultSpecifier':
      return imported('default');
    case 'ImportNamespaceSpecifier':
      return imported();
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? { specifier: node.moduleReference.expression.value, path: [] }
        : undefined;
    case 'VariableDeclarator': {
      const whole = node.init && requiredLink(node.init, scopes);
      const keys = whole && pathTo(name, node.id);
      return keys ? linkBelow(whole, keys) : undefined;
    }
    default:
      return undefined;
  }
}
