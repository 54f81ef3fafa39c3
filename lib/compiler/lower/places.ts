// Reads places in the value.

import type { TemplateStep } from '../../pattern/node';
import type { Place, Step } from '../../plan/place';
import { NO_ARRAY } from '../../plan/place';
import * as js from './build';
import type { Expression, Statement } from './code';
import type { ModuleFrame } from './frame';
import { readerOf } from './template';

const ORDINALS = ['first', 'second', 'third', 'fourth'];

function hintOf(step: Step): string {
  if ('key' in step) return String(step.key);
  if (step.kind === 'derived') return 'holes';
  if (step.kind !== 'index') return step.kind === 'slice' ? 'rest' : 'length';
  return step.index === -1 ? 'last' : (ORDINALS[step.index] ?? 'item');
}

/** Tracks which places have been read at one point in the code. An inner one also knows what its outer ones do. */
export class Reads {
  readonly #values = new Map<Place, Expression>();
  /** The places that hold neither `null` nor `undefined`, and so need no `?.`. */
  readonly #filled = new Set<Place>();
  /** Without variables, a place is read again for each use. That takes tests without effects. */
  readonly #hasVariables: boolean;
  #declarations: Statement[] = [];

  private constructor(
    private readonly outer: Reads | undefined,
    hasVariables: boolean,
    private readonly module: ModuleFrame,
  ) {
    this.#hasVariables = hasVariables;
  }

  static of(root: Place, value: Expression, hasVariables: boolean, module: ModuleFrame): Reads {
    const reads = new Reads(undefined, hasVariables, module);
    reads.#values.set(root, value);
    return reads;
  }

  inner(): Reads {
    return new Reads(this, this.#hasVariables, this.module);
  }

  /** An expression for the value at a place. If that is a new variable, `takeDeclarations` declares it. */
  hold(place: Place): Expression {
    const known = this.#valueOf(place);
    if (known) return known;
    const value = this.#access(place);
    if (!this.#hasVariables) return value;
    const holder = js.variable(hintOf(place.step!));
    this.#declarations.push(js.declare(holder, value));
    this.#values.set(place, holder);
    return holder;
  }

  /** One use of the place's value. */
  read(place: Place): Expression {
    return js.use(this.hold(place));
  }

  /** The same for a last use, which needs no variable. */
  readOnce(place: Place): Expression {
    const known = this.#valueOf(place);
    return known ? js.use(known) : this.#access(place);
  }

  /** A variable for any other value, which is evaluated before the test that is being lowered. */
  keep(hint: string, value: Expression): Expression {
    const holder = js.pin(js.variable(hint));
    this.#declarations.push(js.declare(holder, value));
    return holder;
  }

  takeDeclarations(): Statement[] {
    return this.#declarations.splice(0);
  }

  /** Notes that a place is neither `null` nor `undefined`, and so none above it is. */
  noteFilled(place: Place | undefined): void {
    for (let at = place; at; at = at.parent) this.#filled.add(at);
  }

  isFilled(place: Place): boolean {
    return this.#filled.has(place) || !!this.outer?.isFilled(place);
  }

  #valueOf(place: Place): Expression | undefined {
    return this.#values.get(place) ?? (this.outer && this.outer.#valueOf(place));
  }

  #access(place: Place): Expression {
    const [parent, step] = [place.parent!, place.step!];
    // Without variables, this very expression may be written several times.
    const holder = (): Expression => (this.#hasVariables ? js.use : js.pin)(this.hold(parent));
    const fromEnd = (count: number): Expression =>
      js.binary(js.member(holder(), 'length'), '-', js.literal(count));
    switch (step.kind) {
      case 'property':
        return js.member(holder(), String(step.key), !this.isFilled(parent));
      case 'lookup':
        return js.callHelper('readInherited', holder(), js.literal(step.key));
      // The length is tested first, so there is an array.
      case 'index':
        return js.member(holder(), step.index < 0 ? fromEnd(-step.index) : js.literal(step.index));
      case 'slice':
        return js.call(
          js.member(holder(), 'slice'),
          js.literal(step.start),
          ...(step.trailing ? [js.literal(-step.trailing)] : []),
        );
      case 'derived':
        return js.call(readerOf((step as TemplateStep).template, this.module), holder());
      case 'length':
        return {
          kind: 'conditional',
          test: js.isArray(holder()),
          yes: js.member(holder(), 'length'),
          no: js.literal(NO_ARRAY),
        };
    }
  }
}
