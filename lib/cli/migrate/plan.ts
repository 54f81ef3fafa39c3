// Decides what moves. A shared pattern and all that use it move together, or none of them does.

import type { Node } from '@babel/types';
import { rootOf } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import type { Binding } from '../../source/syntax/scopes';
import { reason } from '../../support/messages/migrate';
import { GaveUp, type Reason } from '../../support/messages/reasons';
import { THEIRS } from './knowledge/origin';
import { isExport } from './knowledge/their-api';
import type { Tracer } from './knowledge/tracer';
import type { Packages } from './packages';
import type { Knowledge } from './patterns/context';
import type { Converted } from './patterns/converted';
import { namesOf } from './patterns/values';
import type { Project } from './project';
import { holdsIn } from './reach/all-holds';
import { usedAt } from './reach/holds';
import { convertError, type Throwers } from './rules/errors';
import { convertSharedPattern } from './rules/shared-pattern';
import type { Source } from './source';
import { patternsBehind } from './survey';
import { change } from './text/pieces';
import { unfollowedSites } from './unfollowed-sites';
import { declaratorOf, newUnit, unitsAmong, type Rule, type Unit } from './units';

export class Plan implements Knowledge {
  readonly units: Unit[] = [];
  readonly #bySource = new Map<Source, Unit[]>();
  readonly #shared = new Map<Binding, Unit>();
  #patternNames: ReadonlySet<string> | undefined;
  readonly #patterns = new Map<Binding, Converted>();

  /** `whyUntouchable` gives a reason for each module that is not to change. */
  constructor(
    private readonly project: Project,
    private readonly whyUntouchable: (source: Source) => Reason | undefined,
  ) {
    for (const [source, { mentions, shared }] of project.surveys) {
      for (const binding of shared) this.sharedPattern(binding, source.module);
      for (const [unit, rule] of unitsAmong(mentions, source)) this.#run(unit, rule);
      for (const { kind, node, reason } of unfollowedSites(source, project))
        this.#add({ ...newUnit(kind, source, node), reason });
    }
    for (const { patterns, reason } of holdsIn(project, this.units))
      for (const binding of patterns) this.#shared.get(binding)!.reason ??= reason;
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
    return this.project.tracer;
  }

  get packages(): Packages {
    return this.project.packages;
  }

  unitsOf(source: Source): Unit[] {
    if (!this.#bySource.has(source)) this.#bySource.set(source, []);
    return this.#bySource.get(source)!;
  }

  mayNameFunction(name: string): boolean {
    return this.project.mayNameFunction(name);
  }

  mayBeSharedPattern(name: Node, source: Source): boolean {
    const { routes, surveys } = this.project;
    this.#patternNames ??= new Set([
      ...routes.all.flatMap(({ path, target }) => (target === THEIRS ? [] : path)),
      ...[...surveys.values()].flatMap(({ shared }) => shared.map(binding => binding.name)),
    ]);
    return (
      namesOf(name).some(each => this.#patternNames!.has(each)) ||
      patternsBehind(rootOf(name), source, routes).length > 0
    );
  }

  sourceOf(module: SourceModule): Source {
    return this.project.sourceOf(module);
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
      if (!this.project.surveys.get(unit.source)?.shared.includes(binding))
        unit.reason ??= reason('unknown-users');
    }
    return this.#patterns.get(binding);
  }

  #add(unit: Unit): void {
    this.units.push(unit);
    this.unitsOf(unit.source).push(unit);
  }

  #run(unit: Unit, rule: Rule): void {
    const { source, notes } = unit;
    this.#add(unit);
    try {
      unit.replacements = rule({ source, notes, project: this });
    } catch (error) {
      // A fault of ours at one site need not stop the others.
      unit.reason =
        error instanceof GaveUp ? error.reason : reason('internal-error', String(error));
    }
    unit.reason = this.whyUntouchable(source) ?? unit.reason;
  }

  #spreadReasons(): void {
    for (let isSpreading = true; isSpreading;) {
      isSpreading = false;
      for (const user of this.units)
        for (const binding of user.notes.ties) {
          const pattern = this.#shared.get(binding)!;
          if (!user.reason === !pattern.reason) continue;
          isSpreading = true;
          user.reason ??= reason(
            'uses-staying-pattern',
            `\`${binding.name}\` of ${pattern.source.placeOf(pattern.node)}`,
          );
          pattern.reason ??= usedAt(user.source.placeOf(user.node));
        }
    }
  }

  #throwers(): Throwers {
    const chains = this.units.filter(({ kind }) => kind === 'chain');
    const { surveys, unread, unlistedUsers } = this.project;
    const mentions = [...surveys.values()].flatMap(each => each.mentions);
    const someStay =
      chains.some(({ reason }) => reason) ||
      mentions.filter(({ origin }) => isExport(origin, 'match')).length > chains.length ||
      [...unread.values()].some(({ usesTheirs }) => usesTheirs) ||
      [...unlistedUsers.values()].includes(true);
    return !someStay ? 'ours' : chains.some(({ reason }) => !reason) ? 'both' : 'theirs';
  }
}
