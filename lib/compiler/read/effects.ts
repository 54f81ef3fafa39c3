import type { Node } from '@babel/types';
import { isFunctionLiteral, unwrap } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { isInitialised } from '../../source/syntax/timing';
import type { Resolver } from '../../source/values/resolver';

/** Whether an expression only reads values or calls builders. If so, it need not be evaluated on each call. */
export function isQuiet(expression: Node, module: SourceModule, resolver: Resolver): boolean {
  const all = (...nodes: (Node | null)[]): boolean =>
    nodes.every(each => !each || isQuiet(each, module, resolver));
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
      return isInitialised(node, module.scopes);
    case 'ThisExpression':
      return true;
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return all(node.object, node.computed ? node.property : null);
    case 'ArrayExpression':
      return node.elements.every(element => all(element));
    case 'ObjectExpression':
      return node.properties.every(property => all(property));
    case 'ObjectProperty':
      return !node.computed && all(node.value);
    case 'UnaryExpression':
      return node.argument.type === 'NumericLiteral';
    case 'TemplateLiteral':
      return !node.expressions.length;
    case 'CallExpression':
      return resolver.callsBuilder(node) && node.arguments.every(each => all(each));
    default:
      return isFunctionLiteral(node) || node.type.endsWith('Literal');
  }
}
