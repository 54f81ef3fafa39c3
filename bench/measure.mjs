import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { build } from './library.mjs';

const ROUNDS = 7;
const ROUND_NS = 10e6;
const PROCESSES = 5;
let loopCount = 0;

export const machine = `Node ${process.version}, ${cpus()[0].model.trim()}, ${cpus().length} cores`;

/** Each contender gets a loop of its own, as it would have a call site of its own in a program. */
export function timer(run, inputs) {
  const loop = new Function(
    'run',
    'inputs',
    `let total = 0; // ${loopCount++}
     for (let index = 0; index < inputs.length; index++) if (run(inputs[index])) total++;
     return total;`,
  );
  return () => {
    // So that no contender pays for the garbage of the one before.
    globalThis.gc({ type: 'minor' });
    const start = process.hrtime.bigint();
    let passes = 0;
    let elapsed = 0;
    for (let batch = 1; elapsed < ROUND_NS; batch = Math.min(batch * 2, 64)) {
      for (let pass = 0; pass < batch; pass++) loop(run, inputs);
      passes += batch;
      elapsed = Number(process.hrtime.bigint() - start);
    }
    return elapsed / passes / inputs.length;
  };
}

export const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = numbers =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** Warms every timer before it times any, then interleaves the rounds. */
function measureHere(timers) {
  for (let round = 0; round < 4; round++) for (const time of timers) time();
  const rounds = Array.from({ length: ROUNDS }, () => timers.map(time => time()));
  return timers.map((_, index) => median(rounds.map(round => round[index])));
}

/**
 * Median ns a call for each timer. The script is run again in several processes, because the
 * engine's choices differ from one to the next.
 */
export async function measure(timers) {
  if (process.send) {
    await new Promise(sent => process.send(measureHere(timers), sent));
    process.exit();
  }
  const runs = [];
  while (runs.length < PROCESSES)
    runs.push((await once(fork(process.argv[1], { execArgv: ['--expose-gc'] }), 'message'))[0]);
  return timers.map((_, index) => median(runs.map(run => run[index])));
}

/** Runs a function until it has compiled itself, with code generation on or off. */
export function heated(run, inputs, codegen, { configure } = build) {
  configure({ codegen });
  for (let call = 0; call < 1000; call++) run(inputs[call % inputs.length]);
  configure({ codegen: true });
  return run;
}

export const figure = number =>
  number === undefined
    ? ''
    : number < 20
      ? number.toFixed(1)
      : Math.round(number).toLocaleString('en');

export function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows];
  const widths = head.map((_, column) =>
    Math.max(...lines.map(line => String(line[column]).length)),
  );
  for (const line of lines) {
    console.log(
      `| ${line.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`,
    );
  }
  console.log();
}
