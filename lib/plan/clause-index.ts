// Finds the few clauses, among very many, that could match a value. Each clause is filed under its rarest literal.
// Clauses that share that literal are filed again, under the rarest of their others.

import type { Clause } from '../pattern/clause';
import { follow, type Place, type Step } from './place';
import { wayFinder, type Requirement } from './requirements';

/** The clauses whose requirements have all been met so far. */
interface Bucket {
  /** The positions of those that are filed no further. */
  readonly positions: readonly number[];
  readonly lookup: Lookup | undefined;
}

/** The buckets that the value at one place leads to, and the lookups for the places below it. */
interface Lookup {
  readonly buckets: Map<unknown, Bucket>;
  readonly below: [Step, Lookup][];
}

/** One way in which a clause can match. */
interface Entry {
  readonly position: number;
  readonly requirements: readonly Requirement[];
  /** How many buckets hold it. A choice of literals files it under each. */
  readonly copies: number;
}

/** For each place, what is filed under each value. */
type Table<Item> = Map<Place, Map<unknown, Item>>;

/** So few clauses are tested faster than they are looked up. */
const FEW_CLAUSES = 2;

/** Several choices would multiply the copies of an entry, so after the first they count only up to this. */
const MAX_COPIES = 32;

function rowOf<Item>(table: Table<Item>, place: Place): Map<unknown, Item> {
  if (!table.has(place)) table.set(place, new Map());
  return table.get(place)!;
}

const usableOf = ({ requirements, copies }: Entry): Requirement[] =>
  requirements.filter(
    ({ values }) => copies === 1 || values.length === 1 || copies * values.length <= MAX_COPIES,
  );

function countLiterals(lists: readonly (readonly Requirement[])[]): Table<number> {
  const counts: Table<number> = new Map();
  for (const { place, values } of lists.flat()) {
    const row = rowOf(counts, place);
    for (const value of values) row.set(value, (row.get(value) ?? 0) + 1);
  }
  return counts;
}

function rarestOf(requirements: readonly Requirement[], counts: Table<number>): Requirement {
  const shares = requirements.map(({ place, values }) =>
    values.reduce<number>((sum, value) => sum + counts.get(place)!.get(value)!, 0),
  );
  return requirements[shares.indexOf(Math.min(...shares))];
}

/** Joins the places into one tree, so that each is read once, and those below an absent key not at all. */
function toLookup(filed: Table<Entry[]>): Lookup | undefined {
  const lookups = new Map<Place, Lookup>();
  let top: Lookup | undefined;

  function lookupAt(place: Place): Lookup {
    if (lookups.has(place)) return lookups.get(place)!;
    const lookup: Lookup = { buckets: new Map(), below: [] };
    lookups.set(place, lookup);
    if (place.parent) lookupAt(place.parent).below.push([place.step!, lookup]);
    else top = lookup;
    return lookup;
  }

  for (const [place, row] of filed)
    for (const [value, entries] of row) lookupAt(place).buckets.set(value, toBucket(entries));
  return top;
}

function toBucket(entries: readonly Entry[]): Bucket {
  if (entries.length <= FEW_CLAUSES)
    return { positions: entries.map(entry => entry.position), lookup: undefined };
  const usable = entries.map(usableOf);
  const counts = countLiterals(usable);
  const positions: number[] = [];
  const filed: Table<Entry[]> = new Map();
  for (const [index, { position, copies }] of entries.entries()) {
    if (!usable[index].length) {
      positions.push(position);
      continue;
    }
    const rarest = rarestOf(usable[index], counts);
    const requirements = usable[index].filter(each => each !== rarest);
    const entry = { position, requirements, copies: copies * rarest.values.length };
    const row = rowOf(filed, rarest.place);
    for (const value of rarest.values) {
      if (row.has(value)) row.get(value)!.push(entry);
      else row.set(value, [entry]);
    }
  }
  return { positions, lookup: toLookup(filed) };
}

function lookUp({ buckets, below }: Lookup, value: unknown, reached: Set<Bucket>): void {
  const bucket = buckets.size && buckets.get(value);
  if (bucket) reached.add(bucket);
  if (value == null) return;
  for (const [step, lookup] of below) {
    const found = follow(value, step);
    if (!('givesItems' in step)) lookUp(lookup, found, reached);
    else if (found) {
      const items = found as readonly unknown[];
      for (let index = 0; index < items.length; index++) lookUp(lookup, items[index], reached);
    }
  }
}

const mostBelow = ({ buckets, below }: Lookup): number =>
  below.reduce(
    (sum, [, lookup]) => sum + 1 + mostBelow(lookup),
    [...buckets.values()].reduce((most, bucket) => Math.max(most, mostWork(bucket)), 0),
  );

const mostWork = ({ positions, lookup }: Bucket): number =>
  positions.length + (lookup ? mostBelow(lookup) : 0);

export class ClauseIndex {
  readonly #clauses: readonly Clause[];
  readonly #top: Bucket;

  constructor(clauses: readonly Clause[]) {
    const waysOf = wayFinder();
    this.#clauses = clauses;
    this.#top = toBucket(
      clauses.flatMap(({ node }, position) =>
        waysOf(node).map(requirements => ({ position, requirements, copies: 1 })),
      ),
    );
  }

  /** About how many places are read, and clauses are left to test, for the worst value. */
  get mostWork(): number {
    return mostWork(this.#top);
  }

  /** The clauses that could match, in order. Each of the others would miss without calling the user's code. */
  candidatesFor(value: unknown): readonly Clause[] {
    const reached = new Set([this.#top]);
    const positions: number[] = [];
    try {
      // A Set's iterator also visits what is added meanwhile.
      for (const bucket of reached) {
        for (const position of bucket.positions) positions.push(position);
        if (bucket.lookup) lookUp(bucket.lookup, value, reached);
      }
    } catch {
      // A getter threw. Only a test from left to right can tell whether the caller should see that.
      return this.#clauses;
    }
    return positions
      .sort((a, b) => a - b)
      .filter((position, index) => !index || position !== positions[index - 1])
      .map(position => this.#clauses[position]);
  }
}
