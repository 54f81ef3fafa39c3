// The specs of the library and the compiler, on the source, without a build or the slowest.
import whole from './jest.config.mjs';

export default {
  maxWorkers: '100%',
  testMatch: [
    '<rootDir>/spec/{,builders/,clauses/,compiler/,interop/,matchers/,pattern/,plan/,rules/,support/,trees/}*.spec.ts',
  ],
  testPathIgnorePatterns: [
    'properties',
    'every-way',
    'eq-values',
    'depth',
    'real-code',
    'contexts',
    'linking',
    // These load a plugin, and so need the build.
    'compiler/imports',
    'compiler/babel',
    'replaced-modules',
    'built-modules',
  ],
  modulePathIgnorePatterns: ['<rootDir>/.scratch', '<rootDir>/spec/runtimes'],
  moduleNameMapper: {
    '^qo-match$': '<rootDir>/lib/index.ts',
    '^qo-match/(compiler|runtime)$': '<rootDir>/lib/$1/index.ts',
  },
  transform: whole.projects[0].transform,
};
