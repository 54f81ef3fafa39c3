import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { PACKAGE } from '../syntax/names';
import { fileCompiler, type Options } from './options';
import { withInlineMap } from './source-maps';

interface Loaded {
  contents?: string;
  /** esbuild then chooses by the extension, as it would have. */
  loader?: 'default';
  warnings: { text: string }[];
}

interface Build {
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string }) => Promise<Loaded | undefined>,
  ): void;
}

export interface EsbuildPlugin {
  name: string;
  setup: (build: Build) => void;
}

/** The plugin for esbuild. */
export function esbuild(options?: Options): EsbuildPlugin {
  const compiler = fileCompiler(options);

  async function load({ path }: { path: string }): Promise<Loaded | undefined> {
    // Only one plugin loads a file, so those of other languages are left to theirs.
    if (!/^\.[cm]?[jt]sx?$/.test(extname(path)) || !compiler.accepts(path)) return undefined;
    const warnings: Loaded['warnings'] = [];
    const code = await readFile(path, 'utf8');
    const result = compiler.compile(code, path, text => warnings.push({ text }));
    return result
      ? { contents: withInlineMap(result, path), loader: 'default', warnings }
      : { warnings };
  }

  return { name: PACKAGE, setup: build => build.onLoad({ filter: /./, namespace: 'file' }, load) };
}
