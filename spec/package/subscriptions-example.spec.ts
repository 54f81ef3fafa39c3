import definitions from '@octokit/webhooks-examples';
import { node } from '../helpers/processes';

const BY_HAND = {
  'release-notes': (name, { action }) =>
    name === 'release' && ['published', 'released'].includes(action),
  deploy: (name, { ref, deleted }) => name === 'push' && ref.startsWith('refs/heads/') && !deleted,
  triage: (name, { issue }) =>
    name === 'issues' && issue.labels?.some(label => label.name === 'bug'),
  'quick-review': (name, { action, pull_request: pull }) =>
    name === 'pull_request' && action === 'opened' && !pull.draft && pull.changed_files <= 5,
  'on-call': (name, { check_run: run }) => name === 'check_run' && run.conclusion === 'failure',
  'audit-log': (name, { organization }) =>
    ['issues', 'member', 'push', 'team'].includes(name) && organization?.login === 'Octocoders',
};

test('the example delivers as plain ifs do, and says why the other events reached no one', () => {
  const events = definitions.flatMap(({ name, examples }) =>
    examples.map(payload => [name, payload]),
  );
  const { status, output } = node('examples/subscriptions/route.mjs');
  expect(status).toBe(0);
  for (const [to, wants] of Object.entries(BY_HAND))
    expect(output).toContain(` ${events.filter(event => wants(...event)).length}  ${to}\n`);

  const unwanted = events.filter(event => !Object.values(BY_HAND).some(wants => wants(...event)));
  const checkRuns = unwanted.filter(([name]) => name === 'check_run');
  expect(output).toContain(`Events that reached no one: ${unwanted.length}\n`);
  expect(output).toContain(` ${checkRuns.length}  payload.check_run.conclusion is not "failure"`);
  expect(output).toContain('name is not anyOf("release", "push", "issues"');
});
