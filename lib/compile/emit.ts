import { capture, holds, NO_BINDINGS, type Handler } from './capture';
import { FEW_VALUES } from './logic-nodes';
import { Kind, type Node } from './node';
import { flatten, MAX_OPENED_WEIGHT, readPath, type Leaf, type Path, type Test } from './rows';
import { treeRunner } from './run';
import { isLeaf, type Branch, type Decision, type Tree } from './tree';

/** The body of a function that takes the constants as `c`, and returns the matching function. */
type Program = [source: string, constants: unknown[]];

/**
 * What is sure at a point in the code: the reads that have happened, each with its variable. It
 * also holds `v` itself once that cannot be nullish.
 */
type Scope = Map<string, string>;

// A `switch` compares its cases one by one, and engines do not optimise huge functions. Beyond
// these sizes the generated code hands over to the tree's own hash lookup.
const MAX_CASES = 48;
const MAX_ROWS = 300;

/** Gives itself, which no handler can return. */
const missed = (): unknown => missed;

/**
 * In the source, `v` is the value, `s` the handlers' `this`, `b` the bindings and `r` a result. A
 * function that loops uses `r` for the items and `b` for the index.
 */
export function emit(tree: Tree, otherwise: Handler): Program {
  const constants = new Map<unknown, string>();
  const functions: string[] = [];
  let variables: string[] = [];

  /** The only way by which anything of the user's reaches the source. */
  const quote = (value: unknown): string => {
    if (typeof value === 'string' || Number.isInteger(value)) return JSON.stringify(value);
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value)!;
  };

  const call = (target: unknown, ...args: string[]): string => `${quote(target)}(${args.join()})`;

  /** Gives the function's name. Each has variables of its own, which keeps matching re-entrant. */
  const declare = (body: () => string): string => {
    const outer = variables;
    variables = ['r'];
    const code = body();
    functions.push(`function f${functions.length + 1}(v,s,b){var ${variables.join()};${code}}`);
    variables = outer;
    return `f${functions.length}`;
  };

  const read = (path: Path, scope: Scope): string => {
    let code = 'v';
    let name = 'v';
    for (const step of path) {
      const key = `${name}.${quote(step)}`;
      const known = scope.get(key);
      const access =
        typeof step === 'function'
          ? call(step, code)
          : `${code}${scope.has(name) ? '' : '?.'}[${quote(step)}]`;
      name = known ?? `x${variables.length}`;
      code = known ?? `(${name}=${access})`;
      if (!known) variables.push(name);
      scope.set(key, name);
    }
    return code;
  };

  const expression = (node: Node, path: Path, outer?: Scope): string => {
    const scope = new Map(outer);
    return `(${
      flatten(node, path)
        .map(test => condition(test, scope))
        .join('&&') || 'true'
    })`;
  };

  const condition = ({ path, node }: Test, scope: Scope): string => {
    const { parts, operand } = node;
    const kind = node.weight <= MAX_OPENED_WEIGHT && node.kind;
    const literals = operand as unknown[];
    if (kind === Kind.Any)
      return `(${parts.map(part => expression(part, path, scope)).join('||')})`;
    if (kind === Kind.Not) return `!${expression(parts[0], path, scope)}`;
    if (kind === Kind.Has) {
      return `(${read([...path, operand as string], scope)}!==void 0||${call(node.run, read(path, scope))})`;
    }
    if (kind === Kind.Literal && literals.length <= FEW_VALUES) {
      return `(${literals.map(literal => `${read(path, scope)}===${quote(literal)}`).join('||')})`;
    }
    if (kind !== Kind.Each) return call(node.run, read(path, scope));
    const loop = declare(
      () =>
        `if(r=${call(operand, 'v')}){for(b=0;b<r.length;)if(v=r[b++],!${expression(parts[0], [])})return;return true}`,
    );
    return `${loop}(${read(path, scope)})`;
  };

  /** The call sits in a tiny function, which keeps the main one small enough to be inlined. */
  const finish = (handler: Handler, bindings = ''): string =>
    `return ${declare(() => `return ${quote(handler)}.call(s,v,${bindings ? 'b' : quote(NO_BINDINGS)})`)}(v,s,${bindings});`;

  const ending = ({ handler, binds, condition, whole }: Leaf, scope: Scope): string => {
    if (whole) return `if(r=${call(capture, quote(whole), 'v')})${finish(handler, 'r')}`;
    const bindings = (): string | undefined =>
      binds &&
      `{${binds.map(({ node, path }) => `${quote(node.operand)}:${read(path, scope)}`).join()}}`;
    const guard = condition
      ? `if(${call(holds, quote(condition), 'v', bindings() ?? quote(NO_BINDINGS))})`
      : '';
    return guard + finish(handler, bindings());
  };

  const statement = (decision: Decision, scope: Scope): string => {
    if (isLeaf(decision)) return ending(decision, new Map(scope));
    const { path, node, branches } = decision;
    if (node)
      return `if(${condition({ path, node }, scope)}){${block(branches[0].subtree, scope)}}`;
    if (decision.cases.size > MAX_CASES || decision.rowCount > MAX_ROWS) {
      return `if((r=${call(treeRunner([decision], missed), 'v,s')})!==${quote(missed)})return r;`;
    }
    const toCase = ({ literals, subtree }: Branch): string => {
      const isPresent = path.length > 0 && !literals.includes(readPath(undefined, path));
      const body = block(subtree, isPresent ? new Map(scope).set('v', 'v') : scope);
      return `${literals.map(literal => `case ${quote(literal)}:`).join('')}${body}break;`;
    };
    return `switch(${read(path, scope)}){${branches.map(toCase).join('')}}`;
  };

  const block = (level: Tree, outer?: Scope): string => {
    const scope = new Map(outer);
    return level.map(decision => statement(decision, scope)).join('');
  };

  const main = declare(() => block(tree) + finish(otherwise));
  return [
    `"use strict";const[${[...constants.values()].join()}]=c;${functions.join('')}return ${main}`,
    [...constants.keys()],
  ];
}
