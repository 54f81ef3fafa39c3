// Writes the tests of parts that exist only as code: classes, predicates and parts that are unknown until run time.

import { coreOf, type KeyStep, type Node } from '../../pattern/node';
import type { Place } from '../../plan/place';
import { meaningOf, type Hole, type StandIn } from '../read/stand-ins';
import { and, arrow, binary, call, callHelper, copy, literal, or, TRUE, variable } from './build';
import type { Expression, Helper } from './code';
import type { Context } from './frame';
import { valueOfHole, valueOfName } from './holes';
import type { Reads } from './places';
import { ask } from './predicates';

type Matches = (node: Node, value: Expression, context: Context) => Expression;

const HELPERS = {
  part: ['fits', 'fitsKey'],
  choice: ['fitsAny', 'fitsAnyKey'],
  list: ['fitsList'],
  query: ['fitsQuery'],
} satisfies Record<string, Helper[]>;

/** Whether a place lies below the value. Its test needs statements anyway, so one more variable costs nothing. */
const isUnderKeyOf = (root: Place, { parent }: Place): boolean =>
  !!parent && (parent === root || isUnderKeyOf(root, parent));

/** Another module's predicate may give a promise. Asking the helper only about other results saves a quarter of the time. */
function askImported(predicate: Expression, value: Expression, reads: Reads): Expression {
  const result = reads.keep('result', call(predicate, value));
  return and(result, or(binary(result, '===', TRUE), callHelper('answer', result, predicate)));
}

/** Writes a part next to an unknown one as a run-time pattern. Anything but a literal becomes a predicate. */
function asPattern(given: Node, context: Context, matches: Matches): Expression {
  const node = coreOf(given);
  const meaning = meaningOf(node);
  if (meaning?.kind === 'part') return valueOfHole(meaning.hole, context.frame);
  if (node.kind === 'literal') {
    const name = context.clause.named.get(node.value);
    return name ? copy(name.syntax) : literal(node.value);
  }
  const item = variable('item');
  const body = matches(node, item, context);
  return arrow(item.uses ? [item] : [], body);
}

export function standInTest(
  meaning: StandIn,
  place: Place,
  reads: Reads,
  context: Context,
  matches: Matches,
): Expression {
  const { frame, bound } = context;
  const value = (): Expression => reads.read(place);
  const valuesOf = (holes: readonly Hole[]): Expression[] =>
    holes.map(hole => valueOfHole(hole, frame));
  switch (meaning.kind) {
    case 'class':
      return binary(value(), 'instanceof', valueOfName(meaning.syntax, frame));
    case 'constant':
      return binary(value(), '===', valueOfName(meaning.syntax, frame));
    case 'predicate':
      // It is read even if the predicate ignores it, in case a getter throws.
      reads.hold(place);
      if (!meaning.arrow && isUnderKeyOf(frame.site.root, place))
        return askImported(copy(meaning.syntax), value(), reads);
      return ask(meaning, () => reads.hold(place), undefined, frame.module);
    case 'test':
      return meaning.write(value(), valuesOf(meaning.holes));
    case 'fresh':
      return callHelper('fresh', bound);
    case 'names': {
      const parts: Expression = { kind: 'array', items: valuesOf(meaning.holes) };
      return callHelper('noteNames', bound, parts, meaning.hasOwn ? TRUE : undefined);
    }
    case 'record':
      return callHelper('record', bound, literal(meaning.name), value());
  }
  const pattern: Expression =
    meaning.kind === 'part'
      ? valueOfHole(meaning.hole, frame)
      : { kind: 'array', items: meaning.parts.map(part => asPattern(part, context, matches)) };
  if (meaning.kind === 'list' && pattern.kind === 'array' && pattern.items.length === 2)
    return callHelper('fitsPair', value(), ...pattern.items, bound);
  const [plain, keyed] = HELPERS[meaning.kind];
  if (!meaning.isKeyed) return callHelper(plain, value(), pattern, bound);
  const { key } = place.step as KeyStep;
  const path = meaning.kind === 'part' ? meaning.hole.path! : [];
  const where: Expression =
    path.length > 1 && path.at(-1) === key
      ? { kind: 'array', items: path.map(literal) }
      : literal(key);
  return callHelper(keyed, value(), pattern, reads.read(place.parent!), where, bound);
}
