// Fits a site's statements into the place where its call stood.

import type { Function as FunctionNode, Node } from '@babel/types';
import { above, type Site } from '../read/site';
import { isFunctionNode, unwrap } from '../syntax/nodes';
import { isInList, type Path } from '../syntax/scopes';
import { Frame } from './frame';
import { hostOf } from './host';
import { MatchWriter } from './match-writer';
import { RETURN, type Edit, type Exit, type ModuleWriter } from './module-writer';
import { anchor } from './text';

function functionAround({ parent }: Path): FunctionNode | undefined {
  for (let path = parent; path; path = path.parent) if (isFunctionNode(path.node)) return path.node;
  return undefined;
}

/** Each site is written once, however often its text is asked for. */
function edit(node: Node, write: () => string): Edit {
  let text: string | undefined;
  return { node, write: () => (text ??= write()) };
}

/** An expression that gives the function, or the `PatternMatch`, of a reusable site. */
function writeReusable(frame: Frame): string {
  const { site, module, subject, self } = frame;
  const body = `{${new MatchWriter(frame, RETURN).write()}}`;
  const param = site.gives === 'func' ? `...${subject}` : subject;
  // Handlers that stand in place need the `this` of the module's code, so they get an arrow.
  let run = `(${param})=>${body}`;
  if (frame.usesSelf) {
    const inner = frame.name('r');
    frame.setup += frame.fill(inner, `(${subject},${self})=>${body}`);
    run = `function(${param}){return ${inner}(${subject},this)}`;
  }
  if (site.gives === 'match') run = `/*@__PURE__*/${module.runtime('patternMatch')}(${run})`;
  return frame.setup ? `(()=>{${frame.setup}return ${run}})()` : `(${run})`;
}

/** The edits that put a site in its place. Where one lies in another, the outer is preferred. */
export function place(site: Site, index: number, module: ModuleWriter): Edit[] {
  const { path, subject } = site;
  const call = path.node;
  const newFrame = (): Frame => new Frame(site, index, module);
  // A parenthesis would continue a line that has no semicolon.
  const opening = (module.scopes.statementStarts.has(call.start!) ? ';' : '') + anchor(call);
  if (!subject) return [edit(call, () => opening + writeReusable(newFrame()))];

  function statements(exit: Exit): string {
    const frame = newFrame();
    const value = `const ${frame.subject}=${module.value(subject!)};`;
    return `{${anchor(call)}${value}${new MatchWriter(frame, exit).write()}}`;
  }
  module.asStatements.set(call, statements);

  const { node: user } = above(path);
  if (user.type === 'ArrowFunctionExpression' && unwrap(user.body) === call)
    return [edit(user.body, () => statements(RETURN))];
  // There a bare `return` and `return undefined` take different times.
  const owner = functionAround(path);
  const isAsyncGenerator = owner?.async && owner.generator;
  if (user.type === 'ReturnStatement' && !isAsyncGenerator)
    return [edit(user, () => statements(RETURN))];

  const wrapped = edit(call, () => {
    const frame = newFrame();
    const body = new MatchWriter(frame, RETURN).write();
    return `${opening}((${frame.subject})=>{${body}})(${module.copy(subject)})`;
  });
  const host = owner && hostOf(path, module.scopes);
  if (!host) return [wrapped];

  const [result, label, before] = ['r', 'e', 'o'].map(kind => `${module.prefix}${index}${kind}`);
  const exit = { give: (value: string) => `{${result}=${value};break ${label}}`, isReturn: false };
  const { statement, update } = host;
  const hoisted = edit(statement.node, () => {
    const variable = update && module.copy(update.left);
    const operator = update?.operator.slice(0, -1);
    const own = { node: call, write: () => result };
    const whole = update && {
      node: update,
      write: () => `${variable}=${before}${operator}(${module.copy(update.right, [own])})`,
    };
    const text =
      `var ${result}${update ? `,${before}=${variable}` : ''};${label}:${statements(exit)}` +
      module.copy(statement.node, [whole ?? own]);
    return isInList(statement) ? text : `{${text}}`;
  });
  return [hoisted, wrapped];
}
