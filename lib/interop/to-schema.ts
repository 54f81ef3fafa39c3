import { toNode } from '../pattern/to-node';
import { show } from '../support/print';
import type { Infer } from '../types/narrow';
import type { Hint } from '../types/pattern';
import { explainNode } from './explain';

type Validation<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path: readonly PropertyKey[];
      }[];
    };

/**
 * A Standard Schema v1 that is always synchronous. It is spelled out here so that the package needs
 * no dependency.
 * @example
 * const id: Schema<number> = toSchema(Integer);
 */
export interface Schema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation<T>;
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

/** The standard allows only property keys, while a Map's key may be anything. */
const toKey = (key: unknown): PropertyKey =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol' ? key : show(key);

/**
 * The pattern as a Standard Schema, for tRPC, Hono and form libraries.
 * @example
 * toSchema({ id: Integer })['~standard'].validate({ id: 7 }); // => { value: { id: 7 } }
 */
export function toSchema<const P extends Hint<unknown>>(pattern: P): Schema<Infer<P>> {
  const node = toNode(pattern);
  function validate(value: unknown): Validation<Infer<P>> {
    const issues = explainNode(node, value).map(({ message, path }) => ({
      message,
      path: path.map(toKey),
    }));
    return issues.length ? { issues } : { value: value as Infer<P> };
  }
  return { '~standard': { version: 1, vendor: 'qo-match', validate } };
}
