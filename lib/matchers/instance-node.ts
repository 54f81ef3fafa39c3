import { literal } from '../compile/logic-nodes';
import { Kind, check, effect, makeNode, type Node } from '../compile/node';
import { isFunction, prototypeOf, tagOf, type Keyed } from '../support/kinds';
import { verdict } from '../support/verdict';

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface Standard {
  validate(value: unknown): { readonly issues?: readonly Issue[] | undefined };
}

export const isSchema = (pattern: Keyed): boolean =>
  isFunction((pattern['~standard'] as Keyed | undefined)?.validate);

export function schemaNode(schema: Keyed, name: string): Node {
  const standard = schema['~standard'] as Standard;
  const issuesOf = (value: unknown): readonly Issue[] | undefined => {
    const result = standard.validate(value);
    verdict(result, name);
    return result.issues;
  };
  return makeNode(Kind.Schema, value => !issuesOf(value), undefined, issuesOf, false);
}

/** Rewinds a private copy each time, so that `g` and `y` carry no state. */
function regexNode(pattern: RegExp): Node {
  const regex = pattern.global || pattern.sticky ? new RegExp(pattern) : pattern;
  return check(value => {
    if (regex !== pattern) regex.lastIndex = 0;
    return typeof value === 'string' && regex.test(value);
  });
}

/** The node of an object that is no literal. It is never read as a shape. */
export function instanceNode(pattern: Keyed, tag: string): Node {
  if (tag === 'RegExp') return regexNode(pattern as unknown as RegExp);
  if (tag === 'Set') return literal([...(pattern as unknown as Set<unknown>)]);
  if (tag === 'Date')
    return check(value => tagOf(value) === tag && Object.is(+(value as Date), +pattern));
  const { equals } = pattern;
  return isFunction(equals)
    ? effect(
        value =>
          value === pattern ||
          (Object.prototype.isPrototypeOf.call(prototypeOf(pattern), value as object) &&
            verdict(equals.call(pattern, value), equals)),
      )
    : literal([pattern]);
}
