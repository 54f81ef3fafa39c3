import { caseOf, configure, explain, match } from 'qo-match';

/** More calls than a matcher needs to compile itself. */
export const HEAT = 210;

export const canGenerate = (() => {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
})();

/** Runs `body`, and reports the sources that were generated and how often generated code was entered. */
export function watchingCodegen(body) {
  const watch = { sources: [], runs: 0 };
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct(target, args) {
      watch.sources.push(args.at(-1));
      const factory = new target(...args);
      return constants => {
        const run = factory(constants);
        return (...input) => (watch.runs++, run(...input));
      };
    },
  });
  try {
    body(watch);
  } finally {
    globalThis.Function = original;
  }
  return watch;
}

export function outcomeOf(run) {
  try {
    return { result: run() };
  } catch (error) {
    return { error };
  }
}

export function heat(run, value, codegen = true) {
  configure({ codegen });
  for (let call = 0; call < HEAT; call++) outcomeOf(() => run(value));
  configure({ codegen: true });
  return run;
}

const ENDINGS = ['else', 'exhaustive', 'cases'];
const CLAUSES = ['when', 'whenAny', 'whenIf', 'success', 'failure', 'returns'];

/** Writes the clauses of a `build` function as a chain, with their ending last. */
export function throughChain(value, build) {
  let chain = caseOf(value);
  const endings = [];
  const m = {};
  for (const name of CLAUSES) m[name] = (...args) => ((chain = chain[name](...args)), m);
  for (const name of ENDINGS) m[name] = (...args) => (endings.push([name, args]), m);
  build(m);
  // A chain cannot have two endings.
  if (endings.length > 1) return caseOf(value, build);
  const [name, args] = endings[0] ?? ['else', [() => undefined]];
  return chain[name](...args);
}

/** The same clauses as a function for each way of running them. */
export const waysOf = (build, sample) => ({
  direct: value => caseOf(value, build),
  chain: value => throughChain(value, build),
  cold: value => match(build).call(value),
  planned: heat(match(build).toFunction(), sample, false),
  generated: heat(match(build).toFunction(), sample, true),
});

/** What the clauses give for a value. It fails unless every way agrees. */
export function resultOf(build, value) {
  const [first, ...others] = Object.values(waysOf(build, value)).map(run =>
    outcomeOf(() => run(value)),
  );
  for (const other of others) expect(other).toEqual(first);
  if ('error' in first) throw first.error;
  return first.result;
}

const twins = new WeakMap();

/** Gives a pattern a compiled site of the same text. Only the code of `twin-sites.cjs` calls it. */
export function withTwin(pattern, site) {
  if (Object(pattern) === pattern && !twins.has(pattern)) twins.set(pattern, site);
  return pattern;
}

export function bindingsOf(pattern, value) {
  const build = m => m.when(pattern, (_, bound) => bound);
  if (twins.has(pattern))
    expect(outcomeOf(() => twins.get(pattern)(value))).toEqual(
      outcomeOf(() => caseOf(value, build)),
    );
  const bindings = resultOf(build, value);
  expect(explain(pattern, value).length === 0).toBe(bindings !== undefined);
  return bindings;
}

export const matches = (pattern, value) => bindingsOf(pattern, value) !== undefined;

/** Declares one test for each row of name, pattern, values that match and values that miss. */
export const testRows = rows =>
  test.each(rows)('%s', (_, pattern, hits, misses) => {
    expect(hits.map(value => matches(pattern, value))).toEqual(hits.map(() => true));
    expect(misses.map(value => matches(pattern, value))).toEqual(misses.map(() => false));
  });

export function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value) || typeof value === 'function')
    return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

export const nest = (depth, wrap, core) =>
  Array.from({ length: depth }).reduce(inner => wrap(inner), core);
