import type { Node } from '@babel/types';
import { looksLikeOurs } from '../../source/our-names';
import { isFunctionNode, rootOf, unwrap, walk } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import type { Resolver } from '../../source/values/resolver';
import { entryOf, linksAfter } from './entry';

/** Looks up the names in a module's patterns and handlers, so that the host starts to load their modules. */
export function askForNames(module: SourceModule, resolver: Resolver): void {
  function ask(node: Node): true | undefined {
    // The name of a method in the table of `cases`.
    if (node.type === 'ObjectMethod' && node.computed) ask(node.key);
    const isName = module.scopes.bindingOf(rootOf(node));
    if (isName) resolver.evaluate(node);
    return isName || isFunctionNode(node) ? undefined : true;
  }
  for (const path of module.scopes.calls) {
    const { callee, arguments: args } = path.node;
    const entry = entryOf(path, module, resolver);
    if (!entry && !(looksLikeOurs(callee, module.scopes) && resolver.callsBuilder(path.node)))
      continue;
    // The value that is matched needs no proof.
    const isTest = entry === 'matches' || entry === 'capture';
    const parts = entry === 'caseOf' ? args.slice(1) : isTest ? args.slice(0, 1) : args;
    if (entry === 'caseOf' && args.length === 1)
      for (const { node } of linksAfter(path))
        for (const part of node.arguments) walk(part, true, ask);
    const hasClauses = entry === 'caseOf' || entry === 'match' || entry === 'func';
    for (const part of parts.map(unwrap))
      walk(hasClauses && isFunctionNode(part) ? part.body : part, true, ask);
  }
}
