// Lowers the planner's tests to conditions. `pattern/walk.ts` says what each must mean.

import {
  coreOf,
  type Core,
  type ItemsNode,
  type KeyStep,
  type Limit,
  type Node,
  type TypeName,
} from '../../pattern/node';
import { LENGTH, NO_ARRAY, rootPlace, type Place } from '../../plan/place';
import { failsOnNullish, open, type Test } from '../../plan/tests';
import { isKeyed } from '../read/rows';
import { meaningOf, textOfRegex } from '../read/stand-ins';
import { NUMBER_CHECKS } from '../read/writable';
import * as js from './build';
import type { Expression, Statement } from './code';
import { asCondition } from './expressions';
import type { Context } from './frame';
import { valueOfName, valueOfRegex } from './holes';
import { Reads } from './places';
import { standInTest } from './stand-in-tests';
import { tidy } from './tidy';

/** A value as the user wrote it: by its name, if it had one. */
export function spell(
  value: unknown,
  place: Place | undefined,
  { frame, clause }: Context,
): Expression {
  const syntax =
    clause.named.get(value)?.syntax ??
    (place ? frame.site.spellings.get(place)?.get(value) : clause.operands.get(value));
  return syntax ? valueOfName(syntax, frame) : js.literal(value);
}

function isOfType(value: () => Expression, type: TypeName): Expression {
  if (type === 'array') return js.isArray(value());
  if (type !== 'object') return js.hasType(value(), type);
  return js.or(
    js.and(js.hasType(value(), 'object'), js.binary(value(), '!==', js.literal(null))),
    js.hasType(value(), 'function'),
  );
}

/** The planner tests both "is it an array?" and its length as one number. This writes them as two tests. */
function hasLength(node: Core, list: Place, reads: Reads, { frame }: Context): Expression {
  const [operator, length] =
    node.kind === 'order'
      ? (['>=', node.lower!.bound] as const)
      : (['===', (node as { value: unknown }).value] as const);
  if (list === frame.site.root && frame.length === length) return js.TRUE;
  if (length === NO_ARRAY) return js.not(js.isArray(reads.read(list)));
  const isAnyLength = operator === '>=' && length === 0;
  return js.and(
    js.isArray(reads.read(list)),
    isAnyLength
      ? js.TRUE
      : js.binary(js.member(reads.read(list), 'length'), operator, js.literal(length)),
  );
}

function isPresent(place: Place, reads: Reads): Expression {
  const { kind, key } = place.step as KeyStep;
  if (kind === 'lookup')
    return js.callHelper('hasInherited', reads.read(place.parent!), js.literal(key));
  const hasValue = js.binary(reads.read(place), '!==', js.UNDEFINED);
  return js.or(
    hasValue,
    js.binary(js.literal(key), 'in', js.call(js.global('Object'), reads.read(place.parent!))),
  );
}

function eachItemMatches(
  { part }: ItemsNode,
  value: () => Expression,
  context: Context,
): Expression {
  const [items, index, item] = ['items', 'index', 'item'].map(js.variable);
  const body = [
    js.declare(item, js.member(items, index)),
    js.when(js.not(matches(part, item, context)), [js.give(js.FALSE)]),
  ];
  const loop: Statement = { kind: 'loop', items, index, body: tidy(body) };
  return js.and(js.isArray(value()), js.call(js.arrow([items], [loop, js.give(js.TRUE)]), value()));
}

