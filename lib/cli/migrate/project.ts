// The files that have to do with ts-pattern, in the whole project. Those outside the given paths are not
// changed, but may use a pattern that is.

import { isScript } from '../../compiler/plugins/options';
import type { TextFile } from '../../source/files/text-files';
import type { SourceModule } from '../../source/syntax/parse';
import { withProgress } from '../progress';
import { THEIRS } from './knowledge/origin';
import { Tracer } from './knowledge/tracer';
import { Source } from './source';
import { survey, type Survey, type Watched } from './survey';
import { watchExports } from './watch';

export interface Unread {
  readonly file: TextFile;
  readonly line: number;
  readonly reason: string;
}

const IMPORTS_THEIRS = new RegExp(
  String.raw`(?:from|import|require|mock|Actual)\s*\(?\s*['"](?:npm:|jsr:@gabriel/)?${THEIRS}[/@'"]`,
);

/** What is declared or called, or is given a function. */
const FUNCTION_NAME =
  /(?<=\b(?:function\*?|class|const|let|var|as)\s+)[\p{ID_Continue}$]+|(?<![\p{ID_Continue}$.])[\p{ID_Continue}$]+(?=\s*(?:[(<]|[:=]\s*(?:async\b|function\b|class\b|\(|[\w$]+\s*=>)))/gu;

export const importsTheirs = (text: string): boolean =>
  text.includes(THEIRS) && IMPORTS_THEIRS.test(text);

export const lineAt = (text: string, position: number): number =>
  text.slice(0, Math.max(position, 0)).split(/\r\n?|\n/).length;

const escaped = (word: string): string => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const mentioning = (words: Iterable<string>): RegExp =>
  new RegExp(String.raw`(?<![\w$])(?:${[...words].map(escaped).join('|') || '(?!)'})(?![\w$])`);

export class Project {
  readonly tracer = new Tracer();
  readonly watched: Watched = { names: new Set(), exported: new Map(), stems: new Set() };
  readonly surveys = new Map<Source, Survey>();
  /** The files that name ts-pattern or a shared pattern, and cannot be parsed. */
  readonly unread = new Map<string, Unread>();
  readonly files: ReadonlyMap<string, TextFile>;
  #functionNames: ReadonlySet<string> | undefined;
  readonly #sources = new Map<SourceModule, Source>();

  constructor(files: readonly TextFile[]) {
    this.files = new Map(files.map(file => [file.path, file]));
    const { watched } = this;
    const count = (): number => watched.names.size + watched.exported.size + watched.stems.size;
    // Each round may find patterns that are made of those of the last.
    for (let before = -1; before < count();) {
      before = count();
      const [names, stems] = [mentioning(watched.exported.keys()), mentioning(watched.stems)];
      const mayUse = (text: string): boolean =>
        names.test(text) || (stems.test(text) && /\*\s*as\b/.test(text));
      const found = files.filter(({ text }) => importsTheirs(text) || (before > 0 && mayUse(text)));
      for (const file of withProgress('Reading', found)) {
        const source = this.#open(file);
        if (!source) continue;
        this.surveys.set(source, survey(source, this.tracer, watched));
        watchExports(source, this.surveys.get(source)!, watched);
      }
    }
  }

  sourceOf(module: SourceModule): Source {
    if (!this.#sources.has(module)) this.#sources.set(module, new Source(module));
    return this.#sources.get(module)!;
  }

  /** Whether a function of the project, or a global one, could have this name. One without a name has `''`. */
  mayNameFunction(name: string): boolean {
    this.#functionNames ??= new Set(
      [...this.files.values()].flatMap(({ text }) => text.match(FUNCTION_NAME) ?? []),
    );
    return !name || name === 'default' || name in globalThis || this.#functionNames.has(name);
  }

  #open(file: TextFile): Source | undefined {
    const { path, text } = file;
    const leave = (line: number, reason: string): undefined =>
      void this.unread.set(path, { file, line, reason });
    if (!isScript(path) && !/\.svelte\.[jt]s$/.test(path))
      return leave(
        lineAt(text, text.search(IMPORTS_THEIRS)),
        'Only JavaScript and TypeScript files are rewritten. Move this one by hand.',
      );
    try {
      return this.sourceOf(this.tracer.modules.parse(text, path));
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      return leave(
        loc?.line ?? 1,
        `The file cannot be parsed: ${message.replace(/\.? \(\d+:\d+\)$/, '')}. Mend it, and run this again.`,
      );
    }
  }
}
