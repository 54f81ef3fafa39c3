// For the hosts that do not join source maps themselves.

import remapping from '@jridgewell/remapping';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { unlessItThrows } from '../../support/unless-it-throws';
import type { SourceMap } from '../results';

// Spelled out in place, tools would take the comment for this file's own.
const DIRECTIVE = 'sourceMappingURL';
const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(\S+)\s*$/;

/** A map from the compiled code to what an earlier tool was given. */
export const joinMaps = (map: object | string, earlier: object | string): object =>
  remapping([map as string, earlier as string], () => null);

/** Whether a map's only source is this text. */
export function startsFrom(map: object | string, text: string): boolean {
  const { sourcesContent } = (
    typeof map === 'string' ? JSON.parse(map) : map
  ) as Partial<SourceMap>;
  return sourcesContent?.length === 1 && sourcesContent[0] === text;
}

/** The map that a file's last comment names, with its sources made absolute. */
export function namedMap(code: string, file: string): object | undefined {
  const named = MAP_COMMENT.exec(code)?.[1];
  if (!named) return undefined;
  // Hosts do without a map that is missing or broken.
  return unlessItThrows(() => {
    const data = /^data:.*;base64,(.*)/.exec(named)?.[1];
    const url = new URL(data ? '' : named, pathToFileURL(file));
    const text = (data ? Buffer.from(data, 'base64') : readFileSync(url)).toString();
    const map = JSON.parse(text) as SourceMap & { sourceRoot?: string };
    const root = new URL(map.sourceRoot?.replace(/(?<=[^/])$/, '/') ?? '', url);
    return { ...map, sourceRoot: '', sources: map.sources.map(name => new URL(name, root).href) };
  });
}

export const withoutMapComment = (code: string): string => code.replace(MAP_COMMENT, '');

/** The compiled code, with a map in its last comment. */
export function withInlineMap(
  source: string,
  { code, map }: { code: string; map: SourceMap | null },
  file: string,
): string {
  const earlier = namedMap(source, file);
  const joined = earlier
    ? joinMaps(map!, earlier)
    : { ...map, sources: [pathToFileURL(file).href] };
  const data = Buffer.from(JSON.stringify(joined)).toString('base64');
  return `${withoutMapComment(code)}\n//# ${DIRECTIVE}=data:application/json;base64,${data}\n`;
}
