// The patterns that Boxed makes for ts-pattern, such as `Option.P.Some(p)`. They are object literals with a
// tag, so they serve qo-match as they are. Its build is minified, which hides that from the tracer.

import type { Node } from '@babel/types';
import { quote, refuse } from '../refusal';
import { change, copy, patched } from '../text/pieces';
import { othersUnder, type Context } from './context';
import { leaf, type Converted } from './converted';

const BARE = /^(Option\.P\.None|AsyncData\.P\.(NotAsked|Loading))$/;
const HOLDING = /^(Option\.P\.Some|Result\.P\.(Ok|Error)|AsyncData\.P\.Done)$/;

export function convertBoxed(path: readonly string[], node: Node, context: Context): Converted {
  const name = path.join('.');
  if (node.type !== 'CallExpression' && BARE.test(name)) return leaf(copy(node), ['object']);
  if (node.type !== 'CallExpression' || !HOLDING.test(name) || node.arguments.length !== 1)
    refuse(
      `${quote(node, context.source)} is not one of the known patterns of Boxed`,
      'Write it as an object literal',
    );
  const [argument] = node.arguments;
  const key = path.at(-1) === 'Error' ? 'error' : 'value';
  const {
    text,
    selections,
    leaks = false,
    calls = false,
  } = context.convert(argument, {
    ...context,
    key,
    isField: true,
    subject: undefined,
    ...othersUnder(key, context),
  });
  return {
    text: patched(node, change(argument, text)),
    kinds: ['object'],
    selections,
    leaks,
    calls,
  };
}
