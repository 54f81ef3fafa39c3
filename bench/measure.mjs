import { cpus } from 'node:os';
import { configure } from '../dist/index.js';

const ROUNDS = 15;
const ROUND_NS = 15e6;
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

/** Warms every timer before it times any, then interleaves the rounds. Gives median ns a call. */
export function measure(timers) {
  for (let round = 0; round < 4; round++) for (const time of timers) time();
  const samples = timers.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    timers.forEach((time, index) => samples[index].push(time()));
  return samples.map(median);
}

/** Runs a function until it has compiled itself, with code generation on or off. */
export function heated(run, inputs, codegen) {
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
