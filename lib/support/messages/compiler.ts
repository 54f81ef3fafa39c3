// What the compiler and its report say. `docs/codes.md` lists the codes.

import { GaveUp, reasonsOf, type Catalogue } from './reasons';

export const REASONS = {
  // Why a site is compiled only in part.
  'unknown-part': part => `The library checks \`${part}\` at run time`,
  'large-pattern': limit => `A pattern has more than ${limit} parts`,
  'unplaced-name': () =>
    'A name is bound twice, in a list of items or in an alternative, or is a key of Object.prototype',

  // Why a site is not compiled.
  ignored: () => 'A qo-match-ignore comment asks for that',
  'faster-uncompiled': part =>
    `The match is built once and \`${part}\` is not known until then, so the library runs it faster`,
  'many-cases': () =>
    'The match is built once and has a spread list or very many cases, which the library looks up faster',
  explained: () => 'This module may pass the match to explain(), which needs its patterns',
  'invalid-pattern': message => message,
  'not-a-chain': () => 'Its clauses are not one chain in an arrow function',
  'open-chain': () => 'The chain has no ending here, so other code may continue it',
  'unknown-table': part =>
    `cases() is compiled only if its key and each handler's name are written out or are constants of one type, and \`${part}\` is not`,
  'unknown-method': name => `${name}() is not a clause`,
  'unusual-arguments': name => `${name}() has spread arguments, or too few or too many`,
  'uses-parameter': name =>
    `A clause uses \`${name}\`, the parameter that the clauses are added to`,
  'await-in-pattern': () => 'An argument holds await or yield',
  'in-decorator': () => 'It is a decorator',
  'in-namespace': () => 'It is inside a namespace, where a name may mean something else',
  'in-template': () =>
    'It is in the markup of a component, or its function is imported automatically. Write it in a script, with an import',
  'unfollowed-import': () => "It may be qo-match's, but its import cannot be followed",
  'untrusted-import': name =>
    `\`${name}\` comes through another module, and trustConstants is false`,
  'other-copy': name =>
    `\`${name}\` comes through another package, which has another copy of qo-match`,
  'optional-import': () =>
    'The module can do without qo-match, since it requires it in a try block',
  'calls-eval': () => 'The module calls eval, which could reach any name',
  'not-strict': () => 'Without "use strict", a name in the module may mean something else',
  coverage: () => 'Coverage is being measured, and would count the compiled code differently',
  'unreadable-module': cause => `The module is left as it is: ${cause}`,

  // A warning about code that is not a site.
  'explained-import': name =>
    `explain() will throw if \`${name}\` is compiled, since that removes its patterns. Put // qo-match-ignore on the line before its match(…)`,

  // What keeps the library in a bundle.
  'used-at-run-time': name => `\`${name}\` is used at run time`,
  'exported-use': (name, exported) => `\`${name}\` stays if \`${exported}\` is used at run time`,
  'whole-package': () => 'The code uses the package as a whole, so a bundler cannot drop any of it',
  'excluded-file': () => 'The file is excluded',
  'unreadable-file': () => 'The file cannot be read',
  'needs-a-build': () =>
    "Only a build, with the plugin's report option, can tell what becomes of this file",
  'changed-before': () => 'Another tool has changed the module before Babel was given it',
  'loaded-by-another': () => 'Another plugin loads the file. List ours before it',
  'imported-later': () =>
    'Another plugin adds an import of the package, after the compiler has run',
  'old-bun': () => 'Bun before 1.5 lets a plugin compile only ES modules',
} satisfies Catalogue;

export const reason = reasonsOf(REASONS);

/** Leaves the site that is being read as it is. */
export function leaveSite<Code extends keyof typeof REASONS>(
  code: Code,
  ...details: Parameters<(typeof REASONS)[Code]>
): never {
  throw new GaveUp(reason(code, ...details));
}

export const MAYBE_FLOW =
  'This is a call with type arguments to Flow and TypeScript, and a comparison to JavaScript. If it is Flow, begin the file with // @flow.';
export const NOT_COUNTED_IN_CACHE =
  'Files that the host took from its cache, or gave to another process, are not counted.';
export const NOT_COUNTED_IN_NUXT =
  'Nuxt builds its server routes without Vite, so they are not counted, and they keep the library unless Nitro has the plugin of qo-match/rollup.';
export const NEEDS_CODE = 'transform() needs the code as a string.';
export const wrongOptions = (given: string): string =>
  `qo-match takes the options include and exclude (globs or regexes), and report and trustConstants (booleans), but got ${given}.`;
export const KEPT_BY_SITES = 'The matches that are not compiled keep the library in the bundle.';
export const KEPT_BY_NOTHING = 'Nothing keeps the library in the bundle.';
export const KEPT_BY_THESE = 'These keep the library, or part of it, in the bundle:';
