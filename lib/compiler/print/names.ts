// Names the compiler's variables and imports, so that none is a name that the module uses.

import type { Scopes } from '../../source/syntax/scopes';
import type { Helper, Variable } from '../lower/code';

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in instanceof interface let module
  new null of package private protected public require return static super switch this throw true try typeof
  undefined var void while with yield Array Object Number NaN Infinity React Fragment h __proto__`.split(
    /\s+/,
  ),
);

export class Names {
  /** The helpers that were asked for, each with its name here. */
  readonly helpers = new Map<Helper, string>();
  readonly #scopes: Scopes;
  readonly #names = new Map<Variable, string>();
  /** Those in sight, oldest first. */
  readonly #taken = new Set<string>();
  /** The names that a helper has, or may yet get. */
  readonly #helperNames: Set<string>;

  constructor(scopes: Scopes, helpers: readonly string[]) {
    this.#scopes = scopes;
    this.#helperNames = new Set(helpers);
  }

  of(variable: Variable): string {
    return this.#names.get(variable) ?? this.declare(variable);
  }

  /** A test that is written twice declares its variables twice. */
  declare(variable: Variable): string {
    const { hint } = variable;
    // A leading `$` means something to Svelte, and a capital to JSX.
    const stem = /^[a-z_][\w$]*$/i.test(hint) ? hint[0].toLowerCase() + hint.slice(1, 40) : 'field';
    const name = this.#free(
      RESERVED.has(stem) || this.#helperNames.has(stem) ? `${stem}Value` : stem,
    );
    this.#names.set(variable, name);
    this.#taken.add(name);
    return name;
  }

  ofHelper(helper: Helper): string {
    if (!this.helpers.has(helper)) {
      const name = this.#scopes.hasName(helper) ? this.#free(`${helper}OfQo`) : helper;
      this.helpers.set(helper, name);
      this.#helperNames.add(name);
    }
    return this.helpers.get(helper)!;
  }

  /** The names that are declared meanwhile are free again afterwards. */
  inBlock<Result>(print: () => Result): Result {
    const count = this.#taken.size;
    const result = print();
    if (this.#taken.size > count)
      for (const name of [...this.#taken].slice(count)) this.#taken.delete(name);
    return result;
  }

  #free(stem: string): string {
    for (let count = 1; ; count++) {
      const name = count === 1 ? stem : stem + count;
      if (!this.#taken.has(name) && !this.#helperNames.has(name) && !this.#scopes.hasName(name))
        return name;
    }
  }
}
