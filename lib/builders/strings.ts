import type { BuiltMatcher } from '../matchers/built-matcher';
import { PURE } from '../pattern/facts';
import { checkOver } from '../pattern/logic';
import { coreOf, type Node, type TextNode } from '../pattern/node';
import { toNode } from '../pattern/to-node';
import { testPart } from '../pattern/walk';
import { misuse, needText, refuse } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import { descendsFrom, nativeName } from '../support/built-ins';
import { ABSENT, readKey } from '../support/keys';
import * as messages from '../support/messages/library';
import { show } from '../support/print';
import type { IsSingle, IsUnion } from '../types/basics';
import type { Hint } from '../types/pattern';
import type { Ruled } from '../types/rule';
import { build } from './build';

/** A template type is exact, and so covered, only when the text is one known string. */
type TextRule<Text, Template> = [IsUnion<Text>, IsSingle<Text>] extends [false, true]
  ? ['is', Template, Template]
  : ['is', string, never];

type Groups = Record<string, string | undefined>;

function textTest(method: TextNode['method'], text: string): never {
  needText(text, method);
  return build(method, { kind: 'text', facts: PURE, method, text }, { values: [text] });
}

/**
 * Matches a string that starts with this text.
 * @signature startsWith(text: string): Matcher
 * @example
 * startsWith('refs/').match('refs/heads/main'); // => true
 */
export function startsWith<Text extends string>(
  text: Text,
): BuiltMatcher<TextRule<Text, `${Text}${string}`>> {
  return textTest(STARTS_WITH, text);
}

/**
 * Matches a string that ends with this text.
 * @signature endsWith(text: string): Matcher
 * @example
 * endsWith('.ts').match('index.ts'); // => true
 */
export function endsWith<Text extends string>(
  text: Text,
): BuiltMatcher<TextRule<Text, `${string}${Text}`>> {
  return textTest(ENDS_WITH, text);
}

/**
 * Matches a string that holds this text. For arrays and Sets, use `contains`.
 * @signature includes(text: string): Matcher
 * @example
 * includes('@').match('rob@example.com'); // => true
 */
export function includes<Text extends string>(
  text: Text,
): BuiltMatcher<TextRule<Text, `${string}${Text}${string}`>> {
  return textTest(INCLUDES, text);
}

/** The keys that a pattern reads from the value itself. */
function keysTestedBy(given: Node): PropertyKey[] {
  const node = coreOf(given);
  if (node.kind === 'shape') return node.fields.map(({ key }) => key);
  if (node.kind === 'all' || node.kind === 'any') return node.parts.flatMap(keysTestedBy);
  return (node.kind === 'not' || node.kind === 'bind') && node.part ? keysTestedBy(node.part) : [];
}

function checkGroupNames(regex: RegExp, pattern: Node): void {
  // The empty alternative matches at once, and the result lists every group.
  const named = { ...new RegExp(`|${regex.source}`, regex.flags).exec('')!.groups };
  for (const key of keysTestedBy(pattern))
    if (readKey(named, key) === ABSENT) misuse(messages.unknownGroup(show(key), show(regex)));
}

/**
 * Matches a string that the regex matches, if its named groups match the pattern. A group that took no part is
 * `undefined`. A name that the regex lacks is an error.
 * @signature groups(regex: RegExp, pattern: Pattern): Matcher
 * @example
 * groups(/^v(?<major>\d+)/, { major: bind('major', String) }).capture('v12.1'); // => { major: '12' }
 */
export function groups<const P extends Hint<Groups>>(
  regex: RegExp,
  pattern: P,
): BuiltMatcher<['allOf', [StringConstructor, Ruled<['via', P, Groups, string]>]]> {
  if (!descendsFrom(regex, 'RegExp')) refuse(messages.NEEDS_REGEX, regex);
  // For an engine without named groups, Babel adds them in the `exec` of a subclass.
  const isNative = !!nativeName(Reflect.get(regex, 'exec'));
  const copy = new ((isNative ? RegExp : regex.constructor) as RegExpConstructor)(regex);
  const part = toNode(pattern);
  if (isNative) checkGroupNames(copy, part);
  const node = checkOver([part], (value, trail) => {
    copy.lastIndex = 0;
    const found = typeof value === 'string' && copy.exec(value);
    return !!found && testPart(part, { ...found.groups }, trail);
  });
  return build(GROUPS, node, { values: [copy], patterns: [part] });
}

const STARTS_WITH = /* @__PURE__ */ builderName('startsWith', startsWith);
const ENDS_WITH = /* @__PURE__ */ builderName('endsWith', endsWith);
const INCLUDES = /* @__PURE__ */ builderName('includes', includes);
const GROUPS = /* @__PURE__ */ builderName('groups', groups);
