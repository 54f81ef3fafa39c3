import { caseOf, range } from 'qo-match';
import { Kind, Timeout, type Reply } from './model';

export const label = (reply: Reply): string =>
  caseOf(reply, m =>
    m
      .when({ kind: Kind.Ok, status: range(200, 299) }, it => it.body)
      .when({ kind: Kind.Moved }, it => `see ${it.to}`)
      .when({ kind: Kind.Gone }, () => 'gone')
      .when(Timeout, () => 'late')
      .else(() => 'failed'),
  );
