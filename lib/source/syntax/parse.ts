import { parse, type ParserPlugin } from '@babel/parser';
import type { Comment, File, Program } from '@babel/types';
import { MAYBE_FLOW } from '../../support/messages/compiler';
import { unlessItThrows } from '../../support/unless-it-throws';
import { isDeclarations } from '../files/paths';
import { onlyScript, type Script } from './components';
import { walk } from './nodes';
import { Scopes } from './scopes';
import { keywordOf } from './timing';

export interface SourceModule {
  readonly file: string;
  readonly code: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly scopes: Scopes;
}

const ALWAYS: ParserPlugin[] = ['decoratorAutoAccessors', 'deprecatedImportAssert'];

/** Flow reads `make<A, B>(x)` as one call only if it is told to. */
const FLOW: ParserPlugin[] = ['jsx', ['flow', { all: true }]];

/** The comments and directives before the first statement. */
const HEADER = /^\s*(#!.*\s*)?(\/\/.*\s*|\/\*([^*]|\*(?!\/))*\*\/\s*|['"]use \w+['"];?\s*)*/;

const saysFlow = (code: string): boolean => /@(no)?flow\b/.test(HEADER.exec(code)![0]);

/** TypeScript's `<T>value` and JSX exclude each other, and so do the two kinds of decorator. */
function dialectsOf(code: string, filename: string): ParserPlugin[][] {
  const extension = /\.[cm]?([jt]sx?)$/.exec(filename)?.[1];
  if (isDeclarations(filename)) return [[['typescript', { dts: true }]]];
  const languages: ParserPlugin[][] =
    extension === 'ts'
      ? [['typescript']]
      : extension === 'tsx'
        ? [['typescript', 'jsx']]
        : saysFlow(code)
          ? [FLOW]
          : extension
            ? [['jsx'], FLOW]
            : [['jsx'], ['typescript'], ['typescript', 'jsx']];
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...ALWAYS, 'decorators-legacy'],
    [...language, ...ALWAYS, 'decorators'],
  ]);
}

const parseAs = (code: string, sourceType: 'module' | 'script', plugins: ParserPlugin[]): File =>
  parse(code, {
    sourceType,
    plugins,
    allowReturnOutsideFunction: true,
    attachComment: false,
    // A node's text then holds its parentheses.
    createParenthesizedExpressions: true,
  });

/** Throws the error of the likeliest dialect, if none fits. */
function parseFile(code: string, filename: string): [File, ParserPlugin[]] {
  const errors: unknown[] = [];
  // CommonJS need not be strict.
  for (const sourceType of ['module', 'script'] as const)
    for (const plugins of dialectsOf(code, filename))
      try {
        return [parseAs(code, sourceType, plugins), plugins];
      } catch (error) {
        errors.push(error);
      }
  throw errors[0];
}

/** To JavaScript, `make<A, B>(x)` is two comparisons. Nothing in the file says which its host will take. */
function refuseTypeArguments({ code, program, scopes }: SourceModule): void {
  const afterAngle = [...scopes.afterAngles].some(start =>
    /^>[(`]/.test(code.slice(start - 1, start + 1)),
  );
  if (!afterAngle) return;
  const plugins: ParserPlugin[] = [...FLOW, ...ALWAYS, 'decorators-legacy'];
  const typed = unlessItThrows(() => parseAs(code, program.sourceType, plugins));
  if (!typed) return;
  walk(typed.program, true, node => {
    if (!('typeArguments' in node) || !node.typeArguments) return true;
    throw Object.assign(new SyntaxError(MAYBE_FLOW), { loc: node.loc!.start });
  });
}

/** `language` is a file name whose ending tells the language. */
export function parseModule(code: string, file: string, language = file): SourceModule {
  const [{ program, comments }, plugins] = parseFile(code, language);
  const module = { file, code, program, comments: comments ?? [], scopes: new Scopes(program) };
  if (!plugins.includes('typescript') && !plugins.includes(FLOW[1])) refuseTypeArguments(module);
  return module;
}

/** A script of a Vue, Svelte or Astro file. Its `code` is the whole file. */
export function parseScript(code: string, file: string, script: Script): SourceModule {
  const module = parseModule(onlyScript(code, script), file, `.${script.language}`);
  // The markup and the parent component can give a variable another value.
  for (const binding of script.servesMarkup ? (module.scopes.top.declared?.values() ?? []) : [])
    if (keywordOf(binding) === 'let' || keywordOf(binding) === 'var') binding.isRedeclared = true;
  return { ...module, code };
}
