// An engine tunes each `record[key]` in the source to the key that it has seen there. A site that sees
// many keys is several times slower, which is most of the cost of a loop over records. So the first
// keys that such loops read get a site each, and later ones share the last.

import type { Keyed } from '../support/kinds';

const OWN_SITES = 12;

const sites = /* @__PURE__ */ new Map<PropertyKey, number>();

export function siteOf(key: PropertyKey): number {
  if (sites.size < OWN_SITES && !sites.has(key)) sites.set(key, sites.size);
  return sites.get(key) ?? OWN_SITES;
}

/** `record[key]`, whatever the site. */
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
