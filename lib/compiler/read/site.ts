// Finds the calls that can be compiled, and reads each.

import type { CallExpression, Node } from '@babel/types';
import { rootPlace, type Place } from '../../plan/place';
import { MultipleElseClausesError } from '../../support/errors';
import { TWO_ENDINGS } from '../../support/messages';
import { builderNamed, callsBuilder, exportNamed } from '../syntax/names';
import { contains, isSpread, memberName, unwrap, wrappedBy } from '../syntax/nodes';
import { rangeOf } from '../syntax/ranges';
import type { Path, Scopes } from '../syntax/scopes';
import { doubt, excerpt, isEnding, readChain, type ClauseSyntax } from './chain';
import { readClause, type Clause } from './clause';
import type { Reading } from './reading';
import type { Spellings } from './rows';

export type Entry = 'caseOf' | 'match' | 'func' | 'matches' | 'query';

export interface Site {
  /** The call that the compiled code replaces. */
  readonly path: Path<CallExpression>;
  /** What that call gives. A `func` is a function of the list of its arguments. */
  readonly gives: 'result' | 'match' | 'function' | 'func';
  /** The value, where it gives a result. */
  readonly subject: Node | undefined;
  readonly clauses: readonly Clause[];
  readonly root: Place;
  readonly spellings: Spellings;
}

/** The nearest node above that is more than parentheses or a type assertion. */
export function above(path: Path): Path {
  return wrappedBy(path.parent!.node) ? above(path.parent!) : path.parent!;
}

/** The call of `.toFunction()` on a call's result. */
function toFunctionOn(path: Path): Path<CallExpression> | undefined {
  const member = above(path);
  if (memberName(member.node) !== 'toFunction') return undefined;
  const { node } = member.parent!;
  return node.type === 'CallExpression' && node.callee === member.node && !node.arguments.length
    ? (member.parent as Path<CallExpression>)
    : undefined;
}

export function entryOf(path: Path<CallExpression>, scopes: Scopes): Entry | undefined {
  const name = exportNamed(path.node.callee, scopes);
  if (name === 'case') return 'caseOf';
  if (name === 'caseOf' || name === 'match' || name === 'func' || name === 'matches') return name;
  const isQuery = builderNamed(name) && !['guard', 'rest', 'ok', 'err'].includes(name!);
  return isQuery && toFunctionOn(path) ? 'query' : undefined;
}

const waits = ({ type }: Node): boolean => type === 'AwaitExpression' || type === 'YieldExpression';

function testOf(pattern: Node): ClauseSyntax[] {
  if (contains(pattern, waits)) doubt('The pattern holds await or yield');
  const range = rangeOf(pattern);
  return [
    { method: 'when', patterns: [pattern], outcome: 'true', range },
    { method: 'else', patterns: [], outcome: 'false', range: { ...range, start: range.end } },
  ];
}

function checkPlace(path: Path): void {
  if (path.parent!.node.type === 'Decorator') doubt('It is a decorator');
  // Another block of the same namespace could export a name that hides one of those in sight.
  for (let { scope } = path; scope.outer; scope = scope.outer)
    if (scope.node.type === 'TSModuleBlock') doubt('It stands in a namespace');
}

type Form = Pick<Site, 'path' | 'gives' | 'subject'> & {
  readonly clauses: readonly ClauseSyntax[];
};

function formOf(entry: Entry, path: Path<CallExpression>, scopes: Scopes): Form {
  const args = path.node.arguments;
  if (entry === 'query') {
    const clauses = testOf(path.node);
    return { path: toFunctionOn(path)!, gives: 'function', subject: undefined, clauses };
  }
  const counts = entry === 'caseOf' ? [2] : entry === 'matches' ? [1, 2] : [1];
  if (!counts.includes(args.length) || args.some(isSpread))
    doubt(`${entry}() has other arguments than usual`);
  if (entry === 'matches') {
    const subject = args.at(1);
    return { path, gives: subject ? 'result' : 'function', subject, clauses: testOf(args[0]) };
  }
  const clauses = readChain(args.at(-1)!, scopes);
  if (entry === 'caseOf') return { path, gives: 'result', subject: args[0], clauses };
  const outer = entry === 'match' ? toFunctionOn(path) : undefined;
  return { path: outer ?? path, gives: outer ? 'function' : entry, subject: undefined, clauses };
}

/** Throws a `Doubt`, or the library's error for a site that is sure to throw it. */
export function readSite(entry: Entry, path: Path<CallExpression>, reading: Reading): Site {
  const { scopes } = reading.module;
  const form = formOf(entry, path, scopes);
  checkPlace(form.path);
  if (scopes.hasEval) doubt('The module calls eval, which could reach any name');
  if (form.clauses.filter(isEnding).length > 1) throw new MultipleElseClausesError(TWO_ENDINGS);
  const [root, spellings] = [rootPlace(), new Map() as Spellings];
  const context = { reading, scope: path.scope, root, spellings };
  const clauses = form.clauses.map(clause => readClause(clause, context));
  if (!form.subject) for (const clause of clauses) checkGain(clause, reading);
  return { path: form.path, gives: form.gives, subject: form.subject, clauses, root, spellings };
}

/**
 * The library plans all of a match that is built once, down to the objects and matchers in it. Compiled
 * code could only hand those to a helper, which is slower.
 */
function checkGain({ holes, syntax, needsLibrary }: Clause, { module, resolver }: Reading): void {
  if (needsLibrary) doubt(needsLibrary);
  const isBuilt = (node: Node): boolean => callsBuilder(node, module.scopes);
  const parts = holes.flatMap(hole => (hole.need === 'pattern' ? hole.syntax : []));
  if (syntax.outcome === 'true' && parts[0] === unwrap(syntax.patterns[0]))
    doubt('Only the library can test its pattern');
  const object = parts.find(
    part => contains(part, isBuilt) || resolver.evaluate(part, module)?.kind === 'object',
  );
  if (object) doubt(`The library plans \`${excerpt(object, module.code)}\`, and so is faster`);
}
