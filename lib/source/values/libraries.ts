// The enums that Zod and Drizzle make from a list of strings.

import type { Node } from '@babel/types';
import { linkOf } from '../modules/links';
import { bareName, memberName, unwrap } from '../syntax/nodes';
import { isFixed, type Scopes } from '../syntax/scopes';
import { holdsConstants, memberOf, objectWith, type Evaluate, type Known } from './known';
import { entriesOf } from './literals';

const ZOD_ENUM = /^zod(\/[\w/-]+)?:(\.default)?(\.z)?\.(enum|nativeEnum)$/;
const DRIZZLE = /^drizzle-orm\/\w+-core:\.(\w+)$/;

/** These methods return a schema or a column with the same values. */
const KEEPS_VALUES = /^(describe|meta|openapi|notNull|unique|primaryKey|default|\$type)$/;

/** Where a function is imported from, and its path there, as in `zod:.z.enum`. */
function importedAs(expression: Node, scopes: Scopes): string {
  const node = bareName(expression);
  if (node.type === 'MemberExpression')
    return `${importedAs(node.object, scopes)}.${memberName(node)}`;
  const binding = scopes.bindingOf(node);
  const link = binding && isFixed(binding) && linkOf(binding, scopes);
  return link ? [`${link.specifier}:`, ...link.path].join('.') : '';
}

/** Zod takes a list, or an enum or an object. */
function zodEnum(given: Known | undefined): Known {
  const entries: [string, Known][] = [];
  for (
    let item = memberOf(given, '0');
    item?.kind === 'primitive';
    item = memberOf(given, `${entries.length}`)
  )
    entries.push([String(item.value), item]);
  const options = holdsConstants(given) ? given : undefined;
  const members = entries.length ? options && objectWith(entries, true) : given;
  return objectWith(Object.entries({ enum: members, Enum: members, Values: members, options }));
}

const withEnumValues = (list: Known | undefined): Known =>
  objectWith(holdsConstants(list) ? [['enumValues', list]] : []);

/** `evaluate` must take a literal for constant, since only the library holds it. */
export function madeByLibrary(
  expression: Node,
  scopes: Scopes,
  evaluate: Evaluate,
  isColumn = false,
): Known | undefined {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: args } = node;
  if (callee.type === 'MemberExpression' && KEEPS_VALUES.test(memberName(callee) ?? ''))
    return madeByLibrary(callee.object, scopes, evaluate, isColumn);
  const [name, last] = [importedAs(callee, scopes), args.at(-1)];
  if (last && ZOD_ENUM.test(name)) return zodEnum(evaluate(args[0]));
  const maker = DRIZZLE.exec(name)?.[1];
  // To call an enum of Drizzle makes a column of it.
  if (!maker || !last)
    return isColumn ? withEnumValues(memberOf(evaluate(callee), 'enumValues')) : undefined;
  if (maker.endsWith('Enum')) return withEnumValues(evaluate(last));
  if (/^(text|varchar|char)$/.test(maker)) return withEnumValues(memberOf(evaluate(last), 'enum'));
  if (!maker.endsWith('Table') || args[1]?.type !== 'ObjectExpression') return undefined;
  const columns = new Map(entriesOf(args[1], evaluate));
  return {
    kind: 'object',
    member: key =>
      columns.has(key) ? madeByLibrary(columns.get(key)!, scopes, evaluate, true) : undefined,
  };
}
