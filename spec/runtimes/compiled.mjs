import { bind, caseOf, range } from 'qo-match';

export const label = reply =>
  caseOf(reply, m =>
    m
      .when({ status: range(200, 299), body: bind('body') }, (_, { body }) => body)
      .when(URL, url => url.host)
      .when(Error, error => error.name)
      .else(() => 'other'),
  );
