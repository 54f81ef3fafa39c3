import { realpathSync } from 'node:fs';
import { Misuse } from './misuse';

/** The real paths of what the user has named. */
export function checkPaths(given: readonly string[]): string[] {
  return (given.length ? given : ['.']).map(path => {
    try {
      return realpathSync(path);
    } catch {
      throw new Misuse(`There is no file or folder ${JSON.stringify(path)}.`);
    }
  });
}
