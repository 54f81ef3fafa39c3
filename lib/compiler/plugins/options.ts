// The options that all the plugins share.

import { createFilter } from '@rollup/pluginutils';
import { isObject } from '../../support/kinds';
import { wrongOptions } from '../../support/messages/compiler';
import { show } from '../../support/print';

/** Globs are read from the working directory. */
export type Files = string | RegExp | readonly (string | RegExp)[];

/** What every plugin, and the loader, takes. */
export interface Options {
  /** The files to compile. By default, all JavaScript and TypeScript, also inside Vue and Svelte files. */
  readonly include?: Files | undefined;
  /** The files to leave. By default, `node_modules`. */
  readonly exclude?: Files | undefined;
  /** Print each match that is not fully compiled, with its place and reason, and then a summary. */
  readonly report?: boolean | undefined;
  /** Trust that enums and `as const` literals never change, and that imports are of the kind that was read. By default, `true`. */
  readonly trustConstants?: boolean | undefined;
}

export const HOLDS_SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const DEPENDENCIES = /[\\/]node_modules[\\/]/;

/** Whether a file is JavaScript or TypeScript as it stands. Svelte gives names in its modules another meaning. */
export const isScript = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !/\.svelte\.[jt]s$/.test(file);

/** Whether an import asks for a file's text or address, and not for its code. */
export const asksForAsset = (query: string | undefined): boolean =>
  !!query && /[?&](raw|url|inline|no-inline|source)(&|=|$)/.test(query);

const isFiles = (given: unknown): boolean =>
  [given].flat().every(each => typeof each === 'string' || isObject(each));

const isFlag = (given: unknown): boolean => typeof given === 'boolean';

const CHECKS = new Map<string, (given: unknown) => boolean>([
  ['include', isFiles],
  ['exclude', isFiles],
  ['report', isFlag],
  ['trustConstants', isFlag],
]);

export function checkOptions(options: Options): void {
  const isValid =
    isObject(options) &&
    Object.entries(options).every(
      ([name, given]) => CHECKS.has(name) && (given === undefined || CHECKS.get(name)!(given)),
    );
  if (!isValid) throw new TypeError(wrongOptions(show(options)));
}

export const filterOf = ({
  include = HOLDS_SCRIPTS,
  exclude = DEPENDENCIES,
}: Options): ((file: string) => boolean) => createFilter(include, exclude);
