import { detached } from '../support/arguments';

const RUN = /* @__PURE__ */ Symbol('run');

export type Run = (value: unknown) => unknown;

/** A function with the methods of a `PatternMatch`. Compiled code uses this, which needs no planner. */
export class ReadyMatch {
  declare readonly [RUN]: Run;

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
