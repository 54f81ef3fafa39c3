// The patterns that Boxed makes for ts-pattern, such as `Option.P.Some(p)`. Each is an object literal with a
// tag. Written out as that, it can be compiled.

import type { Node } from '@babel/types';
import { refuse } from '../../../support/messages/migrate';
import type { Origin } from '../knowledge/origin';
import { quote } from '../quote';
import { change, copy, patched, replace } from '../text/pieces';
import { convertField, type Context } from './context';
import { leaf, type Converted } from './converted';
import { literalOver } from './selections';

const BARE = /^(Option\.P\.None|AsyncData\.P\.(NotAsked|Loading))$/;
const HOLDING = /^(Option\.P\.Some|Result\.P\.(Ok|Error)|AsyncData\.P\.Done)$/;

/** These are known to keep an error under `error`. Version 1 keeps it under `value`. */
const KNOWN_VERSION = /^(2\.[2-9]|3)\./;

export function convertBoxed(
  { path, specifier }: Extract<Origin, { kind: 'boxed' }>,
  node: Node,
  context: Context,
): Converted {
  const { source, project, within } = context;
  const [name, tag] = [path.join('.'), path.at(-1)!];
  const version = project.packages.installed(specifier, source.module.file)?.version;
  // A constant without matchers is not rewritten, so there the call must stay.
  const isWrittenOut = !within && KNOWN_VERSION.test(String(version));
  const tagged = `tag: ${source.style.quoted(tag)}`;
  if (node.type !== 'CallExpression' && BARE.test(name))
    return leaf(isWrittenOut ? replace(node, source.style.braced(tagged)) : copy(node), ['object']);
  if (node.type !== 'CallExpression' || !HOLDING.test(name) || node.arguments.length !== 1)
    refuse('unknown-boxed', quote(node, source));
  const [argument] = node.arguments;
  const key = tag === 'Error' ? 'error' : 'value';
  const part = convertField(argument, key, { ...context, subject: undefined });
  const whole = isWrittenOut
    ? replace(node, source.style.braced([tagged, `, ${key}: `, part.text]))
    : patched(node, change(argument, part.text));
  return literalOver([part], whole);
}
