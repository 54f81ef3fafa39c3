// Gives a text for a pattern that is the same each time it is evaluated. Equal texts mean equal patterns.

import type { Scope, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { exportNamed, keyName, unwrap, variableOf } from './names';

/** These call the user's code, which may answer differently the second time. */
const CALLS_USER = /^(send|via|lazy|satisfies|matches|guard|match|func|caseOf|capture)$/;

const isConstant = ({ defs: [definition] }: Scope.Variable): boolean =>
  !definition ||
  /^(ImportBinding|ClassName|TSEnumName)$/.test(definition.type) ||
  (definition.type === 'Variable' &&
    definition.parent.kind === 'const' &&
    !/Function/.test(definition.node.init?.type ?? ''));

/** The literal that a constant is declared with, so that `NOT_FOUND` and `404` are found equal. */
function literalIn({ defs: [definition] }: Scope.Variable): Node | undefined {
  const isPlain = definition?.type === 'Variable' && definition.node.id === definition.name;
  const value = isPlain && definition.node.init ? unwrap(definition.node.init) : undefined;
  return value?.type === 'Literal' ? value : undefined;
}

export function constantText(expression: Node | null, source: SourceCode): string | undefined {
  if (!expression) return 'undefined';
  const textOf = (part: Node | null): string | undefined => constantText(part, source);
  const joined = (name: string, parts: readonly (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : `${name}(${parts.join()})`;

  const node = unwrap(expression);
  const ours = /^(Identifier|MemberExpression)$/.test(node.type) && exportNamed(node, source);
  if (ours) return `qo.${ours}`;
  switch (node.type) {
    case 'Literal':
      if ('regex' in node) return joined('regex', [JSON.stringify(node.raw)]);
      if (typeof node.value === 'string') return JSON.stringify(node.value);
      return `${String(node.value)}${'bigint' in node ? 'n' : ''}`;
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : JSON.stringify(node.quasis[0].value.cooked);
    case 'UnaryExpression':
      return node.operator === '-' ? joined('-', [textOf(node.argument)]) : undefined;
    case 'Identifier': {
      const variable = variableOf(node, source);
      if (!variable?.defs.length) return node.name;
      if (!isConstant(variable)) return undefined;
      const literal = literalIn(variable);
      return literal ? textOf(literal) : `${node.name}@${variable.defs[0].name.range![0]}`;
    }
    case 'MemberExpression': {
      const key = keyName(node.property, node.computed);
      return key === undefined
        ? undefined
        : joined('member', [textOf(node.object), JSON.stringify(key)]);
    }
    case 'ArrayExpression':
      return joined('list', node.elements.map(textOf));
    case 'ObjectExpression': {
      const keys = node.properties.map(each =>
        each.type === 'Property' ? keyName(each.key, each.computed) : undefined,
      );
      // The order of the keys does not matter, unless one stands twice.
      if (keys.includes(undefined) || new Set(keys).size < keys.length) return undefined;
      const fields = node.properties.map((each, index) =>
        joined(JSON.stringify(keys[index]), [textOf((each as { value: Node }).value)]),
      );
      return joined('object', fields.sort());
    }
    case 'CallExpression': {
      const builder = exportNamed(node.callee, source);
      return builder && !CALLS_USER.test(builder)
        ? joined(`qo.${builder}`, node.arguments.map(textOf))
        : undefined;
    }
    default:
      return undefined;
  }
}
