// Format 1 of stored rules, as a type. `rule.schema.json` says the same to other programs.

type TypeName =
  | 'string'
  | 'number'
  | 'integer'
  | 'finite'
  | 'boolean'
  | 'bigint'
  | 'symbol'
  | 'function'
  | 'array'
  | 'object'
  | 'nil'
  | 'any'
  | 'never';

/** The spellings of the values that JSON lacks. */
interface Spellings {
  /** A date in ISO 8601, as `2026-01-31` or `2026-01-31T12:00:00Z`. */
  readonly $date?: string;
  /** The digits of a bigint. */
  readonly $bigint?: string;
  readonly $number?: 'NaN' | 'Infinity' | '-Infinity' | '-0';
  readonly $undefined?: true;
}

type Bound = number | string | (Spellings & RuleKeys);
type Key = string | number;
type Regex = string | readonly [source: string, flags: string];
type Two = readonly [Rule, Rule];

/** Any other key is a key of the value. */
interface RuleKeys {
  readonly [key: string]: Rule | undefined;
}

interface RuleObject extends RuleKeys, Spellings {
  readonly $type?: TypeName;
  readonly $allOf?: Rule;
  readonly $anyOf?: Rule;
  readonly $noneOf?: Rule;
  readonly $nand?: Rule;
  readonly $xor?: Two;
  readonly $and?: Rule;
  readonly $or?: Rule;
  readonly $not?: Rule;
  readonly $eq?: Rule;
  readonly $same?: Bound | boolean | null;
  readonly $gt?: Bound;
  readonly $gte?: Bound;
  readonly $lt?: Bound;
  readonly $lte?: Bound;
  readonly $range?:
    readonly [Bound, Bound] | readonly [Bound, Bound, { readonly exclusive: boolean }];
  readonly $startsWith?: string;
  readonly $endsWith?: string;
  readonly $includes?: string;
  readonly $template?: string;
  readonly $regex?: Regex;
  readonly $groups?: readonly [Regex, Rule];
  readonly $arrayOf?: Rule;
  readonly $setOf?: Rule;
  readonly $contains?: Rule;
  readonly $mapOf?: Two;
  readonly $recordOf?: Two;
  readonly $entries?: RuleKeys | readonly Two[];
  readonly $optional?: Rule;
  readonly $exact?: RuleKeys;
  readonly $rest?: RuleObject | readonly Rule[];
  readonly $dig?: readonly [path: string | readonly Key[], Rule];
  readonly $bind?: string | readonly [name: string, Rule];
  readonly $can?: Key | readonly Key[];
  readonly $quiet?: Rule;
  readonly $rescue?: Two;
}

/**
 * A pattern as JSON. A key that starts with `$` is an operator, which is named after a builder.
 * @example
 * const bigOrder: Rule = { total: { $gte: 100 }, country: { $anyOf: ['de', 'fr'] } };
 */
export type Rule = null | boolean | number | string | readonly Rule[] | RuleObject;
