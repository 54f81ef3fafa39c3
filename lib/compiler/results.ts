// What the compiler says of a module.

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A match or a test in a module, and how far it was compiled. It also has a `line` and a `column`, which count from 1. */
export interface Site extends Position {
  readonly compiled: 'fully' | 'partly' | 'no';
  /** Why it is not compiled fully. */
  readonly reason?: string;
  /** A name for that reason, which stays the same in later releases. */
  readonly code?: string;
}

/** A module that cannot be parsed, or code that will throw. It also has a `line` and a `column`. */
export interface Warning extends Position {
  readonly message: string;
  /** A name for the message, which stays the same in later releases. */
  readonly code: string;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** What `transform` gives. */
export interface Transformed {
  readonly code: string;
  /** `null` if the code is unchanged. */
  readonly map: SourceMap | null;
  readonly sites: Site[];
  readonly warnings: Warning[];
}

/** What the plugins get in addition. */
export interface Compiled extends Transformed {
  /** What keeps the library in a bundle. */
  readonly keepers: readonly Warning[];
  /** The module could not be read. */
  readonly hasFailed?: boolean;
}

/** The parser counts columns from 0. */
export const positionOf = ({ line, column }: Position): Position => ({ line, column: column + 1 });
