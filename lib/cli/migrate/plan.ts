// Decides what moves. A shared pattern and all that use it move together, or none of them does.

import type { Node } from '@babel/types';
import { isWithin, nameOf } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import type { Binding } from '../../source/syntax/scopes';
import { shown } from '../files';
import { isTheirs } from './knowledge/modules';
import { isExport } from './knowledge/their-api';
import type { Tracer } from './knowledge/tracer';
import type { Knowledge } from './patterns/context';
import type { Converted } from './patterns/converted';
import { importsTheirs, mentioning, type Project } from './project';
import { Refusal } from './refusal';
import { convertError, type Throwers } from './rules/errors';
import { convertSharedPattern } from './rules/shared-pattern';
import type { Source } from './source';
import type { Mention } from './survey';
import { change } from './text/pieces';
import { declaratorOf, newUnit, unitsAmong, type Rule, type Unit } from './units';

export const placeOf = (source: Source, node: Node): string =>
  `${shown(source.module.file)}:${node.loc!.start.line}`;

function hold(pattern: Unit, place: string): void {
  pattern.reason ??= `This pattern is also used at ${place}, which stays. Move the two together.`;
}

/** These leave a pattern as it is, or only hand it on under a name that is followed. */
function isHarmless(node: Node, source: Source): boolean {
  const parent = source.parentOf(node);
  if (parent.type === 'ExportSpecifier') return nameOf(parent.exported) !== 'default';

  return parent.type === 'TSTypeQuery' || source.module.scopes.exportedValues.has(node);
}

export class Plan implements Knowledge {
  readonly units: Unit[] = [];
  readonly #bySource = new Map<Source, Unit[]>();
  readonly #project: Project;
  readonly #whyUntouchable: (file: string) => string | undefined;
  readonly #shared = new Map<Binding, Unit>();
  readonly #patterns = new Map<Binding, Converted>();

  /** `whyUntouchable` gives a reason for each file that is not to change. */
  constructor(project: Project, whyUntouchable: (file: string) => string | undefined) {
    this.#project = project;
    this.#whyUntouchable = whyUntouchable;
    for (const [source, { mentions, shared }] of project.surveys) {
      for (const binding of shared) this.sharedPattern(binding, source.module);
      for (const [unit, rule] of unitsAmong(mentions, source)) this.#run(unit, rule);
    }
    this.#holdWhatOthersUse();
    this.#spreadReasons();
    const throwers = this.#throwers();
    for (const [source, { mentions }] of project.surveys)
      for (const { node, origin } of mentions)
        if (
          isExport(origin, 'NonExhaustiveError') &&
          !/^(ExportSpecifier|VariableDeclarator)$/.test(source.parentOf(node).type)
        )
          this.#run(newUnit('error', source, node), work => convertError(node, throwers, work));
  }

  get tracer(): Tracer {
    return this.#project.tracer;
  }

  unitsOf(source: Source): Unit[] {
    if (!this.#bySource.has(source)) this.#bySource.set(source, []);
    return this.#bySource.get(source)!;
  }

  mayNameFunction(name: string): boolean {
    return this.#project.mayNameFunction(name);
  }

  sourceOf(module: SourceModule): Source {
    return this.#project.sourceOf(module);
  }

  sharedPattern(binding: Binding, module: SourceModule): Converted | undefined {
    if (!this.#shared.has(binding)) {
      const declarator = declaratorOf(binding);
      const unit = newUnit('shared', this.sourceOf(module), declarator);
      this.#shared.set(binding, unit);
      this.#run(unit, work => {
        const converted = convertSharedPattern(declarator, work);
        this.#patterns.set(binding, converted);
        return change(declarator.init!, converted.text);
      });
    }
    return this.#patterns.get(binding);
  }

  #run(unit: Unit, rule: Rule): void {
    const { source, notes } = unit;
    this.units.push(unit);
    this.unitsOf(source).push(unit);
    try {
      unit.replacements = rule({ source, notes, project: this });
    } catch (error) {
      // A fault of ours at one site need not stop the others.
      unit.reason =
        error instanceof Refusal
          ? error.message
          : `It met a fault in qo-match: ${String(error)}. Move it by hand.`;
    }
    unit.reason = this.#whyUntouchable(source.module.file) ?? unit.reason;
  }

  /** The patterns that a mention may stand for, although it was not followed to them. */
  #patternsOutOfSight({ origin, words, from }: Mention, { module }: Source): Unit[] {
    const { files, watched } = this.#project;
    // A package of the repository may be reached through its build, which will be made anew.
    const isBuilt =
      from !== undefined &&
      !isTheirs(from) &&
      !files.has(this.tracer.modules.find(from, module)?.path ?? '');
    const isUnread = isBuilt || (origin.kind === 'unknown' && origin.isUnread);
    const names = isUnread ? words.flatMap(word => [...(watched.exported.get(word) ?? [])]) : [];
    if (!names.length && origin.kind !== 'module') return [];
    return [...this.#shared].flatMap(([{ name, scope }, unit]) => {
      const isInNamespace = origin.kind === 'module' && origin.file === unit.source.module.file;
      return !scope.outer && (isInNamespace || names.includes(name)) ? unit : [];
    });
  }

  #holdWhatOthersUse(): void {
    for (const [source, { mentions }] of this.#project.surveys) {
      const own = this.unitsOf(source).flatMap(unit => [...unit.notes.claimed]);
      for (const mention of mentions) {
        const { node, origin } = mention;
        if (isHarmless(node, source)) continue;
        for (const unit of this.#patternsOutOfSight(mention, source))
          hold(unit, placeOf(source, node));
        const pattern = origin.kind === 'shared' && this.#shared.get(origin.binding);
        // The mention takes in a method, as in `pattern.optional`.
        if (pattern && !own.some(each => isWithin(each, node)))
          hold(pattern, placeOf(source, node));
      }
    }
    for (const { file } of this.#project.unread.values())
      for (const [{ name, scope }, unit] of this.#shared)
        if (!scope.outer && mentioning([name]).test(file.text)) hold(unit, shown(file.path));
  }

  #spreadReasons(): void {
    for (let isSpreading = true; isSpreading;) {
      isSpreading = false;
      for (const user of this.units)
        for (const binding of user.notes.ties) {
          const pattern = this.#shared.get(binding)!;
          if (!user.reason === !pattern.reason) continue;
          isSpreading = true;
          user.reason ??= `It uses \`${binding.name}\`, which stays: see ${placeOf(pattern.source, pattern.node)}. Move the two together.`;
          hold(pattern, placeOf(user.source, user.node));
        }
    }
  }

  #throwers(): Throwers {
    const chains = this.units.filter(({ kind }) => kind === 'chain');
    const mentions = [...this.#project.surveys.values()].flatMap(each => each.mentions);
    const someStay =
      mentions.filter(({ origin }) => isExport(origin, 'match')).length >
        chains.filter(({ reason }) => !reason).length ||
      [...this.#project.unread.values()].some(({ file }) => importsTheirs(file.text));
    return !someStay ? 'ours' : chains.some(({ reason }) => !reason) ? 'both' : 'theirs';
  }
}
