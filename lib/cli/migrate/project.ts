// The files that have to do with ts-pattern, in the whole project. Those outside the given paths are not
// changed, but may use a pattern that is. Only the files that turn out to matter stay in memory.

import { HOLDS_SCRIPTS } from '../../compiler/plugins/options';
import { lineAt, type TextFile } from '../../source/files/text-files';
import { MOST_HAND_WRITTEN } from '../../source/glance';
import { isComponent, readComponent } from '../../source/syntax/components';
import { parseScript, type SourceModule } from '../../source/syntax/parse';
import type { Binding } from '../../source/syntax/scopes';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import { withProgress } from '../progress';
import { Modules } from './knowledge/modules';
import { Tracer } from './knowledge/tracer';
import { Packages } from './packages';
import type { ProjectFiles } from './project-files';
import {
  importOfTheirs,
  looksLikeTheirSites,
  namesTheirs,
  routesByText,
  withoutExamples,
  type Nature,
} from './reach/by-text';
import { Destinations } from './reach/destinations';
import { addRoutes } from './reach/exports';
import { holdsInModule, type Hold } from './reach/holds';
import { patternsOn, Routes } from './reach/routes';
import { Source } from './source';
import { survey, type Survey } from './survey';
import { unfollowedSites } from './unfollowed-sites';

/** A file, or the markup of one, of which only the text is known. */
export interface Unread {
  readonly line: number;
  /** Why it was not parsed. */
  readonly reason: Reason;
  readonly usesTheirs: boolean;
  readonly hasSites: boolean;
  /** The patterns that it may use. */
  readonly reached: readonly Binding[];
}

