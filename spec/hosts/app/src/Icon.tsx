import { caseOf } from 'qo-match';
import { Kind, type Reply } from './model';

export const iconFor = (reply: Reply) => (
  <i>{caseOf(reply, m => m.when({ kind: Kind.Moved }, it => <u>{it.to}</u>).else(() => null))}</i>
);
