import { anyOf, bind, caseOf, match, optional, range, rest, startsWith } from 'qo-match';
import { randomSource } from '../random.mjs';

const { below, pick, many } = randomSource(15);
const MAKERS = [
  () => ({ kind: 'ok', status: 190 + below(30), body: { size: below(99) } }),
  () => ({ kind: pick(['moved', 'found']), to: pick(['/home', 'https://example.com']) }),
  () => ({ kind: 'list', items: many(below(4), () => below(9)) }),
  () => ({ kind: 'busy', retry: pick([undefined, 5, 'soon']) }),
];

export const name = 'Builders and bindings';
export const inputs = many(1000, () => pick(MAKERS)());

export function byHand(reply) {
  switch (reply.kind) {
    case 'ok':
      return reply.status >= 200 && reply.status <= 299 ? reply.body.size : -1;
    case 'moved':
    case 'found':
      return reply.to.startsWith('/') ? reply.to.length : -1;
    case 'list': {
      const { items } = reply;
      return items.length >= 2 ? items[0] + items[items.length - 1] : -1;
    }
    case 'busy': {
      const { retry } = reply;
      return retry === undefined || typeof retry === 'number' ? (retry ?? 1) : -1;
    }
    default:
      return -1;
  }
}

export const byCase = value =>
  caseOf(value, m =>
    m
      .when(
        { kind: 'ok', status: range(200, 299), body: { size: bind('size') } },
        (_, { size }) => size,
      )
      .when(
        { kind: anyOf('moved', 'found'), to: bind('to', startsWith('/')) },
        (_, { to }) => to.length,
      )
      .when(
        { kind: 'list', items: [bind('first'), rest(), bind('last')] },
        (_, { first, last }) => first + last,
      )
      .when({ kind: 'busy', retry: bind('wait', optional(Number)) }, (_, { wait }) => wait ?? 1)
      .else(() => -1),
  );

export const byMatch = match(m =>
  m
    .when(
      { kind: 'ok', status: range(200, 299), body: { size: bind('size') } },
      (_, { size }) => size,
    )
    .when(
      { kind: anyOf('moved', 'found'), to: bind('to', startsWith('/')) },
      (_, { to }) => to.length,
    )
    .when(
      { kind: 'list', items: [bind('first'), rest(), bind('last')] },
      (_, { first, last }) => first + last,
    )
    .when({ kind: 'busy', retry: bind('wait', optional(Number)) }, (_, { wait }) => wait ?? 1)
    .else(() => -1),
).toFunction();
