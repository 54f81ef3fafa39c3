import type { BuiltMatcher } from '../matchers/built-matcher';
import { bindNode } from '../pattern/bindings';
import { factsOf } from '../pattern/facts';
import type { TemplateNode } from '../pattern/node';
import { parseTemplate, readHoles } from '../pattern/template';
import { testPart } from '../pattern/walk';
import { needText } from '../support/arguments';
import { builderName } from '../support/builder-mark';
import type { TemplateRule, TemplateText } from '../types/template';
import { build } from './build';

function templateNode(text: string): TemplateNode {
  const template = parseTemplate(text);
  const parts = template.holes
    .filter(hole => hole.name)
    .map(hole => bindNode(hole.name, undefined));
  const read = (value: unknown): unknown[] | undefined => readHoles(template, value);
  return {
    kind: 'template',
    facts: factsOf(parts),
    step: { kind: 'derived', read, template },
    parts,
    test(value, trail) {
      const values = read(value);
      return !!values && parts.every((part, index) => testPart(part, values[index], trail));
    },
  };
}

/** An uncompiled `caseOf` calls the builder for each value, and reading the text takes most of that time. */
const recent = /* @__PURE__ */ new Map<string, TemplateNode>();

// Stored rules can bring any number of texts, of any length.
const MAX_RECENT = 256;
const MAX_RECENT_LENGTH = 500;

function nodeFor(text: string): TemplateNode {
  if (text.length > MAX_RECENT_LENGTH) return templateNode(text);
  if (!recent.has(text)) {
    if (recent.size === MAX_RECENT) recent.clear();
    recent.set(text, templateNode(text));
  }
  return recent.get(text)!;
}

/**
 * Matches a string that fits this text. Each hole in braces takes a part of the string, and binds it to its
 * name. `{x}` takes any text, `{x:segment}` takes text without a slash, and `{x:int}` and `{x:number}` bind a
 * number.
 * @signature template(text: string): Matcher
 * @example
 * template('/users/{name:segment}/posts/{id:int}').capture('/users/rob/posts/7'); // => { name: 'rob', id: 7 }
 */
export function template<Text extends string>(
  text: TemplateText<Text>,
): BuiltMatcher<TemplateRule<Text>>;
export function template(given: unknown): unknown {
  const text = needText(given, TEMPLATE);
  return build(TEMPLATE, nodeFor(text), { values: [text] });
}

const TEMPLATE = /* @__PURE__ */ builderName('template', template);
