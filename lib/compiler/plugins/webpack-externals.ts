// Where the package is external, so must its runtime be. Inlined, that would be a second copy of the library.

import { PACKAGE, RUNTIME } from '../../source/glance';

interface Request {
  readonly request?: string;
  readonly context?: string;
}

type Answer = (error?: Error | null, value?: unknown, type?: string) => void;

function ask(decide: (...args: unknown[]) => unknown, request: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const answer: Answer = (error, value, type) =>
      error
        ? reject(error)
        : resolve(type && typeof value === 'string' ? `${type} ${value}` : value);
    const result =
      decide.length === 3
        ? decide(request.context, request.request, answer)
        : decide(request, answer);
    if (result instanceof Promise || decide.length < 2) resolve(result);
  });
}

/** What `externals`, in any of its forms, says of a request. */
async function valueIn(externals: unknown, request: Request): Promise<unknown> {
  for (const item of [externals].flat(9)) {
    const value: unknown =
      typeof item === 'function'
        ? await ask(item as () => unknown, request)
        : typeof item === 'string' || item instanceof RegExp
          ? item === PACKAGE || (item instanceof RegExp && item.test(PACKAGE)) || undefined
          : (item as Record<string, unknown> | undefined)?.[PACKAGE];
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A global or an address that stands for the package has no counterpart for the runtime. */
function forRuntime(value: unknown): string | true | undefined {
  if (typeof value !== 'string') return value === true || undefined;
  const type = value.slice(0, -PACKAGE.length);
  return value.endsWith(PACKAGE) && /^([\w-]+ )?$/.test(type) ? type + RUNTIME : undefined;
}

export const withRuntime = (externals: unknown): unknown[] => [
  ...[externals].flat(),
  async (request: Request): Promise<unknown> =>
    request.request === RUNTIME
      ? forRuntime(await valueIn(externals, { ...request, request: PACKAGE }))
      : undefined,
];
