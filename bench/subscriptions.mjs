// GitHub's sample payloads, and generated subscriptions to them, each as our rule and as sift's query.
import { createRequire } from 'node:module';
import { randomSource } from './random.mjs';

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');

export const events = definitions.flatMap(({ name, examples }) =>
  examples.map(payload => ({ name, payload })),
);

/** So many subscriptions are about the accounts in the payloads. The others are about other accounts, as in a real service. */
const ABOUT_THE_PAYLOADS = 100;

const NAMES = [...new Set(events.map(event => event.name))];
const ACTIONS = [...new Set(events.flatMap(event => event.payload.action ?? []))];

// A condition is a path, our test and sift's.
const is = (path, value) => [path, value, value];
const among = (path, values) => [path, { $anyOf: values }, { $in: values }];
const atLeast = (path, bound) => [path, { $gte: bound }, { $gte: bound }];
const hasLabel = (path, name) => [path, { $contains: { name } }, { $elemMatch: { name } }];
const begins = (path, text) => [path, { $startsWith: text }, { $regex: `^${text}` }];

/** Each shape gives alternatives, and an alternative is a list of conditions. */
const SHAPES = [
  ({ name, repo }) => [[is('name', name), is('payload.repository.full_name', repo)]],
  ({ name, actions, user }) => [
    [is('name', name), among('payload.action', actions), is('payload.sender.login', user)],
  ],
  ({ owner }) => [
    [atLeast('payload.pull_request.changed_files', 1), is('payload.repository.owner.login', owner)],
  ],
  ({ repo }) => [
    [
      among('name', ['issues', 'issue_comment']),
      hasLabel('payload.issue.labels', 'bug'),
      is('payload.repository.full_name', repo),
    ],
  ],
  ({ id }) => [
    [is('name', 'push'), begins('payload.ref', 'refs/tags/'), is('payload.repository.id', id)],
  ],
  ({ name, owner, user }) => [
    [is('name', name), is('payload.organization.login', owner)],
    [is('name', name), is('payload.sender.login', user), is('payload.repository.private', false)],
  ],
];

function toRule(conditions) {
  const rule = {};
  for (const [path, test] of conditions) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((holder, key) => (holder[key] ??= {}), rule)[keys.at(-1)] = test;
  }
  return rule;
}

const toQuery = conditions => Object.fromEntries(conditions.map(([path, , test]) => [path, test]));

export function subscriptions(count) {
  const { below, pick, many } = randomSource(27);
  const shuffled = items =>
    items
      .map(item => [below(1e9), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const withRepository = events.filter(({ payload }) => payload.repository && payload.sender);

  function realAccount() {
    const { name, payload } = pick(withRepository);
    const { full_name: repo, id, owner } = payload.repository;
    const actions = [payload.action ?? 'opened', pick(ACTIONS)];
    return { name, actions, repo, id, owner: owner.login, user: payload.sender.login };
  }

  function otherAccount() {
    const [id, actions] = [below(count / 4), [pick(ACTIONS), pick(ACTIONS)]];
    return {
      name: pick(NAMES),
      actions,
      repo: `org${id}/app`,
      id,
      owner: `org${id}`,
      user: `user${id}`,
    };
  }

  const all = many(count, index => {
    const account = index < ABOUT_THE_PAYLOADS ? realAccount() : otherAccount();
    const alternatives = pick(SHAPES)(account).map(shuffled);
    const [rules, queries] = [alternatives.map(toRule), alternatives.map(toQuery)];
    return alternatives.length > 1
      ? { rule: { $anyOf: rules }, query: { $or: queries } }
      : { rule: rules[0], query: queries[0] };
  });
  return JSON.parse(JSON.stringify(shuffled(all)));
}
