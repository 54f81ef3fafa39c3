// The messages of `fromRule` and `toRule`. Users' values arrive here already printed.

export const invalidRule = (place: string, problem: string): string =>
  `The rule is invalid at ${place}. ${problem}`;

export const TOO_MANY_VALUES = 'A rule may hold 50,000 values at most.';
export const TOO_MANY_LEVELS =
  'A rule may be nested 100 levels deep at most, and cannot be circular.';
export const TOO_MUCH_TEXT =
  'The keys and strings of a rule may have 2,000,000 characters at most.';
export const TOO_MANY_NAMES = 'A rule may have 1,000 uses of $bind and holes of templates at most.';
export const notJson = (given: string): string =>
  `${given} is not JSON. To make a rule of a pattern, use toRule(pattern).`;

export const STRINGIFIED =
  'This is a matcher that went through JSON.stringify, which cannot be read back. Store toRule(pattern) instead.';
export const EMPTY_OBJECT =
  'An empty object would match nearly everything, and is what JSON.stringify makes of a regular expression. Store toRule(pattern) instead, or write { "$type": "object" }.';
export const CALLS_CODE =
  'A rule cannot call code. Test that part in your program, beside the rule.';
export const REGEX_IS_OFF =
  'A regular expression can take very long, so it needs fromRule(rule, { regex: true }). For a rule from a stranger, use $template, $startsWith, $endsWith or $includes.';
export const MISPLACED_REST = '$rest must be an item of a list, with no other key beside it.';
export const SECOND_REST = 'A list may hold one $rest at most.';
export const NO_OPERATOR_HERE =
  'An operator cannot stand here. For a key that starts with $, write $$ in its place.';

export const unknownOperator = (instead: string): string =>
  `There is no such operator. Use ${instead}. For a key that starts with $, write $$ in its place.`;
export const oneOf = (names: readonly string[]): string =>
  names.length > 1 ? `one of ${names.join(', ')}` : names[0];

/** The operators of MongoDB and its relatives, which people write from habit. */
export const INSTEAD_OF_OPERATOR: Readonly<Record<string, string>> = {
  $in: '$anyOf',
  $nin: '$noneOf',
  $ne: '$noneOf',
  $nor: '$noneOf',
  $elemMatch: '$contains',
  $all: '$allOf, with a $contains for each item',
  $size: 'the key "length"',
  $exists: '{ "$type": "any" } for a key that is present, or { "$optional": { "$type": "never" } }',
  $between: '$range',
  $like: '$template',
  $options: '{ "$regex": [source, flags] }',
  $set: '$anyOf or $setOf. $set is only for the data of $eq',
  $map: '$entries or $mapOf. $map is only for the data of $eq',
};

// What an operator needs. `wrongOperand` makes a sentence of each.

export const wrongOperand = (need: string, given: string): string =>
  `This must be ${need}, but is ${given}.`;
export const needsItems = (count: number): string => `a list of ${count} items`;
export const NEEDS_LIST = 'a list';
export const NEEDS_OBJECT = 'an object';
export const NEEDS_SCALAR = 'a single value, such as 1, "a" or { "$date": "2026-01-31" }';
export const NEEDS_PRIMITIVE = 'a primitive value';
export const NEEDS_DATE =
  'a date such as "2026-01-31", or a time with its zone such as "2026-01-31T12:00:00Z"';
export const NEEDS_DIGITS = 'a string of up to 1,000 digits';
export const NEEDS_NUMBER = '"NaN", "Infinity", "-Infinity" or "-0"';
export const NEEDS_TRUE = 'true';
export const NEEDS_EXCLUSIVE = '{ "exclusive": true } or { "exclusive": false }';
export const NEEDS_REGEX =
  'the source of a regular expression, or a list of its source and its flags';
export const NEEDS_REST = 'a rule for the list of remaining items, or [] for any items';

// Why `toRule` cannot write a part of a pattern.

export const cannotStore = (part: string, place: string, why: string): string =>
  `toRule() cannot store ${part} at ${place}. ${why}`;
export const IS_CODE =
  'A rule is data, so it holds no function, class or schema. Test that part in your program.';
export const IS_IDENTITY = 'It matches only that very object. To compare its contents, use eq().';
export const IS_SYMBOL = 'JSON has no symbols. Use a string.';
export const IS_HUGE = 'A bigint in a rule may have 1,000 digits at most.';
export const IS_NOT_DATA =
  'The data in a rule can be primitives, valid dates, plain objects, arrays without holes, Sets and Maps.';
export const IS_FOREIGN = 'Another copy of qo-match made it. Use the toRule() of that copy.';