/** What is declared or called, or is given a function. */
const FUNCTION_NAME =
  /(?<=\b(?:function\*?|class|const|let|var|as)\s+)[\p{ID_Continue}$]+|(?<![\p{ID_Continue}$.])[\p{ID_Continue}$]+(?=\s*(?:[(<]|[:=]\s*(?:async\b|function\b|class\b|\(|[\w$]+\s*=>)))/gu;

export class Project {
  readonly packages: Packages;
  readonly routes: Routes;
  readonly tracer: Tracer;
  readonly surveys = new Map<Source, Survey>();
  /** The text of the files that have a survey. */
  readonly texts = new Map<string, TextFile>();
  /** The scripts of those files. A component may have several. */
  readonly scripts = new Map<string, readonly Source[]>();
  readonly unread = new Map<string, Unread>();
  /** The files that git does not list and that import ts-pattern, each with whether it has sites. */
  readonly unlistedUsers = new Map<string, boolean>();
  /** The patterns that may be used by files without sites or patterns of their own. Their trees are not kept. */
  readonly bystanders = new Map<string, readonly Hold[]>();
  /** How many routes were known when a file was last examined. */
  readonly #examinedAt = new Map<string, number>();
  readonly #functionNames = new Map<string, boolean>();
  readonly #sources = new WeakMap<SourceModule, Source>();

  constructor(readonly files: ProjectFiles) {
    const modules = new Modules();
    this.packages = new Packages(files.listed);
    this.routes = new Routes(new Destinations(files, this.packages, modules.rules));
    this.tracer = new Tracer(modules);
    for (const path of withProgress('Searching', files.withCode)) this.#examine(path, false);
    // A round may find patterns that are made of those of the last, and barrels that hand them on.
    const isDue = (path: string): boolean => (this.#examinedAt.get(path) ?? 0) < this.routes.size;
    for (;;) {
      // The files that are in memory come first, so that the others are seldom parsed twice.
      const kept = [...this.texts.keys()].filter(isDue);
      const due = kept.length ? kept : files.withCode.filter(isDue);
      if (!due.length) break;
      for (const path of withProgress('Reading', due)) {
        this.#examinedAt.set(path, this.routes.size);
        this.#examine(path, true);
      }
    }
  }

  sourceOf(module: SourceModule): Source {
    if (!this.#sources.has(module)) this.#sources.set(module, new Source(module));
    return this.#sources.get(module)!;
  }

  /** Whether a function of the project, or a global one, could have this name. One without a name has `''`. */
  mayNameFunction(name: string): boolean {
    if (!name || name === 'default' || name in globalThis) return true;
    const declares = (path: string): boolean => {
      const text = HOLDS_SCRIPTS.test(path) ? this.files.read(path)?.text : undefined;
      const lines = text?.includes(name)
        ? text.split('\n').filter(line => line.includes(name))
        : [];
      return lines.some(line => line.match(FUNCTION_NAME)?.includes(name));
    };
    if (!this.#functionNames.has(name))
      this.#functionNames.set(name, [...this.files.listed].some(declares));
    return this.#functionNames.get(name)!;
  }

  #examine(path: string, followsRoutes: boolean): void {
    const file = this.texts.get(path) ?? this.files.read(path);
    if (!file) return;
    const text = withoutExamples(file.text, path);
    const [isListed, isScript] = [this.files.listed.has(path), HOLDS_SCRIPTS.test(path)];
    const isLarge = text.length > MOST_HAND_WRITTEN;
    const importsTheirs = importOfTheirs(text) >= 0;
    if (!isListed && importsTheirs) this.unlistedUsers.set(path, /\bmatch\)?\s*[(<]/.test(text));

    const routes = followsRoutes
      ? routesByText(text, path, this.#natureOf(path, isLarge), this.routes)
      : [];
    const mayHaveSites =
      isListed && (importsTheirs || (!isLarge && (namesTheirs(text) || looksLikeTheirSites(text))));
    if (!mayHaveSites && !routes.length && !this.texts.has(path)) return;

    const leave = (reason: Reason, line = lineAt(text, importOfTheirs(text))): void => {
      const hasSites = looksLikeTheirSites(text);
      const usesTheirs =
        importsTheirs ||
        (isScript ? hasSites && !isLarge : /\.(mdx|g[jt]s|marko)$/.test(path) && hasSites);
      this.unread.set(path, { line, reason, usesTheirs, hasSites, reached: patternsOn(routes) });
    };
    if (!isScript) return leave(reason('other-language'));
    if (isLarge && !(isListed && importsTheirs)) return leave(reason('large-file'));
    let sources;
    try {
      sources = this.scripts.get(path) ?? this.#parse(file);
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      const cause = message.replace(/\.?( \(\d+:\d+\))?$/, '');
      this.tracer.modules.graph.release(path);
      return leave(reason('unparsable-file', cause), loc?.line ?? 1);
    }
    this.#survey(file, sources, importsTheirs);
  }

  #natureOf(path: string, isLarge: boolean): Nature {
    if (isLarge) return 'bundle';
    if (this.files.listed.has(path)) return HOLDS_SCRIPTS.test(path) ? 'source' : 'other';
    return this.files.buildAround(path) ? 'built' : 'other';
  }

  #parse({ path, text }: TextFile): Source[] {
    if (!isComponent(path)) return [this.sourceOf(this.tracer.modules.graph.parse(text, path))];
    const component = readComponent(text, path);
    // The markup of a file without a script may still use automatic imports.
    const none = { ranges: [{ start: 0, end: 0 }], language: 'js', servesMarkup: true };
    const scripts = component.scripts.some(script => script.servesMarkup)
      ? component.scripts
      : [none, ...component.scripts];
    return scripts.map(script => {
      const source = new Source(parseScript(text, path, script), { component, script });
      this.#sources.set(source.module, source);
      return source;
    });
  }

  #survey(file: TextFile, sources: readonly Source[], importsTheirs: boolean): void {
    const { path } = file;
    const { routes, tracer } = this;
    const surveys = sources.map(source => survey(source, tracer, routes));
    sources.forEach((source, index) => addRoutes(source, surveys[index], routes));
    const markup = sources[0].embedding?.component.markup;
    if (markup) this.#examineMarkup(path, markup);

    const matters = (source: Source, index: number): boolean =>
      surveys[index].mentions.some(
        ({ origin }) => origin.kind === 'theirs' || origin.kind === 'shared',
      ) ||
      surveys[index].aliases.length + source.specifiers.length > 0 ||
      unfollowedSites(source, this).length > 0;
    if (
      !importsTheirs &&
      !this.texts.has(path) &&
      !routes.inFile(path).length &&
      !sources.some(matters)
    ) {
      this.bystanders.set(
        path,
        sources.flatMap((source, index) => [...holdsInModule(source, surveys[index], [], this)]),
      );
      return tracer.modules.graph.release(path);
    }
    this.bystanders.delete(path);
    this.texts.set(path, file);
    this.scripts.set(path, sources);
    sources.forEach((source, index) => this.surveys.set(source, surveys[index]));
  }

  /** It may hold a script that the framework leaves to the browser, or one in another language. */
  #examineMarkup(path: string, markup: string): void {
    const position = importOfTheirs(markup);
    const hasImports = position >= 0 || /\bimport\b[^<>]*['"]/.test(markup);
    if (!hasImports) return;
    this.unread.set(path, {
      line: lineAt(markup, position),
      reason: reason('import-in-markup'),
      usesTheirs: position >= 0,
      hasSites: position >= 0,
      reached: patternsOn(routesByText(markup, path, 'other', this.routes)),
    });
  }
}
