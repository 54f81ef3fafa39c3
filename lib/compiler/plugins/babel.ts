import type { File, ImportDeclaration } from '@babel/types';
import { PACKAGE } from '../../source/glance';
import { NOT_COUNTED_IN_CACHE, reason } from '../../support/messages/compiler';
import { moveToSource, type Visit } from './babel-places';
import { Compiler, passedOver, type Output } from './core';
import type { Options } from './options';
import { Report } from './report';

interface Api {
  readonly types: { traverseFast(root: never, enter: (node: never) => void): void };
  caller(read: (caller: { name?: string } | undefined) => string | undefined): string | undefined;
  parseSync(code: string, options: object): unknown;
}

interface BabelFile {
  readonly code: string;
  readonly ast: unknown;
  readonly opts: {
    readonly filename?: string | null;
    readonly sourceType?: unknown;
    readonly parserOpts?: unknown;
    readonly plugins?: readonly unknown[] | null;
  };
  readonly scope: { crawl(): void; getBinding(name: string): { referenced: boolean } | undefined };
}

export interface BabelPlugin {
  name: string;
  pre(file: BabelFile): void;
  visitor: Record<string, never>;
}

let report: Report | undefined;

const measuresCoverage = ({ opts }: BabelFile): boolean =>
  !!opts.plugins?.some(plugin => /istanbul/.test(String((plugin as { key?: string }).key)));

/** The host's own parser gives the kinds of node that its plugins expect. */
function parse(api: Api, { opts }: BabelFile, code: string): File {
  const { filename, sourceType, parserOpts } = opts;
  const alone = { configFile: false, babelrc: false, browserslistConfigFile: false };
  return api.parseSync(code, { ...alone, filename, sourceType, parserOpts }) as File;
}

const visitorOf =
  ({ types }: Api): Visit =>
  (root, enter) =>
    types.traverseFast(root as never, enter);

/** A tool may hand Babel a tree that it has changed, and compiling the text would undo that. */
function isAsWritten(api: Api, file: BabelFile): boolean {
  const outline = ({ program }: File): string => {
    const words: unknown[] = [];
    visitorOf(api)(program, node => {
      if (node.type === 'CallExpression') words.push(node.arguments.length);
      else if (node.type === 'Identifier') words.push(node.name);
      else if (/^(String|Numeric|Boolean)Literal$/.test(node.type))
        words.push((node as { value: unknown }).value);
    });
    return words.join();
  };
  return outline(file.ast as File) === outline(parse(api, file, file.code));
}

/** Metro does not shake trees, so an import that is no longer used would still bring the library. */
function dropUnusedImports({ program }: File, { scope }: BabelFile): void {
  const isUnused = ({ source, specifiers }: ImportDeclaration): boolean =>
    source.value === PACKAGE &&
    specifiers.every(({ local }) => !scope.getBinding(local.name)?.referenced);
  program.body = program.body.filter(node => node.type !== 'ImportDeclaration' || !isUnused(node));
}

function replaceProgram(api: Api, file: BabelFile, { code, map }: Output): void {
  const compiled = parse(api, file, code);
  moveToSource(compiled, code, map!, visitorOf(api));
  const ast = file.ast as File;
  ast.comments = compiled.comments ?? null;
  Object.assign(ast.program, {
    body: compiled.program.body,
    directives: compiled.program.directives,
  });
  file.scope.crawl();
  dropUnusedImports(ast, file);
  file.scope.crawl();
}

/**
 * The plugin for Babel, and so for Metro, Expo and `babel-jest`. Babel calls it, so list it by its name, `qo-match/babel`.
 * @signature babel(api, options?: Options): Plugin
 */
export function babel(api: Api, options?: Options): BabelPlugin {
  const compiler = new Compiler(options);
  // No tool that runs Babel can be told that a result depends on another file.
  const cacheIgnoresImports = api.caller(caller => caller?.name) !== undefined;
  if (options?.report)
    report ??= new Report().endAtExit(cacheIgnoresImports ? NOT_COUNTED_IN_CACHE : '');
  return {
    name: PACKAGE,
    visitor: {},
    // This runs before the visitors of all plugins and presets.
    pre(file) {
      const { code } = file;
      const name = file.opts.filename ?? 'module.tsx';
      if (!compiler.wants(code, name)) return;
      const input = { code, file: name, cacheIgnoresImports, hasCoverage: measuresCoverage(file) };
      const output = compiler.compileNow(input, true);
      for (const warning of output.warnings) console.warn(`${PACKAGE}: ${warning}`);
      if (output.map && !isAsWritten(api, file))
        return report?.note(name, passedOver(code, name, reason('changed-before')));
      if (options?.report) report!.note(name, output);
      if (output.map) replaceProgram(api, file, output);
    },
  };
}
