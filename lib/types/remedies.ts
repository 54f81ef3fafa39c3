// Advice for compile errors that TypeScript words itself.

/**
 * For a matcher that is given where a function belongs. That error prints the type behind an alias,
 * and hover texts do not, so this stands there as a type argument that nothing reads. A call signature
 * would show it too, but would make `typeof matcher === 'function'` narrow wrongly.
 */
export type UseAsFunction = 'Pass its toFunction(), or use matches(pattern).';

/** The same for a match, which `matches` does not replace. */
export type UseToFunction = 'Pass its toFunction().';

/** For `match(value)`, as ts-pattern has it. */
export type UseCaseOf =
  'To match a value at once, write caseOf(value, m => m.when(…)) or caseOf(value).when(…).';

/** For a name that is bound in an array whose positions the types have lost. */
export type DeclareAsConst =
  'To use a name that is bound in an array, declare the pattern as const.';

/** For `Clauses` in `matchAll`, where it would hide from a handler what earlier clauses matched. */
export type UseAllClauses =
  'Pass a function. To annotate its m, write AllClauses<Input>, and not Clauses<Input>.';
