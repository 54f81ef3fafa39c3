import { caseOf, match } from 'qo-match';
import { Light, Signal } from './domain.mjs';

export { byHand, inputs } from './enum-pair.mjs';
export const name = 'The same as a tuple';

export const byCase = ({ light, signal }) =>
  caseOf([light, signal], m =>
    m
      .when([Light.Red, Signal.Tick], () => Light.Green)
      .when([Light.Red, Signal.Fault], () => Light.Amber)
      .when([Light.Green, Signal.Tick], () => Light.Amber)
      .when([Light.Green, Signal.Stop], () => Light.Red)
      .when([Light.Amber, Signal.Tick], () => Light.Red)
      .when([Light.Amber, Signal.Stop], () => Light.Red)
      .else(() => light),
  );

const next = match(m =>
  m
    .when([Light.Red, Signal.Tick], () => Light.Green)
    .when([Light.Red, Signal.Fault], () => Light.Amber)
    .when([Light.Green, Signal.Tick], () => Light.Amber)
    .when([Light.Green, Signal.Stop], () => Light.Red)
    .when([Light.Amber, Signal.Tick], () => Light.Red)
    .when([Light.Amber, Signal.Stop], () => Light.Red)
    .else(pair => pair[0]),
).toFunction();

export const byMatch = ({ light, signal }) => next([light, signal]);
