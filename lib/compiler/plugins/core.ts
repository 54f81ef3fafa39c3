// What all the plugins do with a module. A host's own file says when, and how imports are found.

import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve as absolute, isAbsolute } from 'node:path';
import { importAt, mayHoldSites, RUNTIME } from '../../source/glance';
import { Imports, ModuleGraph, type Host } from '../../source/modules/graph';
import { NodeRules } from '../../source/modules/node-rules';
import { reason } from '../../support/messages/compiler';
import { type Reason } from '../../support/messages/reasons';
import { unlessItThrows } from '../../support/unless-it-throws';
import type { Compiled, Position, SourceMap } from '../results';
import { compileLater, compileNow, type Job } from '../transform';
import { checkOptions, filterOf, type Options } from './options';
import { locator } from './places';
import { placeOf, type Findings, type Placed } from './report';

export interface Input {
  readonly code: string;
  readonly file: string;
  /** The file's text, if the host has read it already. */
  readonly onDisk?: string | undefined;
  /** Where another tool came first, the map from its output to the file. */
  readonly earlierMap?: (() => object | string | undefined) | undefined;
  /** Coverage is being measured. */
  readonly hasCoverage?: boolean;
  /** The host caches the result until this file changes, even if a file that it imports changes. */
  readonly cacheIgnoresImports?: boolean;
}

export interface Output extends Findings {
  readonly code: string;
  /** `null` if the code is unchanged. */
  readonly map: SourceMap | null;
  /** The other files that the result rests on. */
  readonly dependencies: readonly string[];
  readonly warnings: readonly string[];
  /** The module could not be read. */
  readonly hasFailed: boolean;
}

export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/** How long it may take to notice a new file, in a host that does not report changes. */
const MOST_AGE_MS = 3000;

/** Only a plain script counts. Another plugin turns a file with a query, or in another language, into code. */
const plainScript = (path: string | undefined): string | undefined =>
  path && isAbsolute(path) && /^[^?\0]*\.[cm]?[jt]sx?$/.test(path) ? path : undefined;

// This is synchronous, since opening all files of a large barrel at once could run out of file handles.
const read = (file: string): string => readFileSync(file, 'utf8');

const packageFor = (file: string): string | undefined =>
  unlessItThrows(() => realpathSync(createRequire(absolute(file)).resolve(RUNTIME)));

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, '');

/** For a module that imports the package, and that the compiler does not get to see. */
export function passedOver(code: string, file: string, why: Reason): Findings {
  const position = importAt(code);
  return { sites: [], keepers: position ? [{ ...position, file, ...why }] : [] };
}

export class Compiler {
  readonly accepts: (file: string) => boolean;
  #graph = new ModuleGraph();
  #rules = new NodeRules();
  #since = Date.now();

  constructor(readonly options: Options = {}) {
    checkOptions(options);
    this.accepts = filterOf(options);
  }

  /** Whether there may be something to compile or to report. */
  wants(code: string, file: string): boolean {
    return this.options.report
      ? this.accepts(file) || !!importAt(code)
      : this.accepts(file) && mayHoldSites(code);
  }

  /** Drops what it has read of other files, since they may have changed. */
  forget(): void {
    this.#graph = new ModuleGraph(this.#graph);
    this.#rules = new NodeRules();
    this.#since = Date.now();
  }

  /** Finds imports with the host's resolver, which gives a path. */
  compile(input: Input, resolve: Resolve): Promise<Output> {
    const [job, finish] = this.#begin(input, (specifier, importer) =>
      resolve(specifier, importer).then(plainScript),
    );
    return job ? compileLater(job).then(finish) : Promise.resolve(finish());
  }

  /** Finds imports by Node's rules. With `mayBeStale`, it first checks that the files it has read are unchanged. */
  compileNow(input: Input, mayBeStale = false): Output {
    const resolve = (specifier: string, importer: string): string | undefined =>
      plainScript(this.#rules.resolve(specifier, importer));
    const [job, finish] = this.#begin(input, resolve);
    const output = finish(job && compileNow(job));
    return mayBeStale && this.dropsStale(output) ? this.compileNow(input) : output;
  }

  /**
   * For a host that does not report changed files. If a file that the output depends on has changed, this forgets all
   * that it has read and returns true. The module must then be compiled again.
   */
  dropsStale({ dependencies }: Output): boolean {
    const isStale =
      Date.now() - this.#since > MOST_AGE_MS ||
      dependencies.some(file => this.#graph.hasChanged(file, { read }));
    if (isStale) this.forget();
    return isStale;
  }

  #begin(
    input: Input,
    resolve: Host['resolve'],
  ): [Required<Job> | undefined, (compiled?: Compiled) => Output] {
    const { code, file } = input;
    const { report, trustConstants = true } = this.options;
    const text = input.onDisk ?? unlessItThrows(() => read(file));
    const wasTranspiled = text !== undefined && withoutMark(text) !== withoutMark(code);
    const settings = { ...input, trustConstants, wasTranspiled, findsKeepers: report };
    const [graph, imports] = [this.#graph, new Imports(this.#graph, { resolve, read, packageFor })];

    function finish(compiled?: Compiled): Output {
      const nothing = { code, map: null, dependencies: [], warnings: [], hasFailed: false };
      if (!compiled) return { ...nothing, ...passedOver(code, file, reason('excluded-file')) };
      const { map, warnings, hasFailed = false } = compiled;
      const isTold = report || warnings.length > 0;
      const locate = isTold && locator(code, file, wasTranspiled ? text : code, input.earlierMap);
      const place = <Finding extends Position>(finding: Finding): Placed<Finding> => ({
        ...finding,
        ...(locate ? locate(finding) : { file }),
      });
      const unread = hasFailed ? passedOver(code, file, reason('unreadable-file')).keepers : [];
      return {
        code: compiled.code,
        map,
        hasFailed,
        dependencies: [...imports.consulted].filter(path => path !== file),
        warnings: warnings.map(warning => `${placeOf(place(warning))}: ${warning.message}`),
        sites: compiled.sites.map(place),
        keepers: [...compiled.keepers.map(place), ...unread],
      };
    }

    return [this.accepts(file) ? { code, file, settings, graph, imports } : undefined, finish];
  }
}
