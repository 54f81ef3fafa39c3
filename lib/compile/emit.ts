import { capture, holds, NO_BINDINGS, type Handler } from './capture';
import { FEW_VALUES } from './logic-nodes';
import type { Node } from './node';
import { flatten, MAX_OPENED_SIZE, type Leaf, type Path, type Test } from './rows';
import { MISS, runTree } from './run';
import type { Decision, Tree } from './tree';

/** The body of a function that takes the `constants` as `c` and returns the matching function. */
export interface Program {
  readonly source: string;
  readonly constants: readonly unknown[];
}

/** The variables that are sure to be set at a point in the code, by the read that sets them. */
type Scope = Map<string, string>;

// A `switch` compares its cases one by one, and engines do not optimise huge functions. Beyond
// these sizes the generated code hands over to the tree's own hash lookup.
const MAX_CASES = 48;
const MAX_ROWS = 300;

/** In the source, `v` is the value, `s` the handlers' `this`, and `r` a result. */
export function emit(tree: Tree, otherwise: Handler): Program {
  const constants = new Map<unknown, string>();
  const helpers: string[] = [];
  let variables: string[] = [];

  /** The only way by which anything of the user's reaches the source. */
  function quote(value: unknown): string {
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isInteger(value)) {
      return JSON.stringify(value);
    }
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value)!;
  }

  const call = (target: unknown, ...args: string[]): string => `${quote(target)}(${args.join()})`;

  function read(path: Path, scope: Scope): string {
    let code = 'v';
    let name = 'v';
    for (const step of path) {
      const access = (of: string): string =>
        typeof step === 'function' ? call(step, of) : `${of}?.[${quote(step)}]`;
      const key = access(name);
      const known = scope.get(key);
      name = known ?? `x${variables.length}`;
      code = known ?? `(${name}=${access(code)})`;
      if (!known) variables.push(name);
      scope.set(key, name);
    }
    return code;
  }

  function expression(node: Node, path: Path, outer: Scope): string {
    const scope = new Map(outer);
    return (
      flatten(node, path)
        .map(test => condition(test, scope))
        .join('&&') || 'true'
    );
  }

  function condition({ path, node }: Test, scope: Scope): string {
    const { parts, operand } = node;
    const subject = (): string => read(path, scope);
    const values = operand as unknown[];
    switch (node.size <= MAX_OPENED_SIZE && node.kind) {
      case 'any':
        return `(${parts.map(part => expression(part, path, scope)).join('||')})`;
      case 'not':
        return `!(${expression(parts[0], path, scope)})`;
      case 'has':
        return `(${read([...path, operand as string], scope)}!==void 0||${call(node.run, subject())})`;
      case 'each':
        return `${loop(parts[0])}(${call(operand, subject())})`;
      case 'literal':
        if (values.length > FEW_VALUES) break;
        return `(${values.map(value => `${subject()}===${quote(value)}`).join('||') || 'false'})`;
    }
    return call(node.run, subject());
  }

  /** Each function declares its own variables, which keeps matching re-entrant. */
  function declare(parameters: string, body: () => string): string {
    const outer = variables;
    variables = ['r'];
    const code = body();
    const declared = `(${parameters})=>{let ${variables.join()};${code}}`;
    variables = outer;
    return declared;
  }

  function loop(item: Node): string {
    const code = declare(
      'a',
      () =>
        `if(!a)return false;for(r=0;r<a.length;r++){const v=a[r];if(!(${expression(item, [], new Map())}))return false}return true`,
    );
    return `f${helpers.push(`const f${helpers.length + 1}=${code};`)}`;
  }

  const finish = (handler: Handler, bindings: string): string =>
    `return ${quote(handler)}.call(s,v,${bindings});`;

  function leaf({ handler, binds, condition, whole }: Leaf, scope: Scope): string {
    if (whole) return `if(r=${call(capture, quote(whole), 'v')})${finish(handler, 'r')}`;
    const bindings = (): string =>
      binds.length
        ? `{${binds.map(({ node, path }) => `${quote(node.operand)}:${read(path, scope)}`).join()}}`
        : quote(NO_BINDINGS);
    return (
      (condition ? `if(${call(holds, quote(condition), 'v', bindings())})` : '') +
      finish(handler, bindings())
    );
  }

  function statement(decision: Decision, scope: Scope): string {
    if (decision.kind === 'leaf') return leaf(decision, new Map(scope));
    if (decision.kind === 'branch')
      return `if(${condition(decision, scope)}){${block(decision.next, scope)}}`;
    if (decision.cases.size > MAX_CASES || decision.rowCount > MAX_ROWS) {
      return `if((r=${call(runTree, quote([decision]), 'v', 's')})!==${quote(MISS)})return r;`;
    }
    const subject = read(decision.path, scope);
    const cases = [...new Set(decision.cases.values())].map(
      ({ values, next }) =>
        `${values.map(value => `case ${quote(value)}:`).join('')}${block(next, scope)}break;`,
    );
    return `switch(${subject}){${cases.join('')}}`;
  }

  function block(level: Tree, outer?: Scope): string {
    const scope = new Map(outer);
    return level.map(decision => statement(decision, scope)).join('');
  }

  const main = declare('v,s', () => block(tree) + finish(otherwise, quote(NO_BINDINGS)));
  return {
    source: `"use strict";const[${[...constants.values()].join()}]=c;${helpers.join('')}return${main}`,
    constants: [...constants.keys()],
  };
}
