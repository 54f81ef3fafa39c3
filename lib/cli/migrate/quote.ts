import type { Node } from '@babel/types';
import type { Source } from './source';

const MOST_QUOTED = 40;

/** Some code, for a message. */
export function quote(node: Node, source: Source): string {
  const characters = [...source.textOf(node).replace(/\s+/g, ' ')];
  return `\`${characters.slice(0, MOST_QUOTED).join('')}${characters.length > MOST_QUOTED ? '…' : ''}\``;
}
