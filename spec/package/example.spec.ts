import definitions from '@octokit/webhooks-examples';
import { node } from '../helpers/processes';

function routeByHand(name, payload) {
  if (payload.sender?.login.endsWith('[bot]')) return 'sent by a bot';
  if (name === 'push') return `push to ${payload.ref.split('/')[1]}`;
  if (name === 'pull_request') {
    if (payload.pull_request.draft) return 'draft pull request';
    const files = payload.pull_request.changed_files;
    if (files >= 1 && files <= 5) return 'small pull request';
  }
  if (name === 'issues' && payload.issue.labels?.some(label => label.name === 'bug'))
    return 'bug report';
  if (name === 'check_run' || name === 'check_suite') return `check ${payload.action}`;
  return 'not routed';
}

test('the example counts as plain ifs do', () => {
  const expected = {};
  let withOpenIssues = 0;
  for (const { name, examples } of definitions) {
    for (const payload of examples) {
      const route = routeByHand(name, payload);
      expected[route] = (expected[route] ?? 0) + 1;
      if (payload.repository?.private === false && payload.repository.open_issues_count >= 1)
        withOpenIssues++;
    }
  }
  const { status, output } = node('examples/webhooks.mjs');
  const rows = [...output.matchAll(/^ +(\d+) {2}(.+)$/gm)].map(([, count, route]) => [
    route,
    Number(count),
  ]);
  expect(status).toBe(0);
  expect(output).toContain(`329 payloads\n${withOpenIssues} from public`);
  expect(Object.fromEntries(rows)).toEqual(expected);
});
