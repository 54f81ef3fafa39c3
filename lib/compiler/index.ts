// All of the compiler is one bundle. `scripts/build-compiler.mjs` gives each entry point its part.

export { esbuild } from './plugins/esbuild';
export { load } from './plugins/node-hooks';
export type { Options } from './plugins/options';
export { rollup } from './plugins/rollup';
export { vite } from './plugins/vite';
export { loader, webpack } from './plugins/webpack';
export type { Site, Transformed, Warning } from './results';
export { transform } from './transform';
