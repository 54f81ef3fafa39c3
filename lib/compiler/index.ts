// All of the compiler is one bundle. `scripts/build-compiler.mjs` gives each entry point its part.

export { esbuild } from './plugins/esbuild';
export { load } from './plugins/node-hooks';
export type { Options } from './plugins/options';
export { rollup, vite } from './plugins/rollup';
export { loader, webpack } from './plugins/webpack';
export { transform, type Site, type Transformed, type Warning } from './transform';
