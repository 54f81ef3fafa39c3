// What `migrate` says of the code that it leaves: the cause, and what to do. `docs/codes.md` lists the
// codes. Users' code arrives here already quoted.

import { GaveUp, reasonsOf, type Catalogue } from './reasons';

const AGAIN = 'and run this again.';
const ONLY_5 = 'and migrate knows only version 5.';
const OWN_CLAUSE = 'Give each pattern its own clause.';

export const REASONS = {
  // The form of a site.
  'no-ending': () =>
    'The chain has no ending, and it could not be followed to all the code that continues it. Write caseOf(value).when(…) by hand, and change that code too.',
  'unusual-arguments': name =>
    `${name} has arguments that ts-pattern does not take. Check them, ${AGAIN}`,
  'type-arguments': name => `${name} has type arguments. Remove them, ${AGAIN}`,
  'unusual-is-matching': () =>
    '`isMatching` has type arguments, or is not given a pattern and one value at most. Write matches(pattern, value).',
  'lost-narrowing': code =>
    `${code} may be narrowed before this match, and TypeScript would forget that in the function that must be written around it. Put it in a constant before the match, ${AGAIN}`,
  'hidden-parameter': code =>
    `${code} reads more arguments than its type shows, and ts-pattern gave it those. Write an arrow function that passes what it should get.`,
  'handler-made-late': code =>
    `${code} makes a handler, and would now be evaluated only on a match. Put the handler in a constant, ${AGAIN}`,

  // A pattern that qo-match would read in another way.
  'unknown-value': code =>
    `${code} could be a function, an instance or a matcher of ts-pattern, which qo-match reads differently. If it is a primitive, declare its type ${AGAIN} Otherwise write same(…) for that very value, or isMatching(…) around a pattern of ts-pattern.`,
  'unknown-spread': code =>
    `It spreads ${code}, whose items are not known. Write anyOf(...list) if they are primitives.`,
  'unknown-key': code =>
    `The key ${code} is not known to be a string. If it is one, or a symbol, keep the object literal as it is.`,
  'unknown-boxed': code =>
    `${code} is not one of the known patterns of Boxed. Write it as an object literal.`,
  'no-equivalent': code =>
    `${code} has no equivalent. Write a predicate, or a subclass of Matcher.`,
  'bare-regex': code =>
    `ts-pattern does not test strings with ${code}, and qo-match does. Write P.string.regex(…) if you mean that.`,
  'sticky-regex': code =>
    `The sticky ${code} keeps its position from one test to the next in ts-pattern. Anchor it with ^.`,
  'constant-differs': code =>
    `${code} would match other values in qo-match. Write the pattern in place, ${AGAIN}`,
  'instance-as-shape': code =>
    `ts-pattern reads the instance ${code} as an object pattern, and qo-match does not. Write its keys as an object literal.`,
  'special-key': key =>
    `qo-match gives the key \`${key}\` another meaning, or does not see it on Object.prototype. Test it with a predicate.`,
  'method-in-pattern': code => `The pattern has the method ${code}. Write same(…) or a predicate.`,
  'spread-not-literal': code =>
    `It spreads ${code}, which does not stay an object literal. Write allOf(…) for the two.`,
  'nested-optional': () =>
    'An optional pattern is inside another, where only qo-match lets its key be absent. Write anyOf(undefined, …) for it.',
  'unchecked-argument': (code, fault) =>
    `${code} could be ${fault}, which qo-match refuses. Put it in a constant, ${AGAIN}`,
  'async-predicate': code =>
    `${code} gives a promise, which ts-pattern takes for true and qo-match refuses. Await the answer before the match.`,
  'array-hole': () => 'An array pattern has a hole. Write undefined or P._ there.',
  'array-spread': code =>
    `An array pattern spreads ${code}. Write its items in place, with one ...P.array(…) at most.`,
  'order-in-array': () =>
    'ts-pattern tests the end of an array before its `...` part, which a predicate could tell. Write rest(arrayOf(…)) if the order does not matter.',

  // A selection that `bind` cannot replace.
  'selection-in-choice': () =>
    `One of several patterns selects, so what the handler gets depends on which one matched. ${OWN_CLAUSE}`,
  'selection-in-conditional': () => `A choice between patterns holds a selection. ${OWN_CLAUSE}`,
  'selection-in-collection': name =>
    `The two libraries collect different lists from a selection in this P.${name}. Select the whole, and take it apart in the handler.`,
  'selection-in-not': () =>
    'A shared pattern that selects is inside P.not. Write that part without the selection.',
  'select-of-undefined': code =>
    `P.select matches everything while ${code} is undefined. Write bind(name, …) if you do not mean that.`,
  'mixed-selections': () => 'It has both an anonymous and a named selection. Name them all.',
  'inherited-selection': name =>
    `Every object has the key \`${name}\`. Give the selection another name.`,
  'repeated-selection': selection =>
    `${selection} appears twice. In ts-pattern the last one wins, and in qo-match they must be equal. Keep one.`,
  'leaking-selection': selection =>
    `${selection} keeps its value in ts-pattern even if its alternative misses. ${OWN_CLAUSE}`,
  'unknown-selection-name': code =>
    `The name ${code} of a selection is not known. Write it as a string.`,

  // A shared pattern moves together with all that use it, or not at all.
  'uses-staying-pattern': code => `It uses ${code}, which stays. Move the two together.`,
  'used-by-staying-code': place =>
    `This pattern is also used at ${place}, which stays. Move the two together.`,
  'may-be-used': place =>
    `This pattern is exported, and may reach ts-pattern at ${place}, through code that cannot be followed. Move that first, or move the two by hand.`,
  'unknown-users': () => 'The users of this pattern are not known. Move it by hand.',
  'exported-by-namespace': () =>
    `This pattern is exported by a namespace, whose users are not followed. Export it from the module, ${AGAIN}`,
  'calls-eval': () => 'The module calls eval, which could use this pattern. Move it by hand.',
  'type-of-other-patterns': (code, ours) =>
    `${code} is the type of patterns that are made elsewhere. Write ${ours}<…> once those have moved.`,

  // ts-pattern's error.
  'error-still-thrown': () =>
    'Matches of ts-pattern are left, which throw this error, and those of qo-match throw NoMatchError. Allow for both, or run this again once all have moved.',
  'error-of-both': () =>
    'The matches that have moved throw NoMatchError, whose `value` is the input. Catch that too.',
  'error-input-unknown': () =>
    "It is not known where the error's `input` is read. Write NoMatchError, and `value` for its `input`.",
  'error-input': () =>
    'This may read the `input` of a NonExhaustiveError. A NoMatchError has that as `value`.',
  'error-message': () =>
    'This expects the message of NonExhaustiveError. That of NoMatchError begins with "No clause matched".',
  'error-name': () =>
    'This expects the name NonExhaustiveError. The matches that have moved throw NoMatchError.',

  // Other uses of ts-pattern.
  'outside-a-site': code =>
    `${code} is outside a match or a constant, so it is not known what becomes of it. Move it by hand, with all that it reaches.`,
  'handed-on': () =>
    'ts-pattern is exported or passed on here, or loaded in a way that is not followed. Remove this once nothing needs it.',
  'unfollowed-import': code =>
    `This looks like a match, but ${code} could not be followed to ts-pattern. Install and build the project, or import it from ts-pattern here, ${AGAIN}`,
  'in-jsdoc': () =>
    `A JSDoc comment uses a type of ts-pattern, and comments are not rewritten. Write Infer, Narrowed, Pattern or NoMatchError of qo-match there, ${AGAIN}`,
  'in-markup': () =>
    `The markup uses ts-pattern, and is not rewritten. Move that into the script ${AGAIN}`,
  'import-in-markup': () =>
    'This import is not in a script that can be rewritten. Move it by hand.',

  // A whole file or package.
  'other-version': (file, version) =>
    `${file} has ts-pattern ${version}, ${ONLY_5} Upgrade it, ${AGAIN}`,
  'unsure-version': (file, range) =>
    `${file} asks for ts-pattern ${range}, ${ONLY_5} Install version 5, ${AGAIN}`,
  'broken-manifest': (file, cause) =>
    `${file} is not valid JSON, so the version of ts-pattern is not known: ${cause}. Fix it, ${AGAIN}`,
  'outside-the-paths': () => 'It lies outside the given paths. Name its file too.',
  'not-in-git': () => 'Git does not list its file. Name that too.',
  'read-only-file': () => `The file may not be written. Allow that, ${AGAIN}`,
  'unreadable-file': cause => `The file cannot be read: ${cause}. Allow that, ${AGAIN}`,
  'unparsable-file': cause => `The file cannot be parsed: ${cause}. Fix it, ${AGAIN}`,
  'large-file': () => 'The file is too large to read.',
  'other-language': () =>
    'Only JavaScript, TypeScript and the scripts of Vue, Svelte and Astro files are rewritten. Move this one by hand.',
  'internal-error': cause =>
    `qo-match has a bug that this code runs into: ${cause}. Move it by hand.`,
} satisfies Catalogue;

