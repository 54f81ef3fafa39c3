// Writes how a clause goes to the library, when a hole is not what the compiled tests take it for.

import type { ReadClause } from '../read/clause';
import type { Hole } from '../read/stand-ins';
import type { Frame } from './frame';
import { inspection, isComparable, isUsable, patternsWith, type HoleCode } from './holes';

export interface Fallback {
  /** Statements that run when a reusable match is built. */
  readonly steps: string;
  /** A test that looks at the holes, and passes if the compiled tests can go on. */
  readonly opening: (found: string) => string;
  /** The slot that says afterwards that they cannot. */
  readonly isSlow: string;
  /** A test that then has the library try the clause, and the variable for its bindings. */
  readonly attempt: string;
  readonly object: string;
}

interface Situation {
  /** The holes have been evaluated already. */
  readonly isEager: boolean;
  /** The clause's only hole, if it is the next to be tested. Most clauses miss there. */
  readonly tag: HoleCode | undefined;
}

export function fallbackOf(
  { method, patterns, needsLibrary }: ReadClause,
  codes: ReadonlyMap<Hole, HoleCode>,
  frame: Frame,
  { isEager, tag }: Situation,
): Fallback {
  const { module, subject } = frame;
  const holes = [...codes.values()];
  const [object, isSlow] = [frame.variable('b'), frame.slot('l')];
  const args = `"${method}",${patternsWith(patterns, holes, frame)}`;
  const withTest = needsLibrary ? [] : holes.filter(({ test }) => test);
  const usable = (): string =>
    holes.map(code => isUsable(code, codes.get(code.hole.atLeast!), frame)).join('&&');

  if (frame.isReusable) {
    const mustAsk = needsLibrary ? '' : `!(${usable()})&&`;
    const steps =
      withTest
        .map(code => frame.fill(code.test!, `${module.runtime('testFor')}(${code.value})`))
        .join('') + frame.fill(isSlow, `${mustAsk}${module.runtime('prepare')}(${args})`);
    const attempt = `${isSlow}!==false&&(${object}=${isSlow}(${subject}))`;
    return { steps, opening: () => `${isSlow}===false`, isSlow, attempt, object };
  }

  const evaluations = isEager
    ? ''
    : holes.map(each => `${each.value}=${each.evaluation},`).join('');
  const tests = withTest.map(code => `${code.test}=0,`).join('');
  const orGiveUp = (test: string): string => `${test}||!(${isSlow}=true)`;
  const opening = (found: string): string =>
    `${isSlow}=false,${tests}${evaluations}` +
    (tag
      ? `${isComparable(tag.value)}?${found}===${tag.value}:${orGiveUp(inspection(tag, frame, true))}`
      : orGiveUp(usable()));
  const asked = `(${object}=${module.runtime('attempt')}(${args},${subject}))`;
  const attempt = needsLibrary ? evaluations + asked : `${isSlow}&&${asked}`;
  return { steps: '', opening, isSlow, attempt, object };
}
