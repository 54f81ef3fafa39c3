import { itself } from '../clauses/clause-chain';
import { readMatch } from '../clauses/match';
import { misuse, needFunction } from '../support/arguments';
import { descendsFrom, lineageOf } from '../support/built-ins';
import { DepthLimitError } from '../support/errors';
import { isArray, prototypeOf, type Keyed } from '../support/kinds';
import * as messages from '../support/messages/library';
import { showPath } from '../support/print';
import type { Unstated } from '../types/basics';
import type { Clauses } from '../types/clauses';
import type { Preferably } from '../types/context';
import type { Inside, Rewritten } from '../types/trees';
import { addParts, hasParts, pathTo, takeNext, visitOfRoot, type Visit } from './visit';

/** What the handlers give. It is not known for clauses that are written as statements. */
type ResultOf<Built> =
  Built extends Clauses<Unstated, Unstated, Unstated, infer Result, Unstated, Unstated>
    ? Result
    : unknown;

/** Stands for the result of an object while its parts are being rewritten. To meet it again is a cycle. */
const IN_PROGRESS = /* @__PURE__ */ Symbol('in progress');

const placeOf = (visit: Visit): string => showPath(pathTo(visit)) || 'the top';

/** A copy with the same prototype and the same own properties, which can be changed even if the original is frozen. */
function copyOf(visit: Visit): Keyed {
  const object = visit.value as Keyed;
  const [builtIn = 'Object'] = lineageOf(object);
  // The contents of a Map, a Date and their kin are not properties, and would be lost.
  if (!['Object', 'Array'].includes(builtIn) && !descendsFrom(object, 'Error'))
    misuse(messages.cannotCopy(builtIn, placeOf(visit)));
  const copy = isArray(object) ? new Array<unknown>(object.length) : {};
  for (const name of Reflect.ownKeys(object)) {
    if (name === 'length' && isArray(object)) continue;
    const property = Object.getOwnPropertyDescriptor(object, name)!;
    if ('value' in property) property.writable = true;
    Object.defineProperty(copy, name, { ...property, configurable: true });
  }
  return Object.setPrototypeOf(copy, prototypeOf(object)) as Keyed;
}

function rewriteWith(tree: unknown, replace: (value: unknown) => unknown): unknown {
  /** What each object has become, so that one which stands in several places is rewritten once. */
  const results = new Map<unknown, unknown>();
  /** The objects whose parts are being rewritten, each with its copy. That is made when the first part changes. */
  const open: { readonly visit: Visit; copy: Keyed | undefined }[] = [];
  let newTree: unknown;

  function settle({ value, key, above }: Visit, result: unknown): void {
    if (!above) newTree = result;
    if (!above || Object.is(value, result)) return;
    const copy = (open[open.length - 1].copy ??= copyOf(above));
    // An assignment would run a setter, and would change the prototype if the key is `__proto__`.
    Object.defineProperty(copy, key, { value: result, writable: true });
  }

  function closeDownTo(depth: number): void {
    while (open.length > depth) {
      const { visit, copy } = open.pop()!;
      const result = replace(copy ?? visit.value);
      results.set(visit.value, result);
      settle(visit, result);
    }
  }

  for (let visit: Visit | undefined = visitOfRoot(tree); visit; visit = takeNext(visit)) {
    const { value } = visit;
    closeDownTo(visit.depth);
    if (!hasParts(value)) {
      settle(visit, replace(value));
    } else if (!results.has(value)) {
      results.set(value, IN_PROGRESS);
      open.push({ visit, copy: undefined });
      addParts(visit, true);
    } else if (results.get(value) === IN_PROGRESS) {
      throw new DepthLimitError(messages.circularTree(placeOf(visit)));
    } else {
      settle(visit, results.get(value));
    }
  }
  closeDownTo(0);
  return newTree;
}

/**
 * Gives a tree in which each value that matches a clause is replaced by the handler's result. It goes from the
 * leaves up, in one pass, and does not visit a replacement again. The input is never changed, and what is
 * unchanged is shared.
 * @signature rewrite(tree: Tree, build: (m: Clauses) => unknown): Tree
 * @example
 * rewrite({ sum: [1, { neg: 2 }] } as unknown, m => m.when({ neg: Number }, ({ neg }) => -neg)); // => { sum: [1, -2] }
 */
export function rewrite<Tree, Built, Part = Inside<Tree>, Expected = Preferably<Tree>>(
  tree: Tree,
  build: (m: Clauses<Part, Expected>) => Built,
): Rewritten<Tree, Part, ResultOf<Built>>;
export function rewrite(tree: unknown, build: unknown): unknown {
  const replace = readMatch(needFunction('rewrite()', build), itself).toFunction();
  return rewriteWith(tree, replace);
}
