// The types cannot see a repeat on a wide input, such as `404` twice on a `number`.

import type { Rule, SourceCode } from 'eslint';
import type { CallExpression, Node as Syntax } from 'estree';
import { NO_DUPLICATE_CLAUSE } from '../support/messages/lint';
import { clausesAfter, startsChain, variableHolding, type Link } from './chains';
import { constantText } from './constant-patterns';
import { exportNamed, isReassigned, outermost, readsOf, unwrap, type Node } from './names';

/** The line of each pattern that earlier clauses have, by its text. */
type Earlier = Map<string, number>;

function alternativesOf(pattern: Syntax, source: SourceCode): Syntax[] {
  const node = unwrap(pattern);
  return node.type === 'CallExpression' && exportNamed(node.callee, source) === 'anyOf'
    ? node.arguments.flatMap(each => alternativesOf(each, source))
    : [pattern];
}

/** Each pattern that is enough for the clause to match, with its text if it is constant. */
function patternsOf({ method, call }: Link, source: SourceCode): [Syntax, string | undefined][] {
  const args = call.arguments;
  if (method === 'returns' || !args.length) return [];
  // A spread hides how many patterns there are, and so what they mean.
  if (args.slice(method === 'whenAny' ? -1 : 0).some(({ type }) => type === 'SpreadElement'))
    return [];
  const isTagged = method === 'success' || method === 'failure';
  if (isTagged && args.length === 1) return [[args[0], method]];
  const patterns = method === 'whenIf' || args.length === 1 ? [args[0]] : args.slice(0, -1);
  if (method === 'when' && patterns.length > 1) {
    const texts = patterns.map(each => constantText(each, source));
    return [[args[0], texts.includes(undefined) ? undefined : `query(${texts.join()})`]];
  }
  return patterns
    .flatMap(each => alternativesOf(each, source))
    .map(each => {
      const text = constantText(each, source);
      return [each, text && isTagged ? `${method}(${text})` : text];
    });
}

/** The function that is given `m`, if this call takes one. */
function buildOf(call: CallExpression, source: SourceCode): Syntax | undefined {
  const build = call.arguments.length ? unwrap(call.arguments.at(-1)!) : undefined;
  if (!build || !('params' in build) || build.params[0]?.type !== 'Identifier') return undefined;
  const name = exportNamed(call.callee, source);
  // `matchAll` is not listed, since all its clauses can match.
  const count =
    name === 'caseOf' || name === 'rewrite' ? 2 : name === 'match' || name === 'func' ? 1 : 0;
  return call.arguments.length === count ? build : undefined;
}

/** Whether an expression is a whole statement in the body of `build`, and so runs before those after it. */
function isStepOf(build: Syntax, node: Node): boolean {
  const { parent } = outermost(node);
  return parent.type === 'ExpressionStatement' && parent.parent.parent === build;
}

export const noDuplicateClause: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a constant pattern that an earlier clause has too' },
    messages: NO_DUPLICATE_CLAUSE,
    schema: [],
  },
  create(context) {
    const source = context.sourceCode;

    /** Checks the clauses after `start`, and gives the patterns that it has met, with the earlier ones. */
    function check(start: Node, before: Earlier): [Earlier, Node | undefined] {
      const earlier = new Map(before);
      const { clauses, openEnd } = clausesAfter(start);
      for (const clause of clauses) {
        const patterns = patternsOf(clause, source);
        for (const [node, text] of patterns)
          if (text && earlier.has(text))
            context.report({
              node,
              messageId: 'duplicate',
              data: { line: String(earlier.get(text)) },
            });
        // A clause with a condition may pass the value on.
        if (clause.method === 'whenIf') continue;
        for (const [node, text] of patterns)
          if (text && !earlier.has(text)) earlier.set(text, node.loc!.start.line);
      }
      const variable = openEnd && variableHolding(openEnd, source);
      for (const read of variable ? readsOf(variable) : []) check(read, earlier);
      return [earlier, openEnd];
    }

    function checkBuild(build: Syntax): void {
      const m = source.getDeclaredVariables(build).find(({ defs }) => defs[0].type === 'Parameter');
      if (!m || isReassigned(m)) return;
      let earlier: Earlier = new Map();
      for (const { identifier, from } of m.references) {
        // An inner function may run at any time.
        const isInner = from.variableScope !== m.scope;
        const [all, end] = check(identifier as Node, isInner ? new Map<string, number>() : earlier);
        if (end && isStepOf(build, end)) earlier = all;
      }
    }

    return {
      CallExpression(call) {
        if (startsChain(call, source)) check(call, new Map());
        const build = buildOf(call, source);
        if (build) checkBuild(build);
      },
    };
  },
};
