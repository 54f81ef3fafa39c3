// The module hooks of `qo-match/register`. They are a bundle of their own, so that a program pays for
// the parser only once it loads a module that may hold a site.

import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { mayHoldSites } from '../../source/glance';
import type { nodeCompiler } from './node';

interface Loaded {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
}

type Load<Result> = (url: string, context: unknown) => Result;

interface Hooked {
  registerHooks?(hooks: { load(url: string, context: unknown, next: Load<Loaded>): Loaded }): void;
  prototype: {
    _compile: (this: unknown, code: string, file: string, ...more: unknown[]) => unknown;
  };
}

const hasReport = !!process.env.QO_MATCH_REPORT;
let compile: ReturnType<typeof nodeCompiler> | undefined;

function compiled(code: string, file: string): string {
  const isOwn = /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file);
  // A link to this package is outside `node_modules`.
  if (!isOwn || file.startsWith(__dirname) || !(hasReport || mayHoldSites(code))) return code;
  type Bundle = { nodeCompiler: typeof nodeCompiler };
  compile ??= (createRequire(__filename)('./bundle.cjs') as Bundle).nodeCompiler(hasReport);
  return compile(code, file);
}

const textOf = (source: string | Uint8Array): string =>
  typeof source === 'string' ? source : new TextDecoder().decode(source);

function withCompiled(url: string, loaded: Loaded): Loaded {
  const { format, source } = loaded;
  // Node leaves the format open for a file that `require` has yet to look into.
  if (!url.startsWith('file:') || !/^(module|commonjs|$)/.test(format ?? '') || !source)
    return loaded;
  const code = textOf(source);
  const result = compiled(code, fileURLToPath(url));
  return result === code ? loaded : { ...loaded, source: result };
}

/** For a Node without `registerHooks`, which runs this in a thread of its own. */
export async function load(
  url: string,
  context: unknown,
  next: Load<Promise<Loaded>>,
): Promise<Loaded> {
  return withCompiled(url, await next(url, context));
}

/** Before these releases, `registerHooks` breaks CommonJS that is imported, or that meets another tool's hooks. */
function hasSoundHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number);
  const least = { 22: 22_003, 24: 11_001, 25: 1_000 }[major] ?? (major > 25 ? 0 : Infinity);
  return minor * 1000 + patch >= least;
}

export function register(): void {
  // V8's coverage counts the code that runs, and cannot be told to ignore ours.
  if (process.env.NODE_V8_COVERAGE) return;
  const hooked = Module as unknown as Hooked;
  /** The text that the load hook has given for each CommonJS file that has not run yet. */
  const given = new Map<string, string>();
  function loadNow(url: string, context: unknown, next: Load<Loaded>): Loaded {
    const loaded = withCompiled(url, next(url, context));
    if (loaded.source && !loaded.format?.startsWith('module'))
      given.set(url, textOf(loaded.source));
    return loaded;
  }
  if (hooked.registerHooks && hasSoundHooks()) hooked.registerHooks({ load: loadNow });
  else Module.register('./hooks.js', pathToFileURL(__filename));

  // `require` goes past the older hooks, and tsx and ts-node go past the newer ones too.
  const { _compile: original } = hooked.prototype;
  hooked.prototype._compile = function (code, file, ...more) {
    const url = pathToFileURL(file).href;
    // tsx may drop what the hook has given, and read the file again.
    const isDone = given.get(url) === code;
    given.delete(url);
    return original.call(this, isDone ? code : compiled(code, file), file, ...more);
  };
}
