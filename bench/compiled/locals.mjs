import { caseOf, gt, match } from 'qo-match';
import { randomSource } from '../random.mjs';

const { below, pick, many } = randomSource(14);
const line = () => ({
  kind: pick(['goods', 'service', 'refund']),
  cents: below(900),
  count: below(5),
});

export const name = 'Handlers that close over locals';
export const inputs = many(100, () => many(10, line));

const totalByHand = (rate, bulk) => lines => {
  let total = 0;
  for (const line of lines) {
    if (line.kind === 'goods') total += line.cents * line.count * (line.count > bulk ? 1 : rate);
    else if (line.kind === 'service') total += line.cents * rate;
    else total -= line.cents;
  }
  return total;
};

const totalByCase = (rate, bulk) => lines => {
  let total = 0;
  for (const line of lines)
    total += caseOf(line, m =>
      m
        .when({ kind: 'goods', count: gt(bulk) }, ({ cents, count }) => cents * count)
        .when({ kind: 'goods' }, ({ cents, count }) => cents * count * rate)
        .when({ kind: 'service' }, ({ cents }) => cents * rate)
        .else(({ cents }) => -cents),
    );
  return total;
};

function totalByMatch(rate, bulk) {
  const price = match(m =>
    m
      .when({ kind: 'goods', count: gt(bulk) }, ({ cents, count }) => cents * count)
      .when({ kind: 'goods' }, ({ cents, count }) => cents * count * rate)
      .when({ kind: 'service' }, ({ cents }) => cents * rate)
      .else(({ cents }) => -cents),
  );
  return lines => {
    let total = 0;
    for (const line of lines) total += price.call(line);
    return total;
  };
}

export const [byHand, byCase, byMatch] = [totalByHand, totalByCase, totalByMatch].map(make =>
  make(3, 2),
);
