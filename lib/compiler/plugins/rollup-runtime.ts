// If the package is external, its runtime must be too, or the bundle would hold a second copy of the library. A script
// for the browser is the exception: it finds the package in a global, and the runtime has no global.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE, RUNTIME } from '../../source/glance';

type Globals = Readonly<Record<string, string>> | ((id: string) => string | undefined);

interface Output {
  readonly format?: string;
  readonly globals?: Globals;
}

interface Resolving {
  resolve(
    specifier: string,
    importer: string | undefined,
    options: { skipSelf: boolean },
  ): Promise<{ id: string; external?: boolean | string } | null>;
}

/** It stands for the runtime's global until the chunk is rendered. */
const PLACEHOLDER = '__qoMatchRuntime';

const isForBrowser = ({ format }: Output): boolean => format === 'iife' || format === 'umd';

/** Whether the user has named no global for the runtime. A `globals` function does not count, since it only guesses. */
const lacksRuntime = ({ globals }: Output): boolean =>
  typeof globals === 'function' || !globals || !Object.hasOwn(globals, RUNTIME);

/** Vite gives the formats elsewhere, so without one the globals must tell. */
function needsRuntimeInside(output: Output | undefined): boolean {
  const { format, globals } = output ?? {};
  const mapsPackage = typeof globals === 'function' || Object.hasOwn(globals ?? {}, PACKAGE);
  return mapsPackage && lacksRuntime(output!) && (!format || isForBrowser(output!));
}

function withPlaceholder(globals: Globals = {}): Globals {
  return typeof globals === 'function'
    ? id => (id === RUNTIME ? PLACEHOLDER : globals(id))
    : { ...globals, [RUNTIME]: PLACEHOLDER };
}

/** The runtime is one line, and goes into the bundler's own wrapper. So the source map still holds. */
function withRuntimeInside(code: string): { code: string; map: null } | null {
  if (!code.includes(PLACEHOLDER)) return null;
  const script = readFileSync(join(__dirname, 'runtime-script.js'), 'utf8').trim();
  const global = new RegExp(String.raw`(?:[\w$]+\.)?${PLACEHOLDER}\b`);
  return { code: code.replace(global, () => script), map: null };
}

/**
 * `outputs` are the output options, where the user has given them along with those of the input.
 * `onImport` is told of each module that imports the package.
 */
export function runtimeHooks(outputs: unknown, onImport: (importer: string) => unknown): object {
  const isBundled = ([outputs].flat() as (Output | undefined)[]).some(needsRuntimeInside);

  async function resolveId(this: Resolving, source: string, importer?: string): Promise<unknown> {
    if (source === PACKAGE && importer) onImport(importer);
    if (source !== RUNTIME || isBundled) return null;
    // A host that makes it external itself may have to know of it. Nitro copies such files into its output.
    const runtime = await this.resolve(RUNTIME, importer, { skipSelf: true });
    if (runtime?.external) return runtime;
    const found = await this.resolve(PACKAGE, importer, { skipSelf: true });
    return found?.external && found.id === PACKAGE ? { id: RUNTIME, external: true } : runtime;
  }

  return {
    resolveId: { order: 'pre', filter: { id: /^qo-match(\/runtime)?$/ }, handler: resolveId },
    // Through the API, the format is given only after the modules are bundled. Then the whole runtime is written in.
    outputOptions: (output: Output): Output | null =>
      isForBrowser(output) && lacksRuntime(output)
        ? { ...output, globals: withPlaceholder(output.globals) }
        : null,
    renderChunk: { order: 'pre', handler: withRuntimeInside },
  };
}
