import { clip, showArgument, showFields, showKey } from '../support/print';
import type { Source, Written } from './node';

const printNodes = (nodes: readonly Written[]): string => nodes.map(printNode).join(', ');

function printSource(source: Source): string {
  switch (source.form) {
    case 'name':
      return source.name;
    case 'value':
      return showArgument(source.value);
    case 'pattern':
      return printNode(source.pattern);
    case 'call': {
      const args = [...source.values.map(showArgument), ...source.patterns.map(printNode)];
      return `${source.builder}(${args.join(', ')})`;
    }
  }
}

/** The expression that builds a node. */
export function printNode(node: Written): string {
  switch (node.kind) {
    case 'label':
      return printSource(node.source);
    case 'literal':
      return showArgument(node.value);
    case 'type':
    case 'schema':
      return node.name;
    case 'class':
      return showArgument(node.type);
    case 'regex':
      return showArgument(node.regex);
    case 'predicate':
      // By its name, an inline function would print as `{ age: age }`.
      return node.predicate.name === node.key
        ? clip(String(node.predicate))
        : showArgument(node.predicate);
    case 'shape':
      return showFields(node.fields.map(({ key, part }) => `${showKey(key)}: ${printNode(part)}`));
    case 'list':
      return `[${printNodes(node.patterns)}]`;
    case 'rest':
      return `rest(${node.part ? printNode(node.part) : ''})`;
    case 'entries': {
      const pairs = node.entries.map(
        ({ key, part }) => `[${showArgument(key)}, ${printNode(part)}]`,
      );
      return `new Map([${pairs.join(', ')}])`;
    }
    case 'foreign':
      return node.peer.text();
  }
}
