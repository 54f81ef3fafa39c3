// The names under which a file gets our exports. They hide nothing, and nothing hides them.

import type { Node } from '@babel/types';
import { PACKAGE } from '../../../source/glance';
import { nameAtSource } from '../../../source/our-names';
import { requiredBy } from '../../../source/syntax/requires';
import { lookUp, type Binding, type Scope } from '../../../source/syntax/scopes';
import { wordsIn } from '../outside-uses';
import type { Source } from '../source';
import type { Helper, Import } from './pieces';

export interface Wanted extends Import {
  readonly local: string;
}

export class Names {
  /** What the file must newly import. */
  readonly wanted = new Map<string, Wanted>();
  readonly helpers = new Map<string, [name: string, Helper]>();
  readonly #scopes: readonly Scope[];
  readonly #markupWords: ReadonlySet<string>;

  /** The names are used in these nodes. */
  constructor(
    private readonly source: Source,
    places: readonly Node[],
  ) {
    const { embedding } = source;
    this.#markupWords = embedding?.script.servesMarkup ? wordsIn(embedding.component) : new Set();
    this.#scopes = [source.module.scopes.top, ...places.map(node => source.scopeAt(node))];
  }

  nameOf(piece: Import | Helper): string {
    if ('helper' in piece) {
      if (!this.helpers.has(piece.helper))
        this.helpers.set(piece.helper, [this.#free(piece.helper), piece]);
      return this.helpers.get(piece.helper)![0];
    }
    const { imported } = piece;
    const earlier = this.wanted.get(imported);
    const present = earlier ? undefined : this.#present(piece);
    if (present) return present;
    const local = earlier?.local ?? this.#free(imported);
    this.wanted.set(imported, {
      imported,
      local,
      isType: piece.isType && (earlier?.isType ?? true),
    });
    return local;
  }

  /** The name that it is imported under already, if that can be seen from every place. */
  #present({ imported, isType }: Import): string | undefined {
    const { scopes } = this.source.module;
    const isOurs = ({ path: { node, parent } }: Binding): boolean => {
      if (node.type === 'VariableDeclarator') return requiredBy(node.init, scopes) === PACKAGE;
      const from = parent!.node;
      if (node.type !== 'ImportSpecifier' || from.type !== 'ImportDeclaration') return false;
      return (
        from.source.value === PACKAGE &&
        (isType || ![from, node].some(each => each.importKind === 'type'))
      );
    };
    return [...(scopes.top.declared?.values() ?? [])].find(
      binding =>
        isOurs(binding) &&
        nameAtSource(scopes.usesOf(binding, binding.path.node)[0], scopes) === imported &&
        this.#scopes.every(scope => lookUp(binding.name, scope) === binding),
    )?.name;
  }

  #free(wish: string): string {
    const { names, module } = this.source;
    // A name that is used without a declaration is a global or a type, so it is taken too.
    const isTaken = (name: string): boolean =>
      this.#markupWords.has(name) ||
      this.#scopes.some(scope => lookUp(name, scope)) ||
      names.some(each => each.name === name && !module.scopes.bindingOf(each));
    const capital = wish[0].toUpperCase();
    const prefixed = `${wish[0] === capital ? 'Qo' : 'qo'}${capital}${wish.slice(1)}`;
    let name = isTaken(wish) ? prefixed : wish;
    for (let number = 2; isTaken(name); number++) name = `${prefixed}${number}`;
    return name;
  }
}
