// How a file is written, so that new text looks like the old.

import type { Node } from '@babel/types';
import type { Piece } from './pieces';

const count = (code: string, pattern: RegExp): number => code.match(pattern)?.length ?? 0;

export class Style {
  readonly newline: string;
  readonly indent: string;
  readonly semicolon: string;
  readonly #quote: string;
  readonly #gap: string;
  readonly #wrapsParameter: boolean;

  constructor(private readonly code: string) {
    const [, quote = "'", rest = ''] = /(?:from\s*|require\()(['"])[^'"\n]+\1(.*)/.exec(code) ?? [];
    this.#quote = quote;
    this.semicolon = rest.includes(';') ? ';' : '';
    this.newline = /\r\n|\n|\r/.exec(code)?.[0] ?? '\n';
    this.indent = /^(\t| {4}| {2})[^\s*]/m.exec(code)?.[1] ?? '  ';
    this.#gap = /(?:import|const)\s*\{(\s?)/.exec(code)?.[1] === '' ? '' : ' ';
    this.#wrapsParameter = count(code, /\([\w$]+\) *=>/g) > count(code, /[\w$] *=>/g);
  }

  quoted(text: string): string {
    const inner = JSON.stringify(text).slice(1, -1);
    return this.#quote === '"' ? `"${inner}"` : `'${inner.replaceAll("'", "\\'")}'`;
  }

  braced(inner: Piece): Piece {
    return ['{', this.#gap, inner, this.#gap, '}'];
  }

  /** The start of an arrow function with one parameter. */
  arrow(parameter: string): string {
    return this.#wrapsParameter ? `(${parameter}) => ` : `${parameter} => `;
  }

  /** A line break, and the indentation of the line that holds a position. */
  breakAt(position: Node['start']): string {
    const line = this.code.slice(this.code.lastIndexOf('\n', position! - 1) + 1, position!);
    return this.newline + /^[ \t]*/.exec(line)![0];
  }
}
