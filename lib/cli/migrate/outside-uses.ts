// The uses of a module's names that its syntax tree does not hold: those in a component's markup, and in JSDoc.

import type { Comment } from '@babel/types';
import type { Component } from '../../source/syntax/components';
import type { SourceModule } from '../../source/syntax/parse';
import type { Range } from '../../source/syntax/ranges';
import { importOfTheirs } from './reach/by-text';

export interface OutsideUse {
  readonly where: 'markup' | 'JSDoc';
  readonly position: number;
  /** A name, and the members that are read from it. */
  readonly names: readonly string[];
  readonly isCalled: boolean;
}

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const CHAIN = new RegExp(
  String.raw`(?<![\p{ID_Continue}$]|[\p{ID_Continue}$)\]?]\.)(${NAME}(?:\.${NAME})*)(?=(\s*[(<])?)`,
  'gu',
);

const usesIn = (text: string, { start, end }: Range, where: OutsideUse['where']): OutsideUse[] =>
  [...text.slice(start, end).matchAll(CHAIN)].map(({ index, 1: chain, 2: opening }) => ({
    where,
    position: start + index,
    names: chain.split('.'),
    isCalled: !!opening,
  }));

/** Vue reads `:my-point` as `:myPoint="myPoint"`. */
const shorthandsIn = (markup: string): OutsideUse[] =>
  [...markup.matchAll(/(?<=\s(?:v-bind)?:)\w+(-\w+)+(?=[\s/>])/g)].map(({ index, 0: name }) => ({
    where: 'markup',
    position: index,
    names: [name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())],
    isCalled: false,
  }));

export function usesInMarkup({ markup, expressions }: Component): OutsideUse[] {
  const isInCode = ({ position }: OutsideUse): boolean =>
    expressions.some(({ start, end }) => start <= position && position < end);
  // Prose does not call a name or read a member of it, so these count even where no expression was seen.
  const looksLikeCode = ({ position, names }: OutsideUse): boolean =>
    /^(\.[a-z_]|\()/.test(markup.slice(position + names[0].length, position + names[0].length + 2));
  const all = usesIn(markup, { start: 0, end: markup.length }, 'markup');
  return [...all.filter(use => isInCode(use) || looksLikeCode(use)), ...shorthandsIn(markup)];
}

/** Every word of the markup. A new import of such a name could hide a prop or a component. */
export const wordsIn = ({ markup }: Component): Set<string> =>
  new Set(markup.replace(/(?<=>)[^<{]*(?=<)/g, ' ').match(new RegExp(NAME, 'gu')));

const THEIR_TYPE = /\.(infer|narrow|Pattern)\s*<|\bNonExhaustiveError\b/;

/** The JSDoc comments that import ts-pattern, or have a type of it. */
export const commentsOnTheirs = ({ comments }: SourceModule): Comment[] =>
  comments.filter(
    ({ type, value }) =>
      type === 'CommentBlock' &&
      /^\*[^]*@\w/.test(value) &&
      (importOfTheirs(value) >= 0 || THEIR_TYPE.test(value)),
  );

/** The names in the types of those comments, and the constants that they give the type of a pattern. */
export function usesInComments(module: SourceModule): OutsideUse[] {
  const { code } = module;
  return commentsOnTheirs(module).flatMap(({ start, end, value }) => {
    const types = [...value.matchAll(/(?<=@\w+\s*)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g)];
    const uses = types.flatMap(({ index, 0: type }) =>
      usesIn(code, { start: start! + 2 + index, end: start! + 2 + index + type.length }, 'JSDoc'),
    );
    const typed =
      /@(type|satisfies)\b/.test(value) &&
      /^\s*(?:export\s+)?const\s+([\w$]+)/.exec(code.slice(end, end! + 200));
    const declared: OutsideUse[] = typed
      ? [{ where: 'JSDoc', position: start!, names: [typed[1]], isCalled: false }]
      : [];
    return [...uses, ...declared];
  });
}
