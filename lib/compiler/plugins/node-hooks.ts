// The module hook that `qo-match/register` gives to Node.

import { fileURLToPath } from 'node:url';
import { fileCompiler } from './options';
import { withInlineMap } from './source-maps';

interface Loaded {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
}

const compiler = fileCompiler({ report: !!process.env.QO_MATCH_REPORT });

export async function load(
  url: string,
  context: unknown,
  nextLoad: (url: string, context: unknown) => Promise<Loaded>,
): Promise<Loaded> {
  const loaded = await nextLoad(url, context);
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return loaded;
  const file = fileURLToPath(url);
  if (!compiler.accepts(file)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const result = compiler.compile(code, file, message => console.warn(`qo-match: ${message}`));
  return result ? { ...loaded, source: withInlineMap(result, file) } : loaded;
}
