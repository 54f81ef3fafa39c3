// The new text of one file.

import type { TextFile } from '../../source/files/text-files';
import { linkOf } from '../../source/modules/links';
import { isComponent, readComponent } from '../../source/syntax/components';
import { parseModule, parseScript } from '../../source/syntax/parse';
import type { Binding } from '../../source/syntax/scopes';
import { wouldBreak } from '../../support/messages/command';
import { BOXED } from './knowledge/tracer';
import { convertImports } from './rules/imports';
import type { Source } from './source';
import { Names } from './text/names';
import { insert } from './text/pieces';
import { render, type Rendered } from './text/render';
import { partsOf, type Unit } from './units';

/** The imports from Boxed that these units use. Each may be left without a use. */
function boxedImportsIn(units: readonly Unit[], { module: { scopes } }: Source): Binding[] {
  return [...(scopes.top.declared?.values() ?? [])].filter(
    binding =>
      BOXED.test(linkOf(binding, scopes)?.specifier ?? '') &&
      units.flatMap(partsOf).some(node => scopes.usesOf(binding, node).length),
  );
}

/** The whole file, with the changes of one of its modules. */
export function rewrite(
  source: Source,
  units: readonly Unit[],
  aliases: readonly Binding[],
  { encoding }: TextFile,
): Rendered {
  const { module, style, embedding } = source;
  const places = units.flatMap(partsOf);
  const names = new Names(source, places);
  const replacements = units.flatMap(unit => unit.replacements);
  // Of a file that is not Unicode, it is not known what its other bytes stand for.
  const rendered = (): Rendered =>
    render(source, replacements, piece => names.nameOf(piece), encoding === 'latin1');

  // Which names are needed, and which are still used, shows only in the text.
  let draft = rendered();
  if (names.helpers.size) {
    const helpers = [...names.helpers.values()].map(([name, { declare }]) => [
      style.newline,
      declare(name),
    ]);
    const end = embedding?.script.ranges[0].end ?? module.code.length;
    replacements.push(
      insert(end, [/[\r\n]/.test(module.code[end - 1]) ? '' : style.newline, helpers]),
    );
    draft = rendered();
  }
  const mayGo = [...boxedImportsIn(units, source), ...aliases];
  replacements.push(...convertImports(mayGo, [...names.wanted.values()], draft.keeps, source));
  return rendered();
}

/** Joins what `rewrite` has made of a file's modules. Only an Astro file has several, and they come in order. */
export function joinRewrites({ text }: TextFile, rewrites: readonly [Source, string][]): string {
  return rewrites.reduceRight((whole, [{ embedding }, rewritten], index) => {
    if (index === rewrites.length - 1) return rewritten;
    const { end } = embedding!.script.ranges[0];
    return rewritten.slice(0, rewritten.length - (text.length - end)) + whole.slice(end);
  }, text);
}

/** A fault of ours must stop the run, and not reach the user's files. */
export function checkParses({ path, text }: TextFile): void {
  try {
    if (!isComponent(path)) parseModule(text, path);
    else for (const script of readComponent(text, path).scripts) parseScript(text, path, script);
  } catch (cause) {
    throw new Error(wouldBreak(path), { cause });
  }
}
