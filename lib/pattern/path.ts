import { showPath } from '../support/print';

/** The position of a part in a pattern. It is a linked list, so that going one level down copies nothing. */
export interface Path {
  readonly above: Path | undefined;
  readonly key: unknown;
  /** How many keys lead here. */
  readonly length: number;
}

export const TOP: Path = { above: undefined, key: undefined, length: 0 };

export const below = (above: Path, key: unknown): Path => ({
  above,
  key,
  length: above.length + 1,
});

export const pathAlong = (keys: readonly unknown[]): Path => keys.reduce<Path>(below, TOP);

const keysAlong = ({ above, key }: Path): unknown[] => (above ? [...keysAlong(above), key] : []);

/** How a message names the place. */
export const placeOf = (path: Path): string => showPath(keysAlong(path)) || 'the top';
