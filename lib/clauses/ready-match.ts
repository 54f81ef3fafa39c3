import { detached } from '../support/arguments';

const RUN = /* @__PURE__ */ Symbol('run');

export type Run = (value: unknown) => unknown;

/** A function with the methods of a `PatternMatch`. Compiled code uses this, which needs no planner. */
export class ReadyMatch {
  declare readonly [RUN]: Run;

  /** Users know it only by this name. A getter, unlike a field, lets a bundler drop the class. */
  static get name(): string {
    return 'PatternMatch';
  }

  constructor(run: Run) {
    this[RUN] = run;
  }

  call(this: ReadyMatch | undefined, value: unknown): unknown {
    return (this?.[RUN] ?? detached('call'))(value);
  }

  toFunction(this: ReadyMatch | undefined): Run {
    return this?.[RUN] ?? detached('toFunction');
  }
}
