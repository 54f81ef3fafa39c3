// The part of esbuild's plugin interface that is used. Bun has most of it.

export type Loader = 'js' | 'jsx' | 'ts' | 'tsx';

export interface LoadArguments {
  readonly path: string;
  readonly suffix?: string;
  readonly with?: Readonly<Record<string, string>>;
  /** Only Bun says how it would load the file. */
  readonly loader?: string;
}

export interface Loaded {
  contents?: string | Uint8Array;
  loader?: Loader;
  warnings?: { text: string }[];
  watchFiles?: string[];
}

export type Load = (args: LoadArguments) => Loaded | undefined | Promise<Loaded | undefined>;

export interface Filter {
  readonly filter: RegExp;
  readonly namespace?: string;
}

interface Resolved {
  path: string;
  external: boolean;
  namespace: string;
  suffix: string;
}

export interface Build {
  readonly initialOptions?: {
    readonly loader?: Readonly<Record<string, string>> | undefined;
    readonly plugins?: readonly object[] | undefined;
  };
  onStart?(start: () => void): void;
  onEnd?(end: () => void): void;
  onResolve(options: Filter, resolve: (args: { importer: string }) => undefined): void;
  onLoad(options: Filter, load: Load): void;
  resolve?(
    specifier: string,
    options: { kind: 'import-statement'; importer: string; namespace: string; resolveDir: string },
  ): Promise<Resolved>;
}

export interface EsbuildPlugin {
  name: string;
  setup: (build: Build) => void;
}
