import type { Node } from '@babel/types';
import type { SourceModule } from '../../source/syntax/parse';

const DIRECTIVE = /^[\s*]*qo-match-ignore(?![\w-])/;

/** Whether a `qo-match-ignore` comment is on the line where a site begins, or among the comment lines above it. */
export function isIgnored(site: Node, { code, comments }: SourceModule): boolean {
  if (!code.includes('qo-match-ignore')) return false;
  let { line } = site.loc!.start;
  for (const { value, start, loc } of [...comments].reverse()) {
    // In JSX, a comment has a brace before it.
    const beginsLine = /^[\s{]*$/.test(code.slice(start! - loc!.start.column, start));
    const isAbove = beginsLine && loc!.end.line === line - 1;
    if (isAbove) line = loc!.start.line;
    if ((isAbove || loc!.start.line === line) && DIRECTIVE.test(value)) return true;
  }
  return false;
}
