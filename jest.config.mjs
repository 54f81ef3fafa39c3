// The type tests run the compilers themselves, so ts-jest only has to strip the types.
const tsconfig = {
  module: 'commonjs',
  target: 'ES2022',
  isolatedModules: true,
  esModuleInterop: true,
};

const project = (displayName, entry, testMatch) => ({
  displayName,
  testEnvironment: '<rootDir>/spec/helpers/environment.mjs',
  testMatch: testMatch.map(glob => glob.replace(/^!?/, '$&<rootDir>/spec/')),
  moduleNameMapper: { '^qo-match$': `<rootDir>/${entry}` },
  modulePathIgnorePatterns: ['<rootDir>/.scratch'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig, diagnostics: false }] },
});

const PUBLIC = ['*.spec.ts', '{builders,clauses,interop,matchers,pattern}/*.spec.ts'];

export default {
  testTimeout: 180_000,
  projects: [
    project('source', 'lib/index.ts', [...PUBLIC, '{plan,support}/*.spec.ts']),
    project('build', 'dist/index.cjs', PUBLIC),
    project('tools', 'dist/index.cjs', ['{docs,package,types}/*.spec.ts']),
  ],
};
