// One enum, as each tool writes it out.

import { transformSync } from 'esbuild';
import ts from 'typescript';

export const ENUM = "export enum Kind { Ok = 'ok', One = 1, Two, Minus = -1, Both = One | Two }";

const MEMBERS = `Kind["Ok"] = "ok"; Kind[Kind["One"] = 1] = "One"; Kind[Kind["Two"] = 2] = "Two";
  Kind[Kind["Minus"] = -1] = "Minus"; Kind[Kind["Both"] = 3] = "Both";`;
const CALL = `/*#__PURE__*/ function (Kind) { ${MEMBERS} return Kind; }({})`;

export const byTsc = (code, module) =>
  ts.transpileModule(code, { compilerOptions: { module, target: 'es2022' } }).outputText;
const byEsbuild = options => transformSync(ENUM, { loader: 'ts', ...options }).code;

export const AS_MODULES = {
  tsc: byTsc(ENUM, 'esnext'),
  esbuild: byEsbuild({}),
  'esbuild, minified': byEsbuild({ minifySyntax: true, minifyWhitespace: true }),
  Babel: `export let Kind = ${CALL};`,
  SWC: `export var Kind = ${CALL};`,
};

export const AS_COMMONJS = {
  tsc: byTsc(ENUM, 'commonjs'),
  'an older tsc': `var Kind; (function (Kind) { ${MEMBERS} })(Kind = exports.Kind || (exports.Kind = {}));`,
  esbuild: byEsbuild({ format: 'cjs' }),
  Babel: `exports.Kind = void 0; let Kind = exports.Kind = ${CALL};`,
  SWC: `Object.defineProperty(exports, "Kind", { enumerable: true, get: function() { return Kind; } }); var Kind = ${CALL};`,
};
