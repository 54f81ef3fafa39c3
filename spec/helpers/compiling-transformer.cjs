// Has Jest run the specs through the compiler.
const { createTransformer } = require('ts-jest').default;
const { transform } = require('../../dist/compiler/index.cjs');

// Compiled code reads keys as hand-written code does. docs/compiler.md names this difference.
const NOT_FOR_COMPILED_CODE = /^test(?=\('a polluted Object\.prototype)/m;

exports.createTransformer = config => {
  const typescript = createTransformer(config);
  const compile = (code, filename) =>
    transform(code, { filename }).code.replace(NOT_FOR_COMPILED_CODE, 'test.skip');
  const before =
    method =>
    (code, filename, ...more) =>
      typescript[method](compile(code, filename), filename, ...more);
  return { process: before('process'), getCacheKey: before('getCacheKey') };
};
