// An array literal, in which `...P.array(p)` becomes `rest(arrayOf(p))`.

import type { ArrayExpression, Node } from '@babel/types';
import { unwrap } from '../../../source/syntax/nodes';
import { refuse } from '../../../support/messages/migrate';
import { memberOfP } from '../knowledge/their-api';
import { quote } from '../quote';
import { call, change, patched, replace, type Replacement } from '../text/pieces';
import { convertItem, originOf, type Context } from './context';
import type { Converted } from './converted';
import { literalOver } from './selections';

/** `P.array(…)`, perhaps with `.select(…)` after it. */
function isVariadic(expression: Node, context: Context): boolean {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  return (
    memberOfP(originOf(callee, context)) === 'array' ||
    (callee.type === 'MemberExpression' && isVariadic(callee.object, context))
  );
}

/** Only `P.array()` becomes a bare name. */
const takesAll = ({ text }: Converted): boolean => typeof text === 'string';

export function convertList(node: ArrayExpression, context: Context): Converted {
  const parts: Converted[] = [];
  const replacements: Replacement[] = [];
  let middle: Converted | undefined;
  for (const [index, element] of node.elements.entries()) {
    if (!element) refuse('array-hole');
    if (element.type !== 'SpreadElement') {
      // After the `...` part, an item has no fixed index.
      const place = middle ? undefined : String(index);
      parts.push(convertItem(element, { ...context, key: undefined }, place));
      replacements.push(...change(element, parts.at(-1)!.text));
      if (middle && !takesAll(middle) && (middle.calls || parts.at(-1)!.calls))
        refuse('order-in-array');
      continue;
    }
    if (middle || !isVariadic(element.argument, context))
      refuse('array-spread', quote(element.argument, context.source));
    middle = convertItem(element.argument, context);
    replacements.push(
      replace(element, takesAll(middle) ? call('rest') : call('rest', middle.text)),
    );
  }
  const text = patched(node, replacements);
  if (middle) return literalOver([...parts, middle], text);
  return { ...literalOver(parts, text), fields: new Map(Object.entries(parts)) };
}
