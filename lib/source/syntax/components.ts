// Finds the scripts of a Vue, Svelte or Astro file, and the code in the markup around them. The frameworks'
// own parsers are too large to ship. Where this is unsure, it takes markup for code.

import type { Range } from './ranges';

/** One module. The two scripts of a Vue or Svelte file share a scope, and so are one. */
export interface Script {
  /** The first is the one whose declarations all the others can see. */
  readonly ranges: readonly Range[];
  /** A file ending. */
  readonly language: string;
  /** Its names can be used in the markup. */
  readonly servesMarkup: boolean;
}

export interface Component {
  readonly scripts: readonly Script[];
  /** The file, with blanks in place of the scripts and the comments. */
  readonly markup: string;
  /** The parts of the markup that are code. */
  readonly expressions: readonly Range[];
}

interface Block extends Range {
  readonly attributes: string;
}

interface Parts {
  readonly blocks: Block[];
  readonly comments: Range[];
  readonly expressions: Range[];
}

export const isComponent = (file: string): boolean => /\.(vue|svelte|astro)$/.test(file);

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^'">])*)`;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** Changes each of some ranges by one function, and the text between them by another. */
function mapRanges(
  text: string,
  ranges: readonly Range[],
  inside: (part: string) => string,
  outside: (part: string, isFirst: boolean) => string,
): string {
  const sorted = [...ranges].sort((a, b) => a.start - b.start);
  const parts = sorted.map(
    ({ start, end }, index) =>
      outside(text.slice(sorted[index - 1]?.end ?? 0, start), !index) +
      inside(text.slice(start, end)),
  );
  return parts.join('') + outside(text.slice(sorted.at(-1)?.end ?? 0), !sorted.length);
}

const same = (text: string): string => text;

/** The file with only a script left, so that each position stays. A `;` ends each part's last statement. */
export const onlyScript = (text: string, { ranges }: Script): string =>
  mapRanges(text, ranges, same, (part, isFirst) =>
    isFirst ? blank(part) : blank(part).replace(' ', ';'),
  );

function endOf(text: string, closing: string, from: number): number {
  const found = text.indexOf(closing, from);
  return found < 0 ? text.length : found;
}

function endOfTemplate(text: string, from: number): number {
  const tags = new RegExp(String.raw`<!--[^]*?-->|<(/?)template(?![\w-])${ATTRIBUTES}>`, 'g');
  tags.lastIndex = from;
  for (let depth = 1, tag; (tag = tags.exec(text));) {
    if (tag[2] === undefined || tag[2].endsWith('/')) continue;
    depth += tag[1] ? -1 : 1;
    if (!depth) return tag.index;
  }
  return text.length;
}

const rangesOf = (text: string, pattern: RegExp): Range[] =>
  [...text.matchAll(pattern)].map(({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
  }));

