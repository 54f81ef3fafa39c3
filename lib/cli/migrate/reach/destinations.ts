// Where an import leads. Unless that is certain, it may lead to any module of the project.

import { existsSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { isDependency, isInside, isRelative, isTypeScript } from '../../../source/files/paths';
import type { NodeRules } from '../../../source/modules/node-rules';
import { packageNamed } from '../../../source/modules/packages';
import { type Packages } from '../packages';
import type { ProjectFiles } from '../project-files';

export interface Destination {
  /** The file that was found. */
  readonly file: string | undefined;
  /** It was not found, or what was found may be a build of the project's other files. */
  readonly mayBeAny: boolean;
  /** Something shows that it is the project's: its package, its file, or the look of an alias. */
  readonly looksOwn: boolean;
}

const NOWHERE: Destination = { file: undefined, mayBeAny: false, looksOwn: false };

const IS_ELSEWHERE = /^(node|bun|npm|jsr|https?|data):/;
const IS_ASSET =
  /\.(json|s?css|less|svg|png|jpe?g|gif|webp|avif|woff2?|wasm|txt|po|ya?ml|graphql)$/;

/** Whether a string that is not known to be imported looks like a relative path or an alias. */
export const looksLikeSpecifier = (text: string): boolean =>
  isRelative(text) || /^[@~#$]/.test(text);

export class Destinations {
  readonly #known = new Map<string, Destination>();

  constructor(
    private readonly files: ProjectFiles,
    private readonly packages: Packages,
    private readonly rules: NodeRules,
  ) {}

  of(specifier: string, importer: string): Destination {
    // A copy, since a part of a string keeps the whole file's text in memory.
    const key = Buffer.from(
      `${dirname(importer)}\0${isTypeScript(importer)}\0${specifier}`,
    ).toString();
    if (!this.#known.has(key))
      this.#known.set(key, this.#find(specifier.replace(/\?.*/, ''), importer));
    return this.#known.get(key)!;
  }

  #find(specifier: string, importer: string): Destination {
    const { files, packages } = this;
    if (!specifier || IS_ELSEWHERE.test(specifier) || IS_ASSET.test(specifier)) return NOWHERE;
    const name = packageNamed(specifier);
    const isOwnPackage = !!name && packages.isOwn(name, importer);
    const file = this.rules.resolve(specifier, importer) ?? asItStands(specifier, importer);
    if (!file || (isDependency(file) && !files.listed.has(file))) {
      const isForeign =
        !isOwnPackage &&
        (!!file || isBuiltin(specifier) || (!!name && packages.isForeign(name, importer)));
      const looksOwn =
        isOwnPackage || /^(@\/|@@|[~#$])|^\..*\/(dist|build|out)(\/|$)/.test(specifier);
      return isForeign ? NOWHERE : { file: undefined, mayBeAny: true, looksOwn };
    }
    const build = files.buildAround(file);
    const mayBeBuilt = build
      ? !isInside(importer, build)
      : !files.listed.has(file) || (isOwnPackage && /\.[cm]?js$/.test(file));
    return { file, mayBeAny: mayBeBuilt, looksOwn: true };
  }
}

/** For a file that is no script, such as a component. */
function asItStands(specifier: string, importer: string): string | undefined {
  const path = resolve(dirname(importer), specifier);
  const isOtherKind = isRelative(specifier) && /\.(?![cm]?[jt]sx?$)\w+$/.test(specifier);
  return isOtherKind && existsSync(path) ? realpathSync(path) : undefined;
}
