import { createRequire } from 'node:module';
import { match as arkMatch } from 'arktype';
import { Match } from 'effect';
import * as iz from 'match-iz';
import { match } from 'ts-pattern';

const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');

export default {
  name: 'GitHub webhooks, 24 routes',
  inputs: definitions.flatMap(({ name, examples }) => examples.map(payload => ({ name, payload }))),
  byHand(event) {
    switch (event.name) {
      case 'issues':
        switch (event.payload.action) {
          case 'opened':
            return 1;
          case 'edited':
            return 2;
          case 'labeled':
            return 3;
          case 'assigned':
            return 4;
          case 'reopened':
            return 5;
          default:
            return 0;
        }
      case 'pull_request':
        switch (event.payload.action) {
          case 'opened':
            return 6;
          case 'closed':
            return 7;
          case 'synchronize':
            return 8;
          case 'labeled':
            return 9;
          case 'ready_for_review':
            return 10;
          default:
            return 0;
        }
      case 'issue_comment':
        switch (event.payload.action) {
          case 'created':
            return 11;
          case 'edited':
            return 12;
          case 'deleted':
            return 13;
          default:
            return 0;
        }
      case 'release':
        switch (event.payload.action) {
          case 'published':
            return 14;
          case 'created':
            return 15;
          default:
            return 0;
        }
      case 'check_run':
        switch (event.payload.action) {
          case 'completed':
            return 16;
          case 'created':
            return 17;
          default:
            return 0;
        }
      case 'discussion':
        switch (event.payload.action) {
          case 'created':
            return 18;
          case 'answered':
            return 19;
          default:
            return 0;
        }
      case 'repository':
        switch (event.payload.action) {
          case 'created':
            return 20;
          case 'renamed':
            return 21;
          default:
            return 0;
        }
      case 'workflow_job':
        switch (event.payload.action) {
          case 'queued':
            return 22;
          case 'completed':
            return 23;
          default:
            return 0;
        }
      case 'star':
        switch (event.payload.action) {
          case 'created':
            return 24;
          default:
            return 0;
        }
      default:
        return 0;
    }
  },
  clauses: m =>
    m
      .when({ name: 'issues', payload: { action: 'opened' } }, () => 1)
      .when({ name: 'issues', payload: { action: 'edited' } }, () => 2)
      .when({ name: 'issues', payload: { action: 'labeled' } }, () => 3)
      .when({ name: 'issues', payload: { action: 'assigned' } }, () => 4)
      .when({ name: 'issues', payload: { action: 'reopened' } }, () => 5)
      .when({ name: 'pull_request', payload: { action: 'opened' } }, () => 6)
      .when({ name: 'pull_request', payload: { action: 'closed' } }, () => 7)
      .when({ name: 'pull_request', payload: { action: 'synchronize' } }, () => 8)
      .when({ name: 'pull_request', payload: { action: 'labeled' } }, () => 9)
      .when({ name: 'pull_request', payload: { action: 'ready_for_review' } }, () => 10)
      .when({ name: 'issue_comment', payload: { action: 'created' } }, () => 11)
      .when({ name: 'issue_comment', payload: { action: 'edited' } }, () => 12)
      .when({ name: 'issue_comment', payload: { action: 'deleted' } }, () => 13)
      .when({ name: 'release', payload: { action: 'published' } }, () => 14)
      .when({ name: 'release', payload: { action: 'created' } }, () => 15)
      .when({ name: 'check_run', payload: { action: 'completed' } }, () => 16)
      .when({ name: 'check_run', payload: { action: 'created' } }, () => 17)
      .when({ name: 'discussion', payload: { action: 'created' } }, () => 18)
      .when({ name: 'discussion', payload: { action: 'answered' } }, () => 19)
      .when({ name: 'repository', payload: { action: 'created' } }, () => 20)
      .when({ name: 'repository', payload: { action: 'renamed' } }, () => 21)
      .when({ name: 'workflow_job', payload: { action: 'queued' } }, () => 22)
      .when({ name: 'workflow_job', payload: { action: 'completed' } }, () => 23)
      .when({ name: 'star', payload: { action: 'created' } }, () => 24)
      .else(() => 0),
  arkType: arkMatch
    .case({ name: "'issues'", payload: { action: "'opened'" } }, () => 1)
    .case({ name: "'issues'", payload: { action: "'edited'" } }, () => 2)
    .case({ name: "'issues'", payload: { action: "'labeled'" } }, () => 3)
    .case({ name: "'issues'", payload: { action: "'assigned'" } }, () => 4)
    .case({ name: "'issues'", payload: { action: "'reopened'" } }, () => 5)
    .case({ name: "'pull_request'", payload: { action: "'opened'" } }, () => 6)
    .case({ name: "'pull_request'", payload: { action: "'closed'" } }, () => 7)
    .case({ name: "'pull_request'", payload: { action: "'synchronize'" } }, () => 8)
    .case({ name: "'pull_request'", payload: { action: "'labeled'" } }, () => 9)
    .case({ name: "'pull_request'", payload: { action: "'ready_for_review'" } }, () => 10)
    .case({ name: "'issue_comment'", payload: { action: "'created'" } }, () => 11)
    .case({ name: "'issue_comment'", payload: { action: "'edited'" } }, () => 12)
    .case({ name: "'issue_comment'", payload: { action: "'deleted'" } }, () => 13)
    .case({ name: "'release'", payload: { action: "'published'" } }, () => 14)
    .case({ name: "'release'", payload: { action: "'created'" } }, () => 15)
    .case({ name: "'check_run'", payload: { action: "'completed'" } }, () => 16)
    .case({ name: "'check_run'", payload: { action: "'created'" } }, () => 17)
    .case({ name: "'discussion'", payload: { action: "'created'" } }, () => 18)
    .case({ name: "'discussion'", payload: { action: "'answered'" } }, () => 19)
    .case({ name: "'repository'", payload: { action: "'created'" } }, () => 20)
    .case({ name: "'repository'", payload: { action: "'renamed'" } }, () => 21)
    .case({ name: "'workflow_job'", payload: { action: "'queued'" } }, () => 22)
    .case({ name: "'workflow_job'", payload: { action: "'completed'" } }, () => 23)
    .case({ name: "'star'", payload: { action: "'created'" } }, () => 24)
    .default(() => 0),
  effect: () => [
    Match.when({ name: 'issues', payload: { action: 'opened' } }, () => 1),
    Match.when({ name: 'issues', payload: { action: 'edited' } }, () => 2),
    Match.when({ name: 'issues', payload: { action: 'labeled' } }, () => 3),
    Match.when({ name: 'issues', payload: { action: 'assigned' } }, () => 4),
    Match.when({ name: 'issues', payload: { action: 'reopened' } }, () => 5),
    Match.when({ name: 'pull_request', payload: { action: 'opened' } }, () => 6),
    Match.when({ name: 'pull_request', payload: { action: 'closed' } }, () => 7),
    Match.when({ name: 'pull_request', payload: { action: 'synchronize' } }, () => 8),
    Match.when({ name: 'pull_request', payload: { action: 'labeled' } }, () => 9),
    Match.when({ name: 'pull_request', payload: { action: 'ready_for_review' } }, () => 10),
    Match.when({ name: 'issue_comment', payload: { action: 'created' } }, () => 11),
    Match.when({ name: 'issue_comment', payload: { action: 'edited' } }, () => 12),
    Match.when({ name: 'issue_comment', payload: { action: 'deleted' } }, () => 13),
    Match.when({ name: 'release', payload: { action: 'published' } }, () => 14),
    Match.when({ name: 'release', payload: { action: 'created' } }, () => 15),
    Match.when({ name: 'check_run', payload: { action: 'completed' } }, () => 16),
    Match.when({ name: 'check_run', payload: { action: 'created' } }, () => 17),
    Match.when({ name: 'discussion', payload: { action: 'created' } }, () => 18),
    Match.when({ name: 'discussion', payload: { action: 'answered' } }, () => 19),
    Match.when({ name: 'repository', payload: { action: 'created' } }, () => 20),
    Match.when({ name: 'repository', payload: { action: 'renamed' } }, () => 21),
    Match.when({ name: 'workflow_job', payload: { action: 'queued' } }, () => 22),
    Match.when({ name: 'workflow_job', payload: { action: 'completed' } }, () => 23),
    Match.when({ name: 'star', payload: { action: 'created' } }, () => 24),
    Match.orElse(() => 0),
  ],
  tsPattern: value =>
    match(value)
      .with({ name: 'issues', payload: { action: 'opened' } }, () => 1)
      .with({ name: 'issues', payload: { action: 'edited' } }, () => 2)
      .with({ name: 'issues', payload: { action: 'labeled' } }, () => 3)
      .with({ name: 'issues', payload: { action: 'assigned' } }, () => 4)
      .with({ name: 'issues', payload: { action: 'reopened' } }, () => 5)
      .with({ name: 'pull_request', payload: { action: 'opened' } }, () => 6)
      .with({ name: 'pull_request', payload: { action: 'closed' } }, () => 7)
      .with({ name: 'pull_request', payload: { action: 'synchronize' } }, () => 8)
      .with({ name: 'pull_request', payload: { action: 'labeled' } }, () => 9)
      .with({ name: 'pull_request', payload: { action: 'ready_for_review' } }, () => 10)
      .with({ name: 'issue_comment', payload: { action: 'created' } }, () => 11)
      .with({ name: 'issue_comment', payload: { action: 'edited' } }, () => 12)
      .with({ name: 'issue_comment', payload: { action: 'deleted' } }, () => 13)
      .with({ name: 'release', payload: { action: 'published' } }, () => 14)
      .with({ name: 'release', payload: { action: 'created' } }, () => 15)
      .with({ name: 'check_run', payload: { action: 'completed' } }, () => 16)
      .with({ name: 'check_run', payload: { action: 'created' } }, () => 17)
      .with({ name: 'discussion', payload: { action: 'created' } }, () => 18)
      .with({ name: 'discussion', payload: { action: 'answered' } }, () => 19)
      .with({ name: 'repository', payload: { action: 'created' } }, () => 20)
      .with({ name: 'repository', payload: { action: 'renamed' } }, () => 21)
      .with({ name: 'workflow_job', payload: { action: 'queued' } }, () => 22)
      .with({ name: 'workflow_job', payload: { action: 'completed' } }, () => 23)
      .with({ name: 'star', payload: { action: 'created' } }, () => 24)
      .otherwise(() => 0),
  matchIz: () => [
    iz.when({ name: 'issues', payload: { action: 'opened' } }, () => 1),
    iz.when({ name: 'issues', payload: { action: 'edited' } }, () => 2),
    iz.when({ name: 'issues', payload: { action: 'labeled' } }, () => 3),
    iz.when({ name: 'issues', payload: { action: 'assigned' } }, () => 4),
    iz.when({ name: 'issues', payload: { action: 'reopened' } }, () => 5),
    iz.when({ name: 'pull_request', payload: { action: 'opened' } }, () => 6),
    iz.when({ name: 'pull_request', payload: { action: 'closed' } }, () => 7),
    iz.when({ name: 'pull_request', payload: { action: 'synchronize' } }, () => 8),
    iz.when({ name: 'pull_request', payload: { action: 'labeled' } }, () => 9),
    iz.when({ name: 'pull_request', payload: { action: 'ready_for_review' } }, () => 10),
    iz.when({ name: 'issue_comment', payload: { action: 'created' } }, () => 11),
    iz.when({ name: 'issue_comment', payload: { action: 'edited' } }, () => 12),
    iz.when({ name: 'issue_comment', payload: { action: 'deleted' } }, () => 13),
    iz.when({ name: 'release', payload: { action: 'published' } }, () => 14),
    iz.when({ name: 'release', payload: { action: 'created' } }, () => 15),
    iz.when({ name: 'check_run', payload: { action: 'completed' } }, () => 16),
    iz.when({ name: 'check_run', payload: { action: 'created' } }, () => 17),
    iz.when({ name: 'discussion', payload: { action: 'created' } }, () => 18),
    iz.when({ name: 'discussion', payload: { action: 'answered' } }, () => 19),
    iz.when({ name: 'repository', payload: { action: 'created' } }, () => 20),
    iz.when({ name: 'repository', payload: { action: 'renamed' } }, () => 21),
    iz.when({ name: 'workflow_job', payload: { action: 'queued' } }, () => 22),
    iz.when({ name: 'workflow_job', payload: { action: 'completed' } }, () => 23),
    iz.when({ name: 'star', payload: { action: 'created' } }, () => 24),
    iz.otherwise(() => 0),
  ],
};
