// What all the plugins share: their options, and what they say.

import { createFilter } from '@rollup/pluginutils';
import { isObject } from '../../support/kinds';
import { show } from '../../support/print';
import { transform, type Position, type Transformed } from '../transform';

/** Globs are read from the working directory. */
export type Files = string | RegExp | readonly (string | RegExp)[];

export interface Options {
  /** The files to compile. By default, all JavaScript and TypeScript, also inside Vue and Svelte files. */
  readonly include?: Files | undefined;
  /** The files to leave. By default, `node_modules`. */
  readonly exclude?: Files | undefined;
  /** Print each site that is not fully compiled, with its place and reason. */
  readonly report?: boolean | undefined;
}

const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const DEPENDENCIES = /[\\/]node_modules[\\/]/;

const isFiles = (given: unknown): boolean =>
  [given].flat().every(each => typeof each === 'string' || isObject(each));

const CHECKS = new Map<string, (given: unknown) => boolean>([
  ['include', isFiles],
  ['exclude', isFiles],
  ['report', given => typeof given === 'boolean'],
]);

function check(options: Options): void {
  const isValid =
    isObject(options) &&
    Object.entries(options).every(
      ([name, given]) => CHECKS.has(name) && (given === undefined || CHECKS.get(name)!(given)),
    );
  if (!isValid)
    throw new TypeError(
      `qo-match takes the options include and exclude (globs or regexes) and report (a boolean), but got ${show(options)}.`,
    );
}

export interface FileCompiler {
  accepts(file: string): boolean;
  /** Gives `undefined` if nothing changed. */
  compile(code: string, file: string, warn: (message: string) => void): Transformed | undefined;
}

export function fileCompiler(options: Options = {}): FileCompiler {
  check(options);
  const { include = SCRIPTS, exclude = DEPENDENCIES, report } = options;
  return {
    accepts: createFilter(include, exclude),
    compile(code, file, warn) {
      const result = transform(code, { filename: file });
      const at = ({ line, column }: Position): string => `${file}:${line}:${column}`;
      for (const warning of result.warnings) warn(`${at(warning)}: ${warning.message}`);
      for (const site of report ? result.sites : []) {
        const verdict = site.compiled === 'no' ? 'not compiled' : 'partly compiled';
        if (site.reason) console.warn(`qo-match: ${at(site)}: ${verdict}. ${site.reason}`);
      }
      return result.map ? result : undefined;
    },
  };
}
