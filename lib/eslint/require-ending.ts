// Reports a chain without an ending only where no code can continue it. One that is passed on or exported may be.

import type { Rule, Scope, SourceCode } from 'eslint';
import type { CallExpression, Node as Syntax } from 'estree';
import { REQUIRE_ENDING } from '../support/messages/lint';
import { clausesAfter, startsChain, variableHolding } from './chains';
import { keyName, outermost, readsOf, variableOf, type Node } from './names';

type Mistake = keyof typeof REQUIRE_ENDING;

/** A mistake, or the expressions that have the chain as their value next. */
type Fate = Mistake | readonly Node[];

const OUT_OF_SIGHT: Fate = [];

/** Such as `string`, or a union of such types and literals. */
function isPrimitiveType(annotation: unknown): boolean {
  const {
    type = '',
    typeAnnotation,
    types,
  } = (annotation ?? {}) as { type?: string; typeAnnotation?: unknown; types?: unknown[] };
  if (type === 'TSTypeAnnotation') return isPrimitiveType(typeAnnotation);
  if (type === 'TSUnionType') return types!.every(isPrimitiveType);
  return /^TS((String|Number|Boolean|BigInt|Null|Undefined)Keyword|LiteralType)$/.test(type);
}

/** These print or convert their arguments. */
function isBuiltIn({ callee }: CallExpression, source: SourceCode): boolean {
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  const isKnown = /^(console|JSON|Math|String|Number|Boolean|Error)$/.test(
    keyName(root, false) ?? '',
  );
  return isKnown && !variableOf(root, source)?.defs.length;
}

function fateInVariable(variable: Scope.Variable): Fate {
  const { parent, name } = variable.defs[0] as Scope.Definition & { parent: Node };
  if (isPrimitiveType((name as { typeAnnotation?: unknown }).typeAnnotation)) return 'usedAsResult';
  // A script's variable, or a component's, may be read by code that is not in this tree.
  const isShared =
    parent.parent.type === 'ExportNamedDeclaration' ||
    variable.scope.type === 'global' ||
    !!(variable as { eslintUsed?: boolean }).eslintUsed;
  const reads = readsOf(variable);
  return reads.length || isShared ? reads : 'dropped';
}

function fateAsReturned(from: Node, source: SourceCode): Fate {
  let owner = from;
  while (!/Function/.test(owner.type) && owner.type !== 'Program') owner = owner.parent as Node;
  if (isPrimitiveType((owner as { returnType?: unknown }).returnType)) return 'usedAsResult';
  // The caller of one of these gets a promise or an iterator.
  if (!('params' in owner) || owner.async || owner.generator) return OUT_OF_SIGHT;
  const variable = variableHolding(owner, source);
  const calls = (variable ? readsOf(variable) : []).flatMap(read => {
    const { parent } = read;
    return parent.type === 'CallExpression' && parent.callee === read ? parent : [];
  });
  // With several `return`s, a call may give something else.
  return from === owner || returnsOnlyAt(from, owner.body) ? calls : OUT_OF_SIGHT;
}

function returnsOnlyAt(statement: Node, body: Syntax): boolean {
  const isSimple = (each: Syntax): boolean =>
    each === statement || /^(Expression|Empty)Statement$|Declaration$/.test(each.type);
  return body.type === 'BlockStatement' && body.body.every(isSimple);
}

function fateOf(chain: Node, source: SourceCode): Fate {
  const node = outermost(chain);
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'dropped';
    case 'UnaryExpression':
      if (parent.operator === 'typeof') return OUT_OF_SIGHT;
      return parent.operator === 'void' ? 'dropped' : 'usedAsResult';
    case 'AwaitExpression':
      return [parent];
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? [parent] : 'dropped';
    case 'ConditionalExpression':
      return parent.test === node ? 'usedAsResult' : [parent];
    case 'LogicalExpression':
      return parent.left === node ? 'usedAsResult' : [parent];
    case 'VariableDeclarator': {
      if (parent.id.type !== 'Identifier') return 'usedAsResult';
      const variable = variableHolding(node, source);
      return variable ? fateInVariable(variable) : OUT_OF_SIGHT;
    }
    case 'AssignmentExpression':
      return /^(|\|\||&&|\?\?)=$/.test(parent.operator) ? OUT_OF_SIGHT : 'usedAsResult';
    case 'MemberExpression':
      // `chain[name](…)` may be a clause.
      return parent.object === node && keyName(parent.property, parent.computed) === undefined
        ? OUT_OF_SIGHT
        : 'usedAsResult';
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node || isBuiltIn(parent, source) ? 'usedAsResult' : OUT_OF_SIGHT;
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return fateAsReturned(parent, source);
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? OUT_OF_SIGHT : 'usedAsResult';
    default:
      return usesValue(parent) ? 'usedAsResult' : OUT_OF_SIGHT;
  }
}

function usesValue(user: Node): boolean {
  if ((user.type as string) !== 'JSXExpressionContainer')
    return /^(BinaryExpression|SpreadElement|SwitchCase|(If|Switch|While|DoWhile|ForOf|Throw)Statement)$/.test(
      user.type,
    );
  // A component may take a chain as a prop. An element such as `<p>` cannot.
  const element = user.parent.parent as { name?: { name?: string } };
  return (user.parent.type as string) !== 'JSXAttribute' || /^[a-z]/.test(element.name?.name ?? '');
}

export const requireEnding: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an ending on a chain that no other code can continue' },
    messages: REQUIRE_ENDING,
    schema: [],
  },
  create(context) {
    const source = context.sourceCode;
    const seen = new Set<Node>();

    /** `chain` is where to report, if `start` only stands around it, as a conditional expression does. */
    function follow(start: Node, chain?: Node): void {
      const { openEnd, clauses } = clausesAfter(start);
      if (!openEnd || seen.has(openEnd)) return;
      seen.add(openEnd);
      const node = clauses.length ? openEnd : (chain ?? openEnd);
      const { parent } = outermost(openEnd);
      // This value may be something else at times, so code may well test it before it goes on.
      const isOneOfSeveral = node !== openEnd && openEnd.type !== 'AwaitExpression';
      const fate =
        isOneOfSeveral && parent.type === 'LogicalExpression' ? [parent] : fateOf(openEnd, source);
      if (typeof fate === 'string') return context.report({ node, messageId: fate });
      for (const next of fate)
        if (next === parent) follow(next, node);
        else if (!isOneOfSeveral) follow(next);
    }

    return {
      CallExpression(call) {
        if (startsChain(call, source)) follow(call);
      },
    };
  },
};
