// The type tests run the compilers themselves, so ts-jest only has to strip the types.
const tsconfig = {
  module: 'commonjs',
  target: 'ES2022',
  isolatedModules: true,
  esModuleInterop: true,
};

const project = (displayName, entry, testMatch, transformer = 'ts-jest') => ({
  displayName,
  testEnvironment: '<rootDir>/spec/helpers/environment.mjs',
  testMatch: testMatch.map(glob => glob.replace(/^!?/, '$&<rootDir>/spec/')),
  moduleNameMapper: { '^qo-match$': `<rootDir>/${entry}` },
  modulePathIgnorePatterns: [
    '<rootDir>/.scratch',
    '<rootDir>/spec/runtimes',
    '<rootDir>/spec/hosts',
  ],
  transform: { '\\.ts$': [transformer, { tsconfig, diagnostics: false }] },
});

const PUBLIC = ['*.spec.ts', '{builders,clauses,interop,matchers,pattern,rules,trees}/*.spec.ts'];

export default {
  testTimeout: 180_000,
  projects: [
    project('source', 'lib/index.ts', [...PUBLIC, '{plan,support}/*.spec.ts']),
    project('build', 'dist/index.cjs', PUBLIC),
    project(
      'compiled',
      'dist/index.cjs',
      PUBLIC,
      '<rootDir>/spec/helpers/compiling-transformer.cjs',
    ),
    project('tools', 'dist/index.cjs', ['{cli,compiler,docs,eslint,package,types}/*.spec.ts']),
  ],
};
