// The new text of one file.

import { parseModule } from '../../source/syntax/parse';
import type { Binding } from '../../source/syntax/scopes';
import { convertImports } from './rules/imports';
import type { Source } from './source';
import { Names } from './text/names';
import { insert } from './text/pieces';
import { render, type Rendered } from './text/render';
import type { Unit } from './units';

export function rewrite(
  source: Source,
  units: readonly Unit[],
  aliases: readonly Binding[],
): Rendered {
  const { module, style } = source;
  const names = new Names(
    source,
    units.map(unit => unit.node),
  );
  const replacements = units.flatMap(unit => unit.replacements);
  const rendered = (): Rendered => render(source, replacements, piece => names.nameOf(piece));

  // Which names are needed, and which are still used, shows only in the text.
  let draft = rendered();
  if (names.helpers.size) {
    const helpers = [...names.helpers.values()].map(([name, { declare }]) => [
      style.newline,
      declare(name),
    ]);
    replacements.push(
      insert(module.code.length, [/[\r\n]$/.test(module.code) ? '' : style.newline, helpers]),
    );
    draft = rendered();
  }
  replacements.push(...convertImports(aliases, [...names.wanted.values()], draft.keeps, source));
  const result = rendered();
  // A fault of ours must stop the run, and not reach the user's files.
  try {
    if (result.text !== module.code) parseModule(result.text, module.file);
  } catch (cause) {
    throw new Error(
      `A fault in qo-match would have broken ${module.file}, so no file was changed.`,
      { cause },
    );
  }
  return result;
}
