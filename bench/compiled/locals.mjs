import { caseOf, gt, match } from 'qo-match';
import { randomSource } from '../random.mjs';

const { below, pick, many } = randomSource(14);
const line = () => ({
  kind: pick(['goods', 'service', 'refund']),
  cents: below(900),
  count: below(5),
});

export const name = 'Handlers that close over locals';
export const inputs = many(100, () => ({
  rate: 1 + below(3),
  bulk: below(4),
  lines: many(10, line),
}));

export function byHand({ rate, bulk, lines }) {
  let total = 0;
  for (const line of lines) {
    let price;
    if (line.kind === 'goods')
      price = line.count > bulk ? line.cents * line.count : line.cents * line.count * rate;
    else if (line.kind === 'service') price = line.cents * rate;
    else price = -Math.min(line.cents, total);
    total += price;
  }
  return total;
}

// A match is built once, so what it closes over lives outside the call.
let [total, rate, bulk] = [0, 0, 0];

export const byCase = ({ rate, bulk, lines }) => {
  let total = 0;
  for (const line of lines)
    total += caseOf(line, m =>
      m
        .when({ kind: 'goods', count: gt(bulk) }, ({ cents, count }) => cents * count)
        .when({ kind: 'goods' }, ({ cents, count }) => cents * count * rate)
        .when({ kind: 'service' }, ({ cents }) => cents * rate)
        .else(({ cents }) => -Math.min(cents, total)),
    );
  return total;
};

export const byMatch = order => {
  total = 0;
  ({ rate, bulk } = order);
  for (const line of order.lines) total += priceOf.call(line);
  return total;
};

const priceOf = match(m =>
  m
    .when({ kind: 'goods', count: count => count > bulk }, ({ cents, count }) => cents * count)
    .when({ kind: 'goods' }, ({ cents, count }) => cents * count * rate)
    .when({ kind: 'service' }, ({ cents }) => cents * rate)
    .else(({ cents }) => -Math.min(cents, total)),
);
