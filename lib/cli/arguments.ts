import { realpathSync } from 'node:fs';
import { noSuchPath } from '../support/messages/command';

export type Flags = Readonly<Record<string, boolean | undefined>>;

/** The command was given something that it cannot work with. It exits with 2. */
export class Misuse extends Error {}

/** The real paths of what the user has named. */
export function checkPaths(given: readonly string[]): string[] {
  return (given.length ? given : ['.']).map(path => {
    try {
      return realpathSync(path);
    } catch {
      throw new Misuse(noSuchPath(path));
    }
  });
}
