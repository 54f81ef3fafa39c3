// Routes GitHub's sample webhook payloads to the subscriptions in a JSON file, and says why some reach no one.
// Run it with `npm run build && node examples/subscriptions/route.mjs`.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { countBy, explain, fromRule, matchAll } from 'qo-match';

const subscriptions = JSON.parse(
  readFileSync(new URL('subscriptions.json', import.meta.url), 'utf8'),
);
const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');
const events = definitions.flatMap(({ name, examples }) =>
  examples.map(payload => ({ name, payload })),
);

const recipients = matchAll(m => {
  for (const { to, rule } of subscriptions) m.when(fromRule(rule), () => to);
});

const deliveries = [];
const reasons = [];
for (const event of events) {
  const names = recipients.call(event);
  deliveries.push(...names);
  if (names.length) continue;
  const [{ path, expected }] = explain(recipients, event);
  reasons.push(`${path.join('.')} is not ${expected}`);
}

function printCounts(title, lines) {
  console.log(`${title}: ${lines.length}`);
  for (const [line, count] of [...countBy(lines)].sort((a, b) => b[1] - a[1]))
    console.log(`${String(count).padStart(4)}  ${line}`);
}

printCounts('Deliveries', deliveries);
printCounts('Events that reached no one', reasons);
