import { parse, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';

const ALWAYS: ParserPlugin[] = ['decoratorAutoAccessors', 'deprecatedImportAssert'];

/** TypeScript's `<T>value` and JSX exclude each other, and so do the two kinds of decorator. */
function dialectsOf(filename: string): ParserPlugin[][] {
  const extension = /\.[cm]?([jt]sx?)$/.exec(filename)?.[1];
  const languages: ParserPlugin[][] =
    extension === 'ts'
      ? [['typescript']]
      : extension === 'tsx'
        ? [['typescript', 'jsx']]
        : extension
          ? [['jsx']]
          : [['jsx'], ['typescript'], ['typescript', 'jsx']];
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...ALWAYS, 'decorators-legacy'],
    [...language, ...ALWAYS, 'decorators'],
  ]);
}

/** Throws the error of the likeliest dialect, if none fits. */
export function parseModule(code: string, filename: string): Program {
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(filename)) {
    try {
      return parse(code, {
        sourceType: 'module',
        plugins,
        attachComment: false,
        // A node's text then holds its parentheses.
        createParenthesizedExpressions: true,
      }).program;
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
