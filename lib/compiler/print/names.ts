// Names the compiler's variables and imports, so that none is a name that the module uses.

import type { Scopes } from '../../source/syntax/scopes';
import { isVariableName } from '../../source/syntax/words';
import type { Helper, Variable } from '../lower/code';

/** These are no reserved words, but CommonJS, JSX or the compiled code may need them. */
const NEEDED = /^(async|of|exports|module|require|h|__proto__)$/;

export class Names {
  /** The helpers that were asked for, each with its name here. */
  readonly helpers = new Map<Helper, string>();
  readonly #names = new Map<Variable, string>();
  /** The names that are in scope, oldest first. */
  readonly #taken = new Set<string>();
  /** The names that a helper has, or may yet get. */
  readonly #helperNames: Set<string>;

  constructor(
    private readonly scopes: Scopes,
    helpers: readonly string[],
  ) {
    this.#helperNames = new Set(helpers);
  }

  of(variable: Variable): string {
    return this.#names.get(variable) ?? this.declare(variable);
  }

  /** Gives a variable a new name each time, since a test that is written twice declares it twice. */
  declare(variable: Variable): string {
    const { hint } = variable;
    // A leading `$` means something to Svelte, and a capital to JSX.
    const stem = /^[a-z_][\w$]*$/i.test(hint) ? hint[0].toLowerCase() + hint.slice(1, 40) : 'field';
    const name = this.#free(
      !isVariableName(stem) || NEEDED.test(stem) || this.#helperNames.has(stem)
        ? `${stem}Value`
        : stem,
    );
    this.#names.set(variable, name);
    this.#taken.add(name);
    return name;
  }

  ofHelper(helper: Helper): string {
    if (!this.helpers.has(helper)) {
      const name = this.scopes.hasName(helper) ? this.#free(`${helper}OfQo`) : helper;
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
      if (!this.#taken.has(name) && !this.#helperNames.has(name) && !this.scopes.hasName(name))
        return name;
    }
  }
}
