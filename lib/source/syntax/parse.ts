import { parse, type ParserPlugin } from '@babel/parser';
import type { Comment, File, Program } from '@babel/types';
import { Scopes } from './scopes';

export interface SourceModule {
  readonly file: string;
  readonly code: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly scopes: Scopes;
}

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
          ? [['jsx'], ['jsx', 'flow']]
          : [['jsx'], ['typescript'], ['typescript', 'jsx']];
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...ALWAYS, 'decorators-legacy'],
    [...language, ...ALWAYS, 'decorators'],
  ]);
}

/** Throws the error of the likeliest dialect, if none fits. */
function parseFile(code: string, filename: string): File {
  const errors: unknown[] = [];
  // CommonJS need not be strict.
  for (const sourceType of ['module', 'script'] as const)
    for (const plugins of dialectsOf(filename))
      try {
        return parse(code, {
          sourceType,
          plugins,
          allowReturnOutsideFunction: true,
          attachComment: false,
          // A node's text then holds its parentheses.
          createParenthesizedExpressions: true,
        });
      } catch (error) {
        errors.push(error);
      }
  throw errors[0];
}

export function parseModule(code: string, file: string): SourceModule {
  const { program, comments } = parseFile(code, file);
  return { file, code, program, comments: comments ?? [], scopes: new Scopes(program) };
}
