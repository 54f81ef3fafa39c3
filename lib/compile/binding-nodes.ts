import { equal } from '../support/equality';
import { Kind, makeNode, type Node, type Trail } from './node';

/** Binds a name or, if it is bound already, asks for an equal value. */
function record(trail: Trail, name: string, value: unknown): boolean {
  for (const bound of trail) if (bound[0] === name) return equal(bound[1], value);
  trail.push([name, value]);
  return true;
}

export const binding = (name: string): Node =>
  makeNode(Kind.Bind, (value, trail) => record(trail!, name, value), undefined, name);

/** Binds each name to the array of its values on the items' own trails. */
export const collect = (
  names: readonly string[],
  itemTrails: readonly Trail[],
  trail: Trail,
): boolean =>
  names.every(name =>
    record(
      trail,
      name,
      itemTrails.flatMap(own => own.filter(bound => bound[0] === name).map(bound => bound[1])),
    ),
  );

/** The items of a collection, or false for a value that is none. */
export type ItemsOf = (value: unknown) => readonly unknown[] | false;

/** Every item matches. In a `keyed` collection an item is a pair of key and value. */
export const each = (itemsOf: ItemsOf, part: Node, keyed?: boolean): Node =>
  makeNode(
    Kind.Each,
    (value, trail) => {
      const items = itemsOf(value);
      if (!items) return false;
      const itemTrails: Trail[] | undefined = part.names.length ? [] : undefined;
      for (let index = 0; index < items.length; index++) {
        if (!part.run(items[index], itemTrails && (itemTrails[index] = []))) return false;
      }
      return !itemTrails || collect(part.names, itemTrails, trail!);
    },
    [part],
    itemsOf,
    true,
    keyed,
  );
