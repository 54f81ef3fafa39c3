// The messages of the library and of compiled code. Each is an export of its own, so that a bundle holds
// only those that it can give. Users' values arrive here already printed.

// A pattern that cannot be used. `place` says where in the pattern the mistake is.

export const tooDeepPattern = (place: string): string =>
  `The pattern is circular or nested deeper than 256 at ${place}. Use lazy() for recursion.`;
export const misplacedRest = (place: string): string =>
  `rest() stands outside a list at ${place}. Put it in one, as in [first, rest()].`;
export const secondRest = (place: string): string =>
  `A list has a second rest() at ${place}. Keep only one.`;
export const uncalledBuilder = (name: string, place: string): string =>
  `The builder ${name} is not called at ${place}. Write ${name}(…).`;
export const effectSchema = (place: string): string =>
  `The Effect schema at ${place} is not a pattern by itself. Wrap it in Schema.toStandardSchemaV1().`;
export const generator = (place: string): string =>
  `The generator function at ${place} cannot be a predicate. Use same() to match that very function.`;
export const tsPatternMatcher = (place: string): string =>
  `A matcher of ts-pattern stands at ${place}. Write String for P.string, Any for P._, anyOf for P.union and bind for P.select. Or keep it, as isMatching(pattern).`;
export const matcherInInstance = (type: string, fields: string, place: string): string =>
  `An instance holds a matcher at ${place}. Write allOf(${type}, ${fields}), or same() to match that very object.`;
export const matcherInSet = (place: string): string =>
  `A Set holds a matcher at ${place}. Its members are plain values. Write anyOf(...members).`;
export const uselessBind = (name: string, around: string): string =>
  `bind(${name}) can bind nothing inside ${around}. Move it outside.`;
export const constructorAsPredicate = (name: string): string =>
  `${name} is a constructor. Use instanceOf() for it, or satisfies() to call it.`;
export const boundByTwoCopies = (name: string): string =>
  `Two copies of qo-match bind ${name}. Rename one.`;
export const openBrace = (template: string): string =>
  `The template ${template} has a brace that is never closed. For the character itself, write {{.`;
export const touchingHoles = (template: string): string =>
  `Two holes touch in the template ${template}. Put some text between them.`;
export const unknownHole = (kind: string, template: string): string =>
  `${kind} is not a kind of hole, in the template ${template}. Use segment, int or number.`;
export const unknownGroup = (name: string, regex: string): string =>
  `groups() tests ${name}, but ${regex} has no group of that name.`;
export const NO_PATTERN = 'No pattern was given. Pass one, or Any to match everything.';

// What a function needs of its arguments. `wrongArgument` ends each of these sentences.

export const wrongArgument = (need: string, given: string): string => `${need}, but got ${given}.`;
export const needsFunction = (who: string): string => `${who} needs a function`;
export const needsHandler = (who: string): string => `${who} needs a function as its last argument`;
export const needsKey = (who: string): string => `${who} needs a key`;
export const needsString = (who: string): string => `${who} needs a string`;
export const needsStrings = (who: string): string => `${who} needs strings`;
export const needsIterable = (who: string): string => `${who} needs an iterable`;
export const needsObjectLiteral = (who: string): string => `${who} needs an object literal`;
export const needsOnePattern = (who: string): string => `${who} needs one pattern at most`;
export const needsOneValue = (who: string): string =>
  `${who} needs a pattern, and one value at most`;
export const needsPatternAndValue = (who: string): string => `${who} needs a pattern and a value`;
export const needsFlag = (who: string, flag: string): string => `${who} needs { ${flag}: boolean }`;
export const needsBound = (who: string): string =>
  `${who} needs a number, bigint, string or valid date`;
