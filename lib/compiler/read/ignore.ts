import type { Node } from '@babel/types';
import type { SourceModule } from '../../source/syntax/parse';
import type { Path } from '../../source/syntax/scopes';

const DIRECTIVE = /^[\s*]*qo-match-ignore(?![\w-])/;

/** These lead up to a site, as `const area = shape =>` does. A formatter may put the site on the next line. */
const LEADS_UP =
  /^(Variable|Export|Arrow|Assignment|Await|Return|Parenthesized|(Object|Class|ClassPrivate)Property|JSXAttribute|JSXExpression)/;

/** Whether the directive is on the line where a node begins, or among the comment lines above it. */
function hasDirective(node: Node, { code, comments }: SourceModule): boolean {
  let { line } = node.loc!.start;
  for (const { value, start, loc } of [...comments].reverse()) {
    // In JSX, a comment has a brace before it.
    const beginsLine = /^[\s{]*$/.test(code.slice(start! - loc!.start.column, start));
    const isAbove = beginsLine && loc!.end.line === line - 1;
    if (isAbove) line = loc!.start.line;
    if ((isAbove || loc!.start.line === line) && DIRECTIVE.test(value)) return true;
  }
  return false;
}

export function isIgnored({ node, parent }: Path, module: SourceModule): boolean {
  if (!module.code.includes('qo-match-ignore')) return false;
  if (hasDirective(node, module)) return true;
  // A site also begins a longer expression, such as `match(…).toFunction()`.
  const beginsParent = parent?.node.start === node.start;
  return !!parent && (beginsParent || LEADS_UP.test(parent.node.type)) && isIgnored(parent, module);
}