function isMatch(node: Core, place: Place, reads: Reads, context: Context): Expression {
  const value = (): Expression => reads.read(place);
  const equals = (other: unknown): Expression =>
    Number.isNaN(other)
      ? js.binary(value(), '!==', value())
      : js.binary(value(), '===', spell(other, place, context));
  const operand = (given: unknown): Expression => spell(given, undefined, context);
  const isWithin = (operator: '<' | '>', limit: Limit | undefined): Expression =>
    limit
      ? js.binary(value(), limit.isIncluded ? `${operator}=` : operator, operand(limit.bound))
      : js.TRUE;
  switch (node.kind) {
    case 'literal':
      return equals(node.value);
    case 'oneOf':
      return js.or(...[...new Set(node.values)].map(equals));
    case 'type':
      return isOfType(value, node.type);
    case 'regex':
      return js.and(
        isOfType(value, 'string'),
        js.call(js.member(valueOfRegex(textOfRegex(node.regex)!, context.frame), 'test'), value()),
      );
    case 'order':
      return js.and(
        isOfType(value, node.type),
        isWithin('>', node.lower),
        isWithin('<', node.upper),
      );
    case 'text':
      return js.and(
        isOfType(value, 'string'),
        js.call(js.member(value(), node.method), operand(node.text)),
      );
    case 'check': {
      const meaning = meaningOf(node);
      return meaning
        ? standInTest(meaning, place, reads, context, matches)
        : js.call(js.member(js.global('Number'), NUMBER_CHECKS.get(node.test)!), value());
    }
    case 'any':
      return js.or(...node.parts.map(part => matches(part, reads.hold(place), context)));
    case 'not':
      return js.not(
        matches(node.part, reads.hold(place), { ...context, bound: js.helper('UNBOUND') }),
      );
    case 'each':
      return eachItemMatches(node, value, context);
    case 'shape':
      if (node.fields.length) break;
      return reads.isFilled(place) ? js.TRUE : js.binary(value(), '!=', js.literal(null));
    case 'all':
    case 'list':
    case 'template':
      break;
    default:
      throw new Error(`A node of kind ${node.kind} cannot be compiled`);
  }
  return matches(node, reads.hold(place), context);
}

/** Whether a node's condition begins by reading the value. That of `Any` or `Never` does not. */
function looksAtValue(given: Node): boolean {
  const node = coreOf(given);
  if (node.kind === 'oneOf') return node.values.length > 0;
  if (node.kind === 'not') return looksAtValue(node.part);
  return node.kind === 'all' || node.kind === 'any'
    ? node.parts.length > 0 && looksAtValue(node.parts[0])
    : true;
}

/** Whether a test needs no variables: it has no side effects, and it reads its own value. */
export const isPlainCondition = (test: Test): boolean =>
  test.kind === 'node'
    ? test.node.facts.isPure && looksAtValue(test.node)
    : test.kind === 'present';

function conditionOf(test: Test, reads: Reads, context: Context): Expression {
  const { place } = test;
  if (test.kind === 'present') return isPresent(place, reads);
  if (test.kind !== 'node') {
    // It is read in case a getter throws, and a literal has none.
    if (place.parent !== context.frame.site.root || context.frame.length === undefined)
      reads.hold(place);
    return js.TRUE;
  }
  if (place.step === LENGTH) return hasLength(test.node, place.parent!, reads, context);
  if (!looksAtValue(test.node)) reads.hold(place);
  return isMatch(test.node, place, reads, context);
}

/** Notes what is known once a test has passed. */
export function notePassed(test: Test, reads: Reads): void {
  const isNotNil = test.kind === 'node' && test.node.kind === 'shape';
  if (failsOnNullish(test) || isKeyed(test))
    reads.noteFilled(isNotNil ? test.place : test.place.parent);
}

/** Statements that run those of `then` if all the tests pass. */
export function guarded(
  tests: readonly Test[],
  reads: Reads,
  context: Context,
  then: (passed: Reads) => Statement[],
): Statement[] {
  if (!tests.length) return then(reads);
  const condition = conditionOf(tests[0], reads, context);
  const declarations = reads.takeDeclarations();
  const passed = reads.inner();
  notePassed(tests[0], passed);
  return [...declarations, js.when(condition, guarded(tests.slice(1), passed, context, then))];
}

/** Whether what a variable holds matches a node, as one expression. */
function matches(node: Node, value: Expression, context: Context): Expression {
  const root = rootPlace();
  const tests = open(coreOf(node), root);
  const reads = Reads.of(root, value, !tests.every(isPlainCondition), context.frame.module);
  const statements = tidy(guarded(tests, reads, context, () => [js.give(js.TRUE)]));
  const condition = asCondition(statements);
  if (condition) return condition;
  js.pin(value);
  return js.call(js.arrow([], [...statements, js.give(js.FALSE)]));
}