/** An interpolation, a directive with its value, or a `v-bind()` in a style. */
const VUE_CODE =
  /\{\{[^]*?\}\}|(?<=[\s(,'"])(?:v-|[:@#])[^\s=>]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+))?/g;

/** A Vue file is a list of blocks. */
function partsOfVue(text: string): Parts {
  const parts: Parts = { blocks: [], comments: [], expressions: [] };
  const tags = new RegExp(String.raw`<!--[^]*?-->|<([a-zA-Z][\w-]*)${ATTRIBUTES}>`, 'g');
  for (let tag; (tag = tags.exec(text));) {
    const [, name, attributes] = tag;
    const start = tags.lastIndex;
    if (!name) parts.comments.push({ start: tag.index, end: start });
    if (!name || attributes.endsWith('/')) continue;
    const end = name === 'template' ? endOfTemplate(text, start) : endOf(text, `</${name}`, start);
    if (name === 'script') parts.blocks.push({ start, end, attributes });
    else if (name !== 'template' && name !== 'style') parts.comments.push({ start, end });
    tags.lastIndex = end;
  }
  return parts;
}

function endOfBraces(text: string, from: number): number {
  const tokens = /[{}]|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`/g;
  tokens.lastIndex = from;
  for (let depth = 0, token; (token = tokens.exec(text));) {
    depth += token[0] === '{' ? 1 : token[0] === '}' ? -1 : 0;
    if (!depth) return tokens.lastIndex;
  }
  return text.length;
}

/** In Svelte and Astro, code stands in braces, or after a colon as in `use:action`. */
function partsWithBraces(text: string, from: number): Parts {
  const parts: Parts = { blocks: [], comments: [], expressions: [] };
  const tokens = new RegExp(
    String.raw`<!--[^]*?-->|<(script|style)(?![\w-])${ATTRIBUTES}>|</?svelte:head>|\{|\s\w+:[\w$]+`,
    'g',
  );
  tokens.lastIndex = from;
  for (let isInHead = false, token; (token = tokens.exec(text));) {
    const [found, name, attributes] = token;
    const start = tokens.lastIndex;
    if (found.startsWith('<!--')) parts.comments.push({ start: token.index, end: start });
    else if (found.endsWith('svelte:head>')) isInHead = found[1] !== '/';
    else if (!name) {
      if (found === '{') tokens.lastIndex = endOfBraces(text, token.index);
      parts.expressions.push({ start: token.index, end: tokens.lastIndex });
    } else if (!attributes.endsWith('/')) {
      const end = (tokens.lastIndex = endOf(text, `</${name}`, start));
      if (name === 'style') parts.comments.push({ start, end });
      else if (!isInHead) parts.blocks.push({ start, end, attributes });
    }
  }
  return parts;
}

function languageOf({ attributes }: Block): string {
  const language = /\blang\s*=\s*['"]?(\w+)/.exec(attributes)?.[1] ?? 'js';
  return language === 'typescript' ? 'ts' : language;
}

/** Vue's `setup` script sees the other, and Svelte's instance script sees that of the module. */
const isOuter = ({ attributes }: Block, file: string): boolean =>
  file.endsWith('.vue') ? !/\bsetup\b/.test(attributes) : /\bmodule\b/.test(attributes);

function sharedScript(blocks: readonly Block[], file: string): Script[] {
  const ranges = blocks
    .filter(block => /^[jt]sx?$/.test(languageOf(block)))
    .sort((a, b) => Number(isOuter(b, file)) - Number(isOuter(a, file)));
  const language = ranges.map(languageOf).sort().at(-1);
  return language ? [{ ranges, language, servesMarkup: true }] : [];
}

const FRONTMATTER = /^(\uFEFF?\s*---[ \t]*\r?\n)([^]*?\n)?[ \t]*---/;

function partsOfAstro(text: string): [Parts, Script[]] {
  const [whole = '', opening, code = ''] = FRONTMATTER.exec(text) ?? [];
  const parts = partsWithBraces(text, whole.length);
  const scriptAt = (range: Range, servesMarkup: boolean): Script => ({
    ranges: [range],
    language: 'ts',
    servesMarkup,
  });
  const scripts = [
    ...(whole
      ? [scriptAt({ start: opening.length, end: opening.length + code.length }, true)]
      : []),
    // Astro bundles only a script without attributes.
    ...parts.blocks.filter(block => !block.attributes.trim()).map(block => scriptAt(block, false)),
  ];
  return [parts, scripts];
}

export function readComponent(text: string, file: string): Component {
  const isVue = file.endsWith('.vue');
  const withShared = (parts: Parts): [Parts, Script[]] => [parts, sharedScript(parts.blocks, file)];
  const [{ comments, expressions }, scripts] = file.endsWith('.astro')
    ? partsOfAstro(text)
    : withShared(isVue ? partsOfVue(text) : partsWithBraces(text, 0));
  const blanked = [...comments, ...scripts.flatMap(each => each.ranges)];
  const markup = mapRanges(text, blanked, blank, same);
  return { scripts, markup, expressions: isVue ? rangesOf(markup, VUE_CODE) : expressions };
}
