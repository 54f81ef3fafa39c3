// Code that reads what ts-pattern's error holds, without naming its class. Ours holds other things, and
// nothing shows which error reaches a `catch`, so each such line is listed.

import { HOLDS_SCRIPTS } from '../../compiler/plugins/options';
import { lineAt } from '../../source/files/text-files';
import { MOST_HAND_WRITTEN } from '../../source/glance';
import { memberName } from '../../source/syntax/nodes';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import type { Leftover } from './leftovers';
import type { ProjectFiles } from './project-files';
import type { Unit } from './units';

const CAUGHT = /\bcatch\s*\(\s*(?:async\s*)?(?:function\s*)?\(?\s*([\w$]+)/g;

function readsInput(text: string): RegExp {
  const caught = [...text.matchAll(CAUGHT)].map(([, name]) => name.replaceAll('$', '\\$'));
  const error = String.raw`(?<![\w$])(?:${[...new Set(caught), String.raw`[\w$]*[eE]rr(?:or)?`, 'reason'].join('|')})(?![\w$])`;
  const cast = String.raw`(?:\s+as\s[^()]*\)|\))?`;
  const takesInput = String.raw`\{[^{}]*?\binput\b[^{}]*\}`;
  return new RegExp(
    [
      String.raw`${error}${cast}!?(?:\??\.input\b|(?:\?\.)?\[['"]input['"]\])`,
      String.raw`['"]input['"]\s+in\s+${error}`,
      String.raw`${takesInput}\s*=\s*\(?${error}`,
      String.raw`\bcatch\s*\(\s*(?:async\s*)?\(?\s*${takesInput}`,
    ].join('|'),
    'g',
  );
}

const SIGNS: [find: (text: string) => RegExp | undefined, reason: Reason][] = [
  [text => (/\binput\b/.test(text) ? readsInput(text) : undefined), reason('error-input')],
  [() => /Pattern matching error|no pattern matches/g, reason('error-message')],
  [() => /['"`]NonExhaustiveError['"`]/g, reason('error-name')],
];

function throwsOurs({ kind, node, reason }: Unit): boolean {
  const ending = kind === 'chain' && node.type === 'CallExpression' && memberName(node.callee);
  return !reason && (kind === 'error' || ending === 'exhaustive' || ending === 'run');
}

export function errorReaders(units: readonly Unit[], files: ProjectFiles): Leftover[] {
  if (!units.some(throwsOurs)) return [];
  const rewritten = units.filter(({ kind, reason }) => kind === 'error' && !reason);
  return [...files.listed].flatMap(file => {
    const text = HOLDS_SCRIPTS.test(file) ? files.read(file)?.text : undefined;
    if (!text || text.length > MOST_HAND_WRITTEN) return [];
    const changes = rewritten.flatMap(unit =>
      unit.source.module.file === file ? unit.replacements : [],
    );
    const isChanged = ({ index, 0: found }: RegExpExecArray): boolean =>
      changes.some(({ start, end }) => start < index + found.length && index < end);
    return SIGNS.flatMap(([find, reason]) =>
      [...text.matchAll(find(text) ?? /(?!)/g)]
        .filter(found => !isChanged(found))
        .map(({ index }) => ({ file, line: lineAt(text, index), reason })),
    );
  });
}
