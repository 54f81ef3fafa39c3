import { Any } from '../builders/constants';
import type { Handler } from '../compile/capture';
import { isRest } from '../matchers/direct';
import { toNode } from '../matchers/to-node';
import { needFunction, needHandler, refuse } from '../support/arguments';
import { MultipleElseClausesError, NoMatchError, NoMatchersProvidedError } from '../support/errors';
import type { Keyed } from '../support/kinds';

const ERROR_TAGS = new Set(['err', 'error']);

const itself: Handler = value => value;

const noMatch: Handler = value => {
  throw new NoMatchError(value);
};

/** The `m` that a `build` function is given. It reads the arguments; a subclass uses the clauses. */
export abstract class ClauseReader {
  otherwise: Handler | undefined;

  /** A clause of one pattern. */
  abstract addClause(pattern: unknown, handler: Handler, condition?: Handler): void;

  /** A clause of several patterns, read as `and`. */
  abstract addQuery(patterns: readonly unknown[], handler: Handler): void;

  when(...args: unknown[]): this {
    if (args.length === 2) this.addClause(args[0], needHandler(args[1]));
    else if (args.length === 1) this.addClause(args[0], itself);
    else if (args.length) this.addQuery(args, needHandler(args.pop()));
    else throw new NoMatchersProvidedError();
    return this;
  }

  whenIf(pattern: unknown, condition: unknown, handler: unknown): this {
    this.addClause(pattern, needHandler(handler), needFunction('whenIf()', condition));
    return this;
  }

  success(...args: unknown[]): this {
    return this.addTagged('ok', args);
  }

  failure(...args: unknown[]): this {
    return this.addTagged(ERROR_TAGS, args);
  }

  else(...args: unknown[]): this {
    if (this.otherwise)
      throw new MultipleElseClausesError(
        'A match has one else() or exhaustive(). Remove the other.',
      );
    this.otherwise = args.length ? needHandler(args[0]) : itself;
    return this;
  }

  exhaustive(): this {
    return this.else(noMatch);
  }

  addTagged(tag: unknown, args: unknown[]): this {
    const handler = needHandler(args.pop());
    if (args.length > 1) refuse('A clause', 'one pattern at most', args);
    // A rest() is no pattern for one value, and building it alone says so.
    if (isRest(args[0])) toNode(args[0]);
    this.addClause([tag, args.length ? args[0] : Any], function (value, bindings) {
      return handler.call(this, (value as Keyed)[1], bindings);
    });
    return this;
  }

  read(build: unknown): void {
    const outcome = needFunction('A match', build)(this);
    // Clauses added after an `await` would come too late to count.
    if (outcome instanceof Promise) refuse('A match', 'a synchronous function', build);
  }
}
