// The build, and the release that it is held to. A workload is loaded once for each.
import * as release from 'qo-match-0.2.0';
import * as build from '../dist/index.js';

export { build, release };

export const libraryFor = url => (url.endsWith('?release') ? release : build);

/** A workload, with a twin that uses the release's builders as `release`. */
export async function loadWorkload(name) {
  const path = `./workloads/${name}.mjs`;
  return { ...(await import(path)).default, release: (await import(`${path}?release`)).default };
}
