import { caseOf } from './matching';

export const ownerOf = (post: { author: string }, user: string): string =>
  caseOf(post, m => m.when({ author: user }, () => 'mine').else(() => 'theirs'));
