import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PACKAGE } from '../syntax/names';
import { fileCompiler, type Options } from './options';
import { withInlineMap } from './source-maps';

interface Loaded {
  contents?: string;
  /** esbuild then chooses by the extension, as it would have. */
  loader?: 'default';
  warnings: { text: string }[];
  watchFiles?: string[];
}

interface Resolved {
  path: string;
  external: boolean;
  namespace: string;
  suffix: string;
}

interface Build {
  onStart?(start: () => void): void;
  resolve(
    specifier: string,
    options: { kind: 'import-statement'; importer: string; namespace: string; resolveDir: string },
  ): Promise<Resolved>;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string }) => Promise<Loaded | undefined>,
  ): void;
}

export interface EsbuildPlugin {
  name: string;
  setup: (build: Build) => void;
}

async function resolveWith(
  build: Build,
  specifier: string,
  importer: string,
): Promise<string | undefined> {
  const options = {
    kind: 'import-statement' as const,
    importer,
    namespace: 'file',
    resolveDir: dirname(importer),
  };
  const { path, external, namespace, suffix } = await build.resolve(specifier, options);
  return external || namespace !== 'file' || suffix ? undefined : path;
}

/** The plugin for esbuild. */
export function esbuild(options?: Options): EsbuildPlugin {
  const { accepts } = fileCompiler(options);

  function setup(build: Build): void {
    // One plugin may serve several builds, each of which resolves in its own way.
    const compiler = fileCompiler(options);
    build.onStart?.(() => compiler.forget());
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
      if (!accepts(path)) return undefined;
      const warnings: Loaded['warnings'] = [];
      const result = await compiler.link(
        readFileSync(path, 'utf8'),
        path,
        text => warnings.push({ text }),
        (specifier, importer) => resolveWith(build, specifier, importer),
      );
      if (!result) return { warnings };
      const watchFiles = [...result.dependencies];
      return { contents: withInlineMap(result, path), loader: 'default', warnings, watchFiles };
    });
  }

  return { name: PACKAGE, setup };
}