export const reason = reasonsOf(REASONS);

/** Leaves the site or the pattern that is being converted as it is. */
export function refuse<Code extends keyof typeof REASONS>(
  code: Code,
  ...details: Parameters<(typeof REASONS)[Code]>
): never {
  throw new GaveUp(reason(code, ...details));
}

/** What `migrate` takes on trust. Each heads a list of names or lines. */
export const ASSUMPTIONS = {
  'taken-for-constant':
    'These names are assumed to be enums or constants, since their values could not be read. If one is a function, wrap it in same(…)',
  'taken-for-guard':
    'These functions are assumed to be guards because of their names, since their declarations could not be read',
  'one-argument':
    'These functions are assumed to read only their first argument, since their declarations could not be read. The second is now an object of bindings',
  'no-promise':
    'These functions are assumed to give no promise. ts-pattern took a promise for true, and qo-match throws for it',
  'types-hold':
    'These matches are assumed to get only values of their types. For -0, or for a string or a function in place of an object, exhaustive() threw, and a clause may now match',
};

/** What to do after a run. */
export const ADVICE = {
  unknownVersion: files =>
    `For ${files}, ts-pattern is neither installed nor in a package.json, so it was taken to be version 5.`,
  published: manifest =>
    `The package of ${manifest} is not private, and exported patterns in it have moved. If it publishes them, its users must move too.`,
  install: manifests => `Install qo-match as a dependency in ${manifests}.`,
  stillImported: files => `Keep ts-pattern: it is still imported by ${files}.`,
  unreadable: files => `Keep ts-pattern for now: ${files} could not be read.`,
  importedByUnlisted: files =>
    `Keep ts-pattern for now: it is still imported by ${files}, which git does not list. Build again what is built, and name the others to migrate.`,
  canRemove: () => 'Nothing imports ts-pattern any more, so you can remove it.',
  neverImported: () => 'Nothing imports ts-pattern here.',
  runChecks: () => 'Then run your formatter, your type checker and your tests.',
} satisfies Catalogue;
