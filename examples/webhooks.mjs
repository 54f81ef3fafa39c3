// Routes GitHub's own sample webhook payloads. Run it with `npm start`.
import { createRequire } from 'node:module';
import { and, anyOf, bind, contains, countBy, groups, match, range } from 'qo-match';

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');
const events = definitions.flatMap(({ name, examples }) =>
  examples.map(payload => ({ name, payload })),
);

const route = match(m =>
  m
    .when({ payload: { sender: { login: /\[bot]$/ } } }, () => 'sent by a bot')
    .when(
      { name: 'push', payload: { ref: groups(/^refs\/(?<kind>\w+)\//, { kind: bind('kind') }) } },
      (_, { kind }) => `push to ${kind}`,
    )
    .when(
      { name: 'pull_request', payload: { pull_request: { draft: true } } },
      () => 'draft pull request',
    )
    .when(
      { name: 'pull_request', payload: { pull_request: { changed_files: range(1, 5) } } },
      () => 'small pull request',
    )
    .when(
      { name: 'issues', payload: { issue: { labels: contains({ name: 'bug' }) } } },
      () => 'bug report',
    )
    .when(
      { name: anyOf('check_run', 'check_suite'), payload: { action: bind('action') } },
      (_, { action }) => `check ${action}`,
    )
    .else(() => 'not routed'),
);

const hasOpenIssues = and({
  payload: { repository: { private: false, open_issues_count: range(1, Infinity) } },
});

console.log(`${events.length} payloads`);
console.log(
  `${events.filter(hasOpenIssues.toFunction()).length} from public repositories with open issues\n`,
);

for (const [name, count] of [...countBy(events, route.toFunction())].sort((a, b) => b[1] - a[1])) {
  console.log(`${String(count).padStart(4)}  ${name}`);
}
