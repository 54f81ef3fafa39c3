// An async handler is read in the light of the promise that is expected.
import { caseOf, match } from 'qo-match';

type Door = Promise<{ state: 'open' | 'shut' }>;
declare const key: 'a' | 'b' | 'c';

export const stated: Door = caseOf(key, m =>
  m
    .returns<Door>()
    .when('a', async () => ({ state: 'open' }))
    .whenIf('b', () => true, async () => ({ state: 'open' }))
    .whenAny('b', 'c', async () => ({ state: 'shut' }))
    .exhaustive(async () => ({ state: 'shut' })),
);

export const fromContext = (): Door =>
  caseOf(key, m => m.when('a', async () => ({ state: 'open' })).else(async () => ({ state: 'shut' })));

export const pair = match<string, Promise<[1, 'a']>>(m => m.else(async () => [1, 'a']));

export const word = match<string, Promise<'a' | 'b'>>(m => m.else(async () => 'a'));

// @ts-expect-error
match<string, Door>(m => m.else(async () => ({ state: 'ajar' })));

// @ts-expect-error
match<string, Door>(m => m.else(() => ({ state: 'open' as const })));