export const NEEDS_NAME = 'bind() needs a string as the name';
export const NEEDS_ENTRIES = 'entries() needs an object literal or a Map';
export const NEEDS_CLASS = 'instanceOf() needs a class';
export const NEEDS_TWO_PATTERNS = 'xor() needs two patterns';
export const NEEDS_RANGE = 'range() needs two bounds of one kind, the lower first';
export const NEEDS_REGEX = 'groups() needs a RegExp';
export const NEEDS_PATH = 'dig() needs a path such as "a.b" or ["a", "b"]';
export const NEEDS_CONDITION = 'whenIf() needs a condition, not a builder';
export const NEEDS_MODE = 'A query needs "and", "or" or "not"';
export const NEEDS_PATTERNS = 'ArrayMatcher needs an array of patterns';
export const NEEDS_GUARDS = 'PatternMatch needs an array of guard()';
export const NEEDS_SYNCHRONOUS = 'A match needs a synchronous function';
export const NEEDS_TREE_AND_PATTERN = 'search() needs a tree and a pattern';
export const NEEDS_SEARCH_OPTIONS = 'search() needs { skip: pattern } as its options';
export const NEEDS_TABLE = 'cases() needs an object of handlers as its last argument';
export const NEEDS_CLAUSES =
  'caseOf() needs a function after the value, as in caseOf(value, m => m.when(…))';

// A match or a method that is used in the wrong way.

export const TWO_ENDINGS = 'A match has one else(), exhaustive() or cases(). Remove the other.';
export const CLAUSE_AFTER_CASES = 'cases() ends a match. Move this clause before it.';
export const MATCH_WITHOUT_PATTERNS =
  'explain() cannot see the patterns of this match, because it was compiled or comes from an older qo-match. Put // qo-match-ignore on the line before its match(…).';
export const valueForMatch = (given: string): string =>
  `match() needs one function, as in match(m => m.when(…)), but got ${given}. To match a value at once, write caseOf(value).when(…) or caseOf(value, m => m.when(…)).`;
export const uncalledClause = (name: string): string =>
  `m.${name} is not called. Write ${name}(…).`;
export const detachedMethod = (name: string): string =>
  `${name}() was called without its object. Pass toFunction() instead.`;
export const detachedClause = (name: string): string =>
  `${name}() was called without its object. Write m.${name}(…).`;
export const tsPatternMethod = (name: string): string =>
  `m.${name}() is ts-pattern's method. ${INSTEAD_OF_METHOD[name]}, or run npx qo-match migrate.`;
export const INSTEAD_OF_METHOD: Readonly<Record<PropertyKey, string>> = {
  with: 'Write m.when(…), or m.whenAny(…) for alternatives, or m.whenIf(…) for a guard',
  otherwise: 'Write m.else(…)',
  run: 'Write m.exhaustive()',
  returnType: 'Write m.returns<T>()',
  narrow: 'Leave it out',
};

// What can go wrong while a value is tested.

export const noMatch = (value: string): string =>
  `No clause matched ${value}. Add one for it, or end with else().`;
export const gavePromise = (source: string): string =>
  `${source} gave a promise. Await it first, or in the handler.`;
export const schemaGavePromise = (schema: string): string =>
  `${schema} gave a promise. It is async, or a refinement in it threw. Validate before matching; for a class, use instanceOf().`;
export const circularTree = (place: string): string =>
  `rewrite() cannot copy a circular tree: the value at ${place} is one of its own parents. Remove that link, or make it non-enumerable.`;
export const cannotCopy = (type: string, place: string): string =>
  `rewrite() cannot copy the ${type} at ${place}, to change a property of it. Replace it as a whole instead.`;
export const TOO_DEEP_DATA =
  'The data is circular or too deep to follow (1,000 levels at most). Test it with a predicate instead.';

// The parts of what `explain`, `assertMatch` and `toSchema` say of a mismatch.

export const mismatch = (pattern: string, found: string): string => `expected ${pattern}, ${found}`;
export const got = (value: string): string => `got ${value}`;
export const conditionHolds = (condition: string): string => `a value that passes ${condition}`;
export const KEY_IS_ABSENT = 'but the key is absent';
export const SCHEMA_OBJECTS = 'which finds a fault here';
export const DOES_NOT_MATCH = 'The value does not match:';
export const MORE_MISMATCHES = '… explain() lists more';
export const FAILURES = {
  threw: 'but testing it threw an error',
  tooDeep: 'but the data is nested too deeply',
  promised: 'but that is async, or a refinement in it threw',
};
