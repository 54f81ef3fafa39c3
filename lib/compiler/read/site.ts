// Reads one site.

import type { ArrowFunctionExpression, CallExpression, Node } from '@babel/types';
import { rootPlace, type Place } from '../../plan/place';
import { PACKAGE, RUNTIME } from '../../source/glance';
import { contains, isFunctionLiteral, isSpread, unwrap, walk } from '../../source/syntax/nodes';
import { rangeOf } from '../../source/syntax/ranges';
import { isSloppy, requiredBy } from '../../source/syntax/requires';
import type { Path, Scopes } from '../../source/syntax/scopes';
import { MultipleElseClausesError } from '../../support/errors';
import * as messages from '../../support/messages/library';
import { doubt, excerpt, isEnding, readChain, type ClauseSyntax } from './chain';
import { readClause, type Clause } from './clause';
import { toFunctionOn, type Entry } from './entry';
import type { Reading } from './reading';
import type { Spellings } from './rows';

export interface Site {
  /** The call that the compiled code replaces. */
  readonly path: Path<CallExpression>;
  /** What that call gives. A `func` is a function of the list of its arguments. */
  readonly gives: 'result' | 'match' | 'function' | 'func';
  /** The value, where it gives a result. */
  readonly subject: Node | undefined;
  /** Its `m => …`. */
  readonly build: ArrowFunctionExpression | undefined;
  readonly clauses: readonly Clause[];
  readonly root: Place;
  readonly spellings: Spellings;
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

function isInTry({ parent }: Path): boolean {
  return !!parent && (parent.node.type === 'TryStatement' || isInTry(parent));
}

/** Compiled code imports the runtime at the top of its module, and that must be sure to work. */
function checkImport({ callee }: CallExpression, { module, resolver, settings }: Reading): void {
  const { code, scopes } = module;
  const name = `\`${excerpt(callee, code)}\``;
  if (!settings.trustConstants && resolver.isBorrowed(callee))
    doubt(`${name} comes through another module, and trustConstants is false`);
  if (!resolver.reachesRuntime(callee))
    doubt(`${name} comes through another package, and this one cannot import the same ${RUNTIME}`);
  const isOptional = (path: Path): boolean =>
    requiredBy(path.node, scopes) === PACKAGE && isInTry(path);
  if (scopes.hasName('require') && scopes.calls.some(isOptional))
    doubt(`The module can do without ${PACKAGE}, since it requires it in a try block`);
}

const COUNTED = /^(Conditional|Logical|Class)Expression$|^ObjectMethod$/;

/** Under coverage, only a chain whose own code is all in plain functions can count as it was written. */
function checkMeasured(build: ArrowFunctionExpression | undefined): void {
  let isPlain = !!build;
  if (build)
    walk(build.body, true, node => {
      isPlain &&= !COUNTED.test(node.type);
      return isFunctionLiteral(node) ? undefined : true;
    });
  if (!isPlain) doubt('Coverage is being measured, and would count it otherwise');
}

type Form = Pick<Site, 'path' | 'gives' | 'subject'> & {
  readonly clauses: readonly ClauseSyntax[];
};

function formOf(
  entry: Exclude<Entry, 'unsure' | 'hidden'>,
  path: Path<CallExpression>,
  scopes: Scopes,
): Form {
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
  const { scopes, program } = reading.module;
  if (entry === 'unsure') doubt(`It may be ${PACKAGE}'s, but its import cannot be followed`);
  if (entry === 'hidden')
    doubt(
      'It stands in a template, or its function is imported automatically. Write it in a script, with an import',
    );
  checkImport(path.node, reading);
  const form = formOf(entry, path, scopes);
  checkPlace(form.path);
  if (scopes.hasEval) doubt('The module calls eval, which could reach any name');
  if (scopes.needsStrictMode && isSloppy(program))
    doubt(`Without "use strict", a name in the module may mean something else`);
  const last = entry === 'query' || entry === 'matches' ? undefined : path.node.arguments.at(-1);
  const build = last && (unwrap(last) as ArrowFunctionExpression);
  if (reading.settings.isMeasured) checkMeasured(build);
  if (form.clauses.filter(isEnding).length > 1)
    throw new MultipleElseClausesError(messages.TWO_ENDINGS);
  const [root, spellings] = [rootPlace(), new Map() as Spellings];
  const context = { reading, scope: path.scope, root, spellings, constants: new Map() };
  const clauses = form.clauses.map(clause => readClause(clause, context));
  if (!form.subject) for (const clause of clauses) checkGain(clause, reading);
  return { ...form, build, clauses, root, spellings };
}

/**
 * The library plans all of a match that is built once, down to the objects and matchers in it. Compiled
 * code could only hand those to a helper, which is slower.
 */
function checkGain({ holes, syntax, needsLibrary }: Clause, { module, resolver }: Reading): void {
  if (needsLibrary) doubt(needsLibrary);
  const isBuilt = (node: Node): boolean => resolver.callsBuilder(node);
  const parts = holes.flatMap(hole => (hole.need === 'pattern' ? hole.syntax : []));
  if (syntax.outcome === 'true' && parts[0] === unwrap(syntax.patterns[0]))
    doubt('Only the library can test its pattern');
  const object = parts.find(
    part => contains(part, isBuilt) || resolver.evaluate(part)?.kind === 'object',
  );
  if (object) doubt(`The library plans \`${excerpt(object, module.code)}\`, and so is faster`);
}
