import { iconFor } from './Icon';
import { label } from './label';
import { Kind, Timeout, type Reply } from './model';
import { ownerOf } from './owner';

const REPLIES: Reply[] = [
  { kind: Kind.Ok, status: 204, body: 'fine' },
  { kind: Kind.Ok, status: 500, body: 'broken' },
  { kind: Kind.Moved, to: 'there' },
  { kind: Kind.Gone },
  new Timeout(),
];

/** The answers, and the code that gave them. */
export const outcome = () => ({
  answers: [
    ...REPLIES.map(label),
    ...['ann', 'bob'].map(user => ownerOf({ author: 'ann' }, user)),
    ...REPLIES.slice(1, 3).map(reply => iconFor(reply).props.children?.type ?? 'none'),
  ],
  code: [label, ownerOf, iconFor].map(String),
});
