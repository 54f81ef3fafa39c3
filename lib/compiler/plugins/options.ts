// What all the plugins share: their options, and what they say.

import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { createFilter } from '@rollup/pluginutils';
import { isObject } from '../../support/kinds';
import { show } from '../../support/print';
import { ModuleGraph, type Host } from '../resolve/graph';
import type { Position, Transformed } from '../results';
import { transform, transformLinked, type Linked } from '../transform';

/** Globs are read from the working directory. */
export type Files = string | RegExp | readonly (string | RegExp)[];

export interface Options {
  /** The files to compile. By default, all JavaScript and TypeScript, also inside Vue and Svelte files. */
  readonly include?: Files | undefined;
  /** The files to leave. By default, `node_modules`. */
  readonly exclude?: Files | undefined;
  /** Print each site that is not fully compiled, with its place and reason. */
  readonly report?: boolean | undefined;
  /** Take an enum and an `as const` literal at their word, that they never change. By default, `true`. */
  readonly trustConstants?: boolean | undefined;
}

const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const DEPENDENCIES = /[\\/]node_modules[\\/]/;

const isFiles = (given: unknown): boolean =>
  [given].flat().every(each => typeof each === 'string' || isObject(each));

const isFlag = (given: unknown): boolean => typeof given === 'boolean';

const CHECKS = new Map<string, (given: unknown) => boolean>([
  ['include', isFiles],
  ['exclude', isFiles],
  ['report', isFlag],
  ['trustConstants', isFlag],
]);

function check(options: Options): void {
  const isValid =
    isObject(options) &&
    Object.entries(options).every(
      ([name, given]) => CHECKS.has(name) && (given === undefined || CHECKS.get(name)!(given)),
    );
  if (!isValid)
    throw new TypeError(
      `qo-match takes the options include and exclude (globs or regexes), and report and trustConstants (booleans), but got ${show(options)}.`,
    );
}

type Warn = (message: string) => void;

export interface FileCompiler {
  readonly accepts: (file: string) => boolean;
  /** Gives `undefined` if nothing changed. */
  compile(code: string, file: string, warn: Warn): Transformed | undefined;
  /** The same with what its imports declare. `resolve` is the host's own, and gives a path. */
  link(
    code: string,
    file: string,
    warn: Warn,
    resolve: Host['resolve'],
  ): Promise<Linked | undefined>;
  /** Drops what it has read of other files, since they may have changed. */
  forget(): void;
}

/** What has a query, or is of another language, is made into a script by someone else. */
const isPlainScript = (path: string | undefined): boolean =>
  !!path && isAbsolute(path) && /^[^?\0]*\.[cm]?[jt]sx?$/.test(path);

export function fileCompiler(options: Options = {}): FileCompiler {
  check(options);
  const { include = SCRIPTS, exclude = DEPENDENCIES, report, trustConstants } = options;
  let graph = new ModuleGraph();

  function tell<Result extends Transformed>(
    result: Result,
    file: string,
    warn: Warn,
  ): Result | undefined {
    const at = ({ line, column }: Position): string => `${file}:${line}:${column}`;
    for (const warning of result.warnings) warn(`${at(warning)}: ${warning.message}`);
    for (const site of report ? result.sites : []) {
      const verdict = site.compiled === 'no' ? 'not compiled' : 'partly compiled';
      if (site.reason) console.warn(`qo-match: ${at(site)}: ${verdict}. ${site.reason}`);
    }
    return result.map ? result : undefined;
  }

  return {
    accepts: createFilter(include, exclude),
    compile: (code, filename, warn) =>
      tell(transform(code, { filename, trustConstants }), filename, warn),
    async link(code, filename, warn, resolve) {
      const host: Host = {
        resolve: (specifier, importer) =>
          resolve(specifier, importer).then(path => (isPlainScript(path) ? path : undefined)),
        // To open all of a large barrel's files at once could run out of handles.
        read: file => readFileSync(file, 'utf8'),
      };
      return tell(
        await transformLinked(code, { filename, trustConstants }, graph, host),
        filename,
        warn,
      );
    },
    forget: () => void (graph = new ModuleGraph()),
  };
}
