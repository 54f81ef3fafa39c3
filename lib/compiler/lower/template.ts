// Writes a template as a function of plain string operations. `pattern/template.ts` says what it must mean.

import { NUMERALS, type HoleKind, type Template } from '../../pattern/template';
import * as js from './build';
import type { Expression, Statement, Variable } from './code';
import type { ModuleFrame } from './frame';

const method = (object: Expression, name: string, ...args: Expression[]): Expression =>
  js.call(js.member(object, name), ...args);

const missIf = (...tests: Expression[]): Statement =>
  js.when(js.or(...tests), [js.give(js.UNDEFINED)]);

const offset = (position: Expression, operator: '+' | '-', count: number): Expression =>
  count ? js.binary(position, operator, js.literal(count)) : position;

/** The statements that check one hole's part of the string, and the value that it binds. */
function readHole(kind: HoleKind, name: string, slice: Expression): [Statement[], Expression] {
  if (kind === 'text') return [[], slice];
  const part = js.variable(kind === 'segment' ? name || 'segment' : 'digits');
  if (kind === 'segment') {
    const isEmpty = js.binary(part, '===', js.literal(''));
    return [
      [js.declare(part, slice), missIf(isEmpty, method(part, 'includes', js.literal('/')))],
      part,
    ];
  }
  const number = js.variable(name || 'number');
  const numeral: Expression = { kind: 'regex', text: String(NUMERALS[kind]) };
  const isValid = method(
    js.global('Number'),
    kind === 'int' ? 'isSafeInteger' : 'isFinite',
    number,
  );
  const statements = [
    js.declare(part, slice),
    missIf(js.not(method(numeral, 'test', part))),
    js.declare(number, js.call(js.global('Number'), part)),
    missIf(js.not(isValid)),
  ];
  return [statements, number];
}

function bodyOf({ head, holes }: Template, text: Variable): Statement[] {
  const values: Expression[] = [];
  const result = js.give({ kind: 'array', items: values });
  if (!holes.length) return [missIf(js.binary(text, '!==', js.literal(head))), result];
  const tail = holes.at(-1)!.textAfter;
  const lacks = (name: string, edge: string): Expression =>
    edge ? js.not(method(text, name, js.literal(edge))) : js.FALSE;
  const body = [
    missIf(js.not(js.hasType(text, 'string')), lacks('startsWith', head), lacks('endsWith', tail)),
  ];
  let start = js.literal(head.length);
  for (const [index, { name, kind, textAfter }] of holes.entries()) {
    const end = js.variable('end');
    const found =
      index === holes.length - 1
        ? offset(js.member(text, 'length'), '-', tail.length)
        : method(text, 'indexOf', js.literal(textAfter), start);
    // A hole at the very end takes all that is left, and so cannot overlap anything.
    if (textAfter) body.push(js.declare(end, found), missIf(js.binary(end, '<', start)));
    const slice = method(text, 'slice', start, ...(textAfter ? [end] : []));
    const [checks, value] = readHole(kind, name, slice);
    body.push(...checks);
    if (name) values.push(value);
    start = offset(end, '+', textAfter.length);
  }
  return [...body, result];
}

/** The function that gives the values of a template's named holes. A module declares it once for each text. */
export function readerOf(template: Template, module: ModuleFrame): Expression {
  if (!module.templateReaders.has(template.source)) {
    const [name, text] = [js.variable('readTemplate'), js.variable('text')];
    const [body, isUncounted] = [bodyOf(template, text), module.hasCoverage];
    module.hoisted.push({ kind: 'function', name, params: [text], body, isUncounted });
    module.templateReaders.set(template.source, name);
  }
  return module.templateReaders.get(template.source)!;
}
