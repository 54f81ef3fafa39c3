// Which modules a run may change.

import { isWritable } from '../../source/files/write';
import { reason } from '../../support/messages/migrate';
import { type Reason } from '../../support/messages/reasons';
import type { Project } from './project';
import type { Source } from './source';
import { whyUnknownVersion } from './version';

export class Permissions {
  /** Nothing tells which version of ts-pattern these files use, so it was taken for the known one. */
  readonly ofUnknownVersion = new Set<string>();
  readonly #reasons = new Map<Source, Reason | undefined>();

  constructor(private readonly project: Project) {}

  whyUntouchable(source: Source): Reason | undefined {
    if (!this.#reasons.has(source)) this.#reasons.set(source, this.#find(source));
    return this.#reasons.get(source);
  }

  #find(source: Source): Reason | undefined {
    const { file } = source.module;
    const { files } = this.project;
    if (!files.chosen.has(file))
      return reason(files.listed.has(file) ? 'outside-the-paths' : 'not-in-git');
    if (!isWritable(file)) return reason('read-only-file');
    return this.#whyOtherVersion(source);
  }

  /** A module may take ts-pattern from another package of the workspace, which has its own version. */
  #whyOtherVersion(source: Source): Reason | undefined {
    const { surveys, packages } = this.project;
    const imports = new Map<string, [specifier: string, importer: string]>();
    const add = (...each: [string, string]): unknown => imports.set(each.join(), each);
    for (const { value } of source.specifiers) add(value, source.module.file);
    for (const { origin } of surveys.get(source)?.mentions ?? [])
      if (origin.kind === 'theirs') add(origin.specifier, origin.importer);
    const reasons = [...imports.values()].map(each => whyUnknownVersion(...each, packages));
    if (reasons.includes(null)) this.ofUnknownVersion.add(source.module.file);
    return reasons.find(Boolean) ?? undefined;
  }
}
