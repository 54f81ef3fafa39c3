// Has Jest run the specs through the compiler.
const { createTransformer } = require('ts-jest').default;
const { transform } = require('../../dist/compiler/index.cjs');
const { withTwinSites } = require('./twin-sites.cjs');

// Compiled code reads keys as hand-written code does. docs/compiler.md names this difference.
const NOT_FOR_COMPILED_CODE = /^test(?=\('a polluted Object\.prototype)/m;

/** The functions over iterables are no sites. */
const OF_BUILDERS = /builders[\\/](?!iterables)/;

/** Whether the top-level statement that holds a line expects an error. */
function expectsError(code, line) {
  const lines = code.split('\n');
  const isStart = text => /^\w/.test(text);
  const end = lines.findIndex((text, index) => index >= line && isStart(text));
  const statement = lines.slice(
    lines.slice(0, line).findLastIndex(isStart),
    end < 0 ? undefined : end,
  );
  return /toThrow|Error\b/.test(statement.join('\n'));
}

function compile(written, filename) {
  const source = OF_BUILDERS.test(filename) ? withTwinSites(written) : written;
  const { code, sites, warnings } = transform(source, { filename });
  // A pattern that is sure to throw gives a warning at its site. A fault of the compiler gives one that has no site.
  for (const { line, column, message } of warnings) {
    const hasSite = sites.some(site => site.line === line && site.column === column);
    if (!hasSite || !expectsError(source, line)) throw new Error(`${filename}:${line}: ${message}`);
  }
  if (OF_BUILDERS.test(filename) && sites.every(site => site.compiled === 'no'))
    throw new Error(`${filename} has no site that is compiled.`);
  return code.replace(NOT_FOR_COMPILED_CODE, 'test.skip');
}

exports.createTransformer = config => {
  const typescript = createTransformer(config);
  const before =
    method =>
    (code, filename, ...more) =>
      typescript[method](compile(code, filename), filename, ...more);
  return { process: before('process'), getCacheKey: before('getCacheKey') };
};
