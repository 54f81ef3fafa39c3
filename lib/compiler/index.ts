/**
 * `transform` is exported by `qo-match/compiler`. Each plugin, and the loader, is the default export of the
 * entry point of its name, such as `qo-match/vite`.
 * @module compiler
 */

// All of the compiler is one bundle. `scripts/build-compiler.mjs` gives each entry point its part.

export { babel } from './plugins/babel';
export { esbuild } from './plugins/esbuild';
export { firstLoader, loader, secondLoader } from './plugins/loader';
export { nodeCompiler } from './plugins/node';
export type { Options } from './plugins/options';
export { rollup } from './plugins/rollup';
export { vite } from './plugins/vite';
export { webpack } from './plugins/webpack';
export type { Site, Transformed, Warning } from './results';
export { transform } from './transform';
