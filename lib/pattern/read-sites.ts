// An engine optimises each `record[key]` in the source for the key that it has seen there. One that sees many keys is
// several times slower. So each of the first keys that loops read gets its own copy of that expression, and later keys
// share the last copy.

import type { Keyed } from '../support/kinds';

const OWN_SITES = 12;

const sites = /* @__PURE__ */ new Map<PropertyKey, number>();

export function siteOf(key: PropertyKey): number {
  if (sites.size < OWN_SITES && !sites.has(key)) sites.set(key, sites.size);
  return sites.get(key) ?? OWN_SITES;
}

/** Returns `record[key]`. The cases are the same on purpose. */
export function readAtSite(site: number, record: Keyed, key: PropertyKey): unknown {
  switch (site) {
    case 0:
      return record[key];
    case 1:
      return record[key];
    case 2:
      return record[key];
    case 3:
      return record[key];
    case 4:
      return record[key];
    case 5:
      return record[key];
    case 6:
      return record[key];
    case 7:
      return record[key];
    case 8:
      return record[key];
    case 9:
      return record[key];
    case 10:
      return record[key];
    case 11:
      return record[key];
    default:
      return record[key];
  }
}
