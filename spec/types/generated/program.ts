// Runs made-up clauses, and writes what happened as claims for the compiler to check.

import fc from 'fast-check';
import { caseOf, matches } from 'qo-match';
import { CLASSES, inputType, typeOf } from './inputs';
import { annotated, evaluate, HELPERS, patternMaker } from './patterns';

export const PRELUDE = `${HELPERS}
${CLASSES}
declare function a<T>(): T;
declare function admits<T, Values extends T>(): boolean;
/** A guard's mark exists only in the types. */
type Marked<Values, T> = Values extends T | null | undefined ? Values : Values & { '~matched': never };`;

const unionOf = values => [...new Set(values.map(typeOf))].join(' | ') || 'never';
const claim = (name, values) => `admits<typeof ${name}, ${unionOf(values)}>()`;

/** Keeps what the predicates are given, and writes them with that claim. */
function predicateLog() {
  const given = [];
  return {
    onAsk: (id, value) => (given[id] ??= []).push(value),
    typed: code =>
      code.replace(/ask\((\d+)\)/g, (_, id) =>
        given[id] ? `p => ${claim('p', given[id])}` : 'coin',
      ),
  };
}

function chain(dice, { text, values }) {
  const patternFor = patternMaker(dice);
  const { onAsk, typed } = predicateLog();
  const clauses = [];
  let left = values;
  const mostClauses = dice.pick([1, 1, 2, 4]);
  while (left.length && clauses.length < mostClauses) {
    const target = dice.pick(left);
    const [method, ...patterns] = dice.roll(6)
      ? ['when', patternFor(target, values)]
      : ['whenAny', patternFor(dice.pick(values), values), patternFor(target, values)];
    const built = evaluate(`[${patterns}]`, onAsk);
    const hits = left.map(value => caseOf(value, m => m[method](...built, (...args) => args)));
    left = left.filter((_, index) => !hits[index]);
    const [taken, bound] = [0, 1].map(index => hits.filter(Boolean).map(hit => hit[index]));
    const handler = `(v, b) => ${claim('v', taken)} && ${claim('b', bound)}`;
    clauses.push(`.${method}(${typed(patterns.join())},\n  ${handler})`);
  }
  const [opening, start] = dice.pick([
    [`caseOf(a<${text}>(), m =>`, 'm'],
    ['(() =>', `caseOf(a<${text}>())`],
  ]);
  return `${opening} {
    const chain = ${start}\n${clauses.join('\n')};
    ${left.length ? '// @ts-expect-error\nchain.exhaustive();' : ''}
    return chain.else(v => ${claim('v', left)});
  });`;
}

function guard(dice, { text, values }) {
  const { onAsk, typed } = predicateLog();
  const code = patternMaker(dice)(dice.pick(values), values);
  const test = matches(evaluate(code, onAsk));
  const [hits, misses] = [true, false].map(answer => values.filter(v => test(v) === answer));
  const branches = `admits<typeof v, Marked<${unionOf(hits)}, typeof v>>(); else ${claim('v', misses)};`;
  const hasBuilder = annotated(code).includes('(');
  return `(v: ${text}) => {
    const kept = [v].filter(allOf(${annotated(code)}).toFunction())[0];
    ${claim('kept', hits)};
    if (matches(${hasBuilder ? annotated(code) : typed(code)}, v)) ${branches}
  };`;
}

/** Statements that compile if the types tell the truth. */
export const statements = (seed, count) =>
  fc.sample(fc.gen(), { seed, numRuns: count, unbiased: true }).flatMap(draw => {
    const roll = sides => draw(fc.nat, sides - 1);
    const dice = { roll, pick: choices => choices[roll(choices.length)] };
    const input = inputType(dice, 1 + roll(2));
    return [chain(dice, input), guard(dice, input)];
  });
