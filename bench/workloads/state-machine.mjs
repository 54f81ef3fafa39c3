import { match as arkMatch } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match } from 'ts-pattern';
import { randomSource } from '../random.mjs';

const { pick, many } = randomSource(2);
const STATES = ['idle', 'loading', 'success', 'failure', 'paused'];
const EVENTS = ['fetch', 'reset', 'resolve', 'reject', 'cancel', 'retry', 'resume', 'pause'];

export default {
  name: 'State and event, 12 clauses',
  inputs: many(1000, () => [{ status: pick(STATES) }, { type: pick(EVENTS) }]),
  byHand(pair) {
    const state = pair[0];
    const event = pair[1];
    switch (state.status) {
      case 'idle':
        switch (event.type) {
          case 'fetch':
            return 1;
          case 'reset':
            return 2;
          default:
            return 0;
        }
      case 'loading':
        switch (event.type) {
          case 'resolve':
            return 3;
          case 'reject':
            return 4;
          case 'cancel':
            return 5;
          case 'pause':
            return 12;
          default:
            return 0;
        }
      case 'success':
        switch (event.type) {
          case 'fetch':
            return 6;
          case 'reset':
            return 7;
          default:
            return 0;
        }
      case 'failure':
        switch (event.type) {
          case 'retry':
            return 8;
          case 'reset':
            return 9;
          default:
            return 0;
        }
      case 'paused':
        switch (event.type) {
          case 'resume':
            return 10;
          case 'cancel':
            return 11;
          default:
            return 0;
        }
      default:
        return 0;
    }
  },
  clauses: m =>
    m
      .when([{ status: 'idle' }, { type: 'fetch' }], () => 1)
      .when([{ status: 'idle' }, { type: 'reset' }], () => 2)
      .when([{ status: 'loading' }, { type: 'resolve' }], () => 3)
      .when([{ status: 'loading' }, { type: 'reject' }], () => 4)
      .when([{ status: 'loading' }, { type: 'cancel' }], () => 5)
      .when([{ status: 'success' }, { type: 'fetch' }], () => 6)
      .when([{ status: 'success' }, { type: 'reset' }], () => 7)
      .when([{ status: 'failure' }, { type: 'retry' }], () => 8)
      .when([{ status: 'failure' }, { type: 'reset' }], () => 9)
      .when([{ status: 'paused' }, { type: 'resume' }], () => 10)
      .when([{ status: 'paused' }, { type: 'cancel' }], () => 11)
      .when([{ status: 'loading' }, { type: 'pause' }], () => 12)
      .else(() => 0),
  arkType: arkMatch
    .case([{ status: "'idle'" }, { type: "'fetch'" }], () => 1)
    .case([{ status: "'idle'" }, { type: "'reset'" }], () => 2)
    .case([{ status: "'loading'" }, { type: "'resolve'" }], () => 3)
    .case([{ status: "'loading'" }, { type: "'reject'" }], () => 4)
    .case([{ status: "'loading'" }, { type: "'cancel'" }], () => 5)
    .case([{ status: "'success'" }, { type: "'fetch'" }], () => 6)
    .case([{ status: "'success'" }, { type: "'reset'" }], () => 7)
    .case([{ status: "'failure'" }, { type: "'retry'" }], () => 8)
    .case([{ status: "'failure'" }, { type: "'reset'" }], () => 9)
    .case([{ status: "'paused'" }, { type: "'resume'" }], () => 10)
    .case([{ status: "'paused'" }, { type: "'cancel'" }], () => 11)
    .case([{ status: "'loading'" }, { type: "'pause'" }], () => 12)
    .default(() => 0),
  effect: () => [
    Match.when([{ status: 'idle' }, { type: 'fetch' }], () => 1),
    Match.when([{ status: 'idle' }, { type: 'reset' }], () => 2),
    Match.when([{ status: 'loading' }, { type: 'resolve' }], () => 3),
    Match.when([{ status: 'loading' }, { type: 'reject' }], () => 4),
    Match.when([{ status: 'loading' }, { type: 'cancel' }], () => 5),
    Match.when([{ status: 'success' }, { type: 'fetch' }], () => 6),
    Match.when([{ status: 'success' }, { type: 'reset' }], () => 7),
    Match.when([{ status: 'failure' }, { type: 'retry' }], () => 8),
    Match.when([{ status: 'failure' }, { type: 'reset' }], () => 9),
    Match.when([{ status: 'paused' }, { type: 'resume' }], () => 10),
    Match.when([{ status: 'paused' }, { type: 'cancel' }], () => 11),
    Match.when([{ status: 'loading' }, { type: 'pause' }], () => 12),
    Match.orElse(() => 0),
  ],
  tsPattern: value =>
    match(value)
      .with([{ status: 'idle' }, { type: 'fetch' }], () => 1)
      .with([{ status: 'idle' }, { type: 'reset' }], () => 2)
      .with([{ status: 'loading' }, { type: 'resolve' }], () => 3)
      .with([{ status: 'loading' }, { type: 'reject' }], () => 4)
      .with([{ status: 'loading' }, { type: 'cancel' }], () => 5)
      .with([{ status: 'success' }, { type: 'fetch' }], () => 6)
      .with([{ status: 'success' }, { type: 'reset' }], () => 7)
      .with([{ status: 'failure' }, { type: 'retry' }], () => 8)
      .with([{ status: 'failure' }, { type: 'reset' }], () => 9)
      .with([{ status: 'paused' }, { type: 'resume' }], () => 10)
      .with([{ status: 'paused' }, { type: 'cancel' }], () => 11)
      .with([{ status: 'loading' }, { type: 'pause' }], () => 12)
      .otherwise(() => 0),
  matchIz: () => [
    iz.when([{ status: 'idle' }, { type: 'fetch' }], () => 1),
    iz.when([{ status: 'idle' }, { type: 'reset' }], () => 2),
    iz.when([{ status: 'loading' }, { type: 'resolve' }], () => 3),
    iz.when([{ status: 'loading' }, { type: 'reject' }], () => 4),
    iz.when([{ status: 'loading' }, { type: 'cancel' }], () => 5),
    iz.when([{ status: 'success' }, { type: 'fetch' }], () => 6),
    iz.when([{ status: 'success' }, { type: 'reset' }], () => 7),
    iz.when([{ status: 'failure' }, { type: 'retry' }], () => 8),
    iz.when([{ status: 'failure' }, { type: 'reset' }], () => 9),
    iz.when([{ status: 'paused' }, { type: 'resume' }], () => 10),
    iz.when([{ status: 'paused' }, { type: 'cancel' }], () => 11),
    iz.when([{ status: 'loading' }, { type: 'pause' }], () => 12),
    iz.otherwise(() => 0),
  ],
};
