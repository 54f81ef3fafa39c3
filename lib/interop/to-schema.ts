import { toNode } from '../pattern/to-node';
import { Trail } from '../pattern/trail';
import { isArray, isKey } from '../support/kinds';
import * as messages from '../support/messages/library';
import { clip, show } from '../support/print';
import type { Miss } from '../support/protocol';
import type { Infer } from '../types/infer';
import type { Hint } from '../types/pattern';
import { findMisses } from './find-misses';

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
const toKey = (key: unknown): PropertyKey => (isKey(key) ? key : show(key));

function kindOf(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  return isArray(value) ? 'an array' : 'an object';
}

function findingOf({ actual, isAbsent, detail, failure }: Miss): string {
  if (failure) return messages.FAILURES[failure];
  if (!isAbsent) return messages.got(kindOf(actual));
  // A schema's path may lead into a Set or a Map, where no key is found although something is there.
  return detail === undefined ? messages.KEY_IS_ABSENT : messages.SCHEMA_OBJECTS;
}

/** An inner schema's own message is left out, since many quote the value. */
const messageOf = (miss: Miss): string => messages.mismatch(clip(miss.expected()), findingOf(miss));

/**
 * Makes a Standard Schema of a pattern, for tRPC, Hono and form libraries. No data makes it throw, and its
 * messages hold neither the path nor the value.
 * @signature toSchema(pattern: Pattern): Schema<T>
 * @example
 * toSchema({ id: Integer })['~standard'].validate({ id: 7 }); // => { value: { id: 7 } }
 */
export function toSchema<const P extends Hint<unknown>>(pattern: P): Schema<Infer<P>> {
  const node = toNode(pattern);
  function validate(value: unknown): Validation<Infer<P>> {
    const misses = findMisses(node, value, new Trail(), { hasMissed: false, isValidating: true });
    const issues = misses.map(miss => ({ message: messageOf(miss), path: miss.path.map(toKey) }));
    return issues.length ? { issues } : { value: value as Infer<P> };
  }
  return { '~standard': { version: 1, vendor: 'qo-match', validate } };
}
