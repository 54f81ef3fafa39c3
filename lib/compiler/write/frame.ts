// The names and variables of one compiled site.

import type { Site } from '../read/site';
import type { ModuleWriter } from './module-writer';

export class Frame {
  readonly site: Site;
  readonly module: ModuleWriter;
  readonly prefix: string;
  /** Its patterns are evaluated once, and it is called many times. */
  readonly isReusable: boolean;
  /** The variables that hold the value, and the handlers' `this`. */
  readonly subject: string;
  readonly self: string;
  usesSelf = false;
  /** Statements that run when a reusable site is built. */
  setup = '';
  readonly #variables: string[] = [];
  #nameCount = 0;

  constructor(site: Site, index: number, module: ModuleWriter) {
    this.site = site;
    this.module = module;
    this.prefix = `${module.prefix}${index}`;
    this.isReusable = site.gives !== 'result';
    this.subject = `${this.prefix}v`;
    this.self = `${this.prefix}s`;
  }

  name(kind: string): string {
    return `${this.prefix}${kind}${this.#nameCount++}`;
  }

  /** A new variable, which lives for one call. */
  variable(kind: string): string {
    this.#variables.push(this.name(kind));
    return this.#variables.at(-1)!;
  }

  /** A name for what is worked out along with the patterns. */
  slot(kind: string): string {
    return this.isReusable ? this.name(kind) : this.variable(kind);
  }

  /** The statement that fills a slot. To an engine, a `const` in a closure is as good as a literal. */
  fill(slot: string, value: string): string {
    return `${this.isReusable ? 'const ' : ''}${slot}=${value};`;
  }

  declaration(): string {
    return this.#variables.length ? `var ${this.#variables.join()};` : '';
  }

  global(name: string): string {
    return this.module.global(name, this.site.path.scope);
  }
}
