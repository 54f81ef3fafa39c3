import { caseOf, match } from 'qo-match';
import { randomSource } from '../random.mjs';
import { Light, Signal } from './domain.mjs';

const { below, many } = randomSource(12);

export const name = 'A pair of imported enums';
export const inputs = many(1000, () => ({ light: below(3), signal: below(3) }));

export function byHand({ light, signal }) {
  switch (light) {
    case Light.Red:
      if (signal === Signal.Tick) return Light.Green;
      if (signal === Signal.Fault) return Light.Amber;
      break;
    case Light.Green:
      if (signal === Signal.Tick) return Light.Amber;
      if (signal === Signal.Stop) return Light.Red;
      break;
    case Light.Amber:
      if (signal === Signal.Tick) return Light.Red;
      if (signal === Signal.Stop) return Light.Red;
      break;
  }
  return light;
}

export const byCase = value =>
  caseOf(value, m =>
    m
      .when({ light: Light.Red, signal: Signal.Tick }, () => Light.Green)
      .when({ light: Light.Red, signal: Signal.Fault }, () => Light.Amber)
      .when({ light: Light.Green, signal: Signal.Tick }, () => Light.Amber)
      .when({ light: Light.Green, signal: Signal.Stop }, () => Light.Red)
      .when({ light: Light.Amber, signal: Signal.Tick }, () => Light.Red)
      .when({ light: Light.Amber, signal: Signal.Stop }, () => Light.Red)
      .else(({ light }) => light),
  );

export const byMatch = match(m =>
  m
    .when({ light: Light.Red, signal: Signal.Tick }, () => Light.Green)
    .when({ light: Light.Red, signal: Signal.Fault }, () => Light.Amber)
    .when({ light: Light.Green, signal: Signal.Tick }, () => Light.Amber)
    .when({ light: Light.Green, signal: Signal.Stop }, () => Light.Red)
    .when({ light: Light.Amber, signal: Signal.Tick }, () => Light.Red)
    .when({ light: Light.Amber, signal: Signal.Stop }, () => Light.Red)
    .else(({ light }) => light),
).toFunction();
