// Reads one site.

import type { ArrowFunctionExpression, CallExpression, Node } from '@babel/types';
import { rootPlace, type Place } from '../../plan/place';
import { MAX_CASES } from '../../plan/tree';
import { PACKAGE } from '../../source/glance';
import {
  contains,
  findEager,
  isAwaitOrYield,
  isFunctionLiteral,
  isSpread,
  unwrap,
  walk,
} from '../../source/syntax/nodes';
import { rangeOf } from '../../source/syntax/ranges';
import { isSloppy, requiredBy } from '../../source/syntax/requires';
import type { Path, Scopes } from '../../source/syntax/scopes';
import { misuse } from '../../support/arguments';
import { MultipleElseClausesError } from '../../support/errors';
import { leaveSite } from '../../support/messages/compiler';
import * as messages from '../../support/messages/library';
import { GaveUp } from '../../support/messages/reasons';
import {
  excerpt,
  isEnding,
  readCallback,
  readCalls,
  type ClauseSyntax,
  type Outcome,
} from './chain';
import { readClause, type Clause } from './clause';
import { above, linksAfter, toFunctionOn, type Entry } from './entry';
import { mayExplainMatch } from './explained';
import { isIgnored } from './ignore';
import type { Reading } from './reading';
import type { Spellings } from './rows';
import { isChecked } from './stand-ins';
import { openTable } from './table';

export interface Site {
  /** The call that the compiled code replaces. */
  readonly path: Path<CallExpression>;
  /** What that call gives. A `func` is a function of the list of its arguments. */
  readonly gives: 'result' | 'match' | 'function' | 'func';
  /** The value, where it gives a result. */
  readonly subject: Node | undefined;
  /** Its `m => …`. */
  readonly build: ArrowFunctionExpression | undefined;
  /** The arguments of its clauses, if it is a chain. There a handler runs before later ones are evaluated. */
  readonly chain: readonly Node[] | undefined;
  readonly clauses: readonly Clause[];
  readonly root: Place;
  readonly spellings: Spellings;
}

function testOf(
  pattern: Node,
  onMatch: Outcome = 'true',
  onMiss: Outcome = 'false',
): ClauseSyntax[] {
  if (contains(pattern, isAwaitOrYield)) leaveSite('await-in-pattern');
  const range = rangeOf(pattern);
  return [
    { method: 'when', patterns: [pattern], outcome: onMatch, range },
    { method: 'else', patterns: [], outcome: onMiss, range: { ...range, start: range.end } },
  ];
}

function checkPlace(path: Path): void {
  if (path.parent!.node.type === 'Decorator') leaveSite('in-decorator');
  // Another block of the same namespace could export a name that hides one which is used here.
  for (let { scope } = path; scope.outer; scope = scope.outer)
    if (scope.node.type === 'TSModuleBlock') leaveSite('in-namespace');
}

function isInTry({ parent }: Path): boolean {
  return !!parent && (parent.node.type === 'TryStatement' || isInTry(parent));
}

/** Compiled code imports the runtime at the top of its module, and that must be sure to work. */
function checkImport({ callee }: CallExpression, { module, resolver, settings }: Reading): void {
  const { code, scopes } = module;
  const name = excerpt(callee, code);
  if (!settings.trustConstants && resolver.isThroughBarrel(callee))
    leaveSite('untrusted-import', name);
  if (!resolver.reachesRuntime(callee)) leaveSite('other-copy', name);
  const isOptional = (path: Path): boolean =>
    requiredBy(path.node, scopes) === PACKAGE && isInTry(path);
  if (scopes.hasName('require') && scopes.calls.some(isOptional)) leaveSite('optional-import');
}

const COUNTED = /^(Conditional|Logical|Class)Expression$|^ObjectMethod$/;

/** Under coverage, the counts stay right only if all branches of the site are inside its handlers and predicates. */
function checkCoverage(parts: readonly Node[] | undefined): void {
  let isPlain = !!parts;
  for (const part of parts ?? [])
    walk(part, true, node => {
      isPlain &&= !COUNTED.test(node.type);
      return isFunctionLiteral(node) ? undefined : true;
    });
  if (!isPlain) leaveSite('coverage');
}

type Form = Pick<Site, 'path' | 'gives' | 'subject'> &
  Partial<Pick<Site, 'build' | 'chain'>> & { readonly clauses: readonly ClauseSyntax[] };

/** Whether nothing can see the value of an expression. */
function isDropped(path: Path): boolean {
  const user = above(path);
  const { node } = user;
  if (node.type === 'LogicalExpression') return unwrap(node.right) === path.node && isDropped(user);
  if (node.type === 'ConditionalExpression')
    return unwrap(node.test) !== path.node && isDropped(user);
  return node.type === 'UnaryExpression'
    ? node.operator === 'void'
    : node.type === 'ExpressionStatement';
}

function chainAfter(head: Path<CallExpression>): Form {
  const links = linksAfter(head);
  const [path, calls] = [links.at(-1) ?? head, links.map(({ node }) => node)];
  const clauses = readCalls(head.node, calls);
  if (!clauses.some(isEnding) && !isDropped(path)) leaveSite('open-chain');
  const chain = calls.flatMap(call => call.arguments);
  if (chain.some(part => findEager(part, isAwaitOrYield))) leaveSite('await-in-pattern');
  return { path, gives: 'result', subject: head.node.arguments[0], chain, clauses };
}

const ARGUMENT_COUNTS = { caseOf: [1, 2], matches: [1, 2], capture: [2], match: [1], func: [1] };

/** Throws what the library would for a second ending, or for a clause after `cases`. */
function checkEndings(clauses: readonly ClauseSyntax[]): void {
  const index = clauses.findIndex(isEnding);
  const later = index < 0 ? [] : clauses.slice(index + 1);
  if (later.length && !isEnding(later[0]) && clauses[index].method === 'cases')
    misuse(messages.CLAUSE_AFTER_CASES);
  if (later.some(isEnding)) throw new MultipleElseClausesError(messages.TWO_ENDINGS);
}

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
  if (!ARGUMENT_COUNTS[entry].includes(args.length) || args.some(isSpread))
    leaveSite('unusual-arguments', entry);
  if (entry === 'matches') {
    const subject = args.at(1);
    return { path, gives: subject ? 'result' : 'function', subject, clauses: testOf(args[0]) };
  }
  if (entry === 'capture') {
    const clauses = testOf(args[0], 'bindings', 'undefined');
    return { path, gives: 'result', subject: args[1], clauses };
  }
  if (entry === 'caseOf' && args.length === 1) return chainAfter(path);
  const clauses = readCallback(args.at(-1)!, scopes);
  const build = unwrap(args.at(-1)!) as ArrowFunctionExpression;
  if (entry === 'caseOf') return { path, gives: 'result', subject: args[0], build, clauses };
  const outer = entry === 'match' ? toFunctionOn(path) : undefined;
  return {
    path: outer ?? path,
    gives: outer ? 'function' : entry,
    subject: undefined,
    build,
    clauses,
  };
}

/** Throws `GaveUp`, or the library's error for a site that is sure to throw it. */
export function readSite(entry: Entry, path: Path<CallExpression>, reading: Reading): Site {
  const { scopes, program } = reading.module;
  if (isIgnored(path, reading.module)) leaveSite('ignored');
  if (entry === 'unsure') leaveSite('unfollowed-import');
  if (entry === 'hidden') leaveSite('in-template');
  checkImport(path.node, reading);
  const form = formOf(entry, path, scopes);
  checkPlace(form.path);
  if (form.gives === 'match' && mayExplainMatch(reading)) leaveSite('explained');
  if (scopes.hasEval) leaveSite('calls-eval');
  if (scopes.needsStrictMode && isSloppy(program)) leaveSite('not-strict');
  const { build, chain } = form;
  if (reading.settings.hasCoverage) checkCoverage(build ? [build.body] : chain);
  checkEndings(form.clauses);
  const [root, spellings] = [rootPlace(), new Map() as Spellings];
  const context = { reading, scope: path.scope, root, spellings, constants: new Map() };
  const clauses = form.clauses
    .flatMap(clause => (clause.method === 'cases' ? openTable(clause, reading) : clause))
    .map(clause => readClause(clause, context));
  if (!form.subject) checkGain(clauses, reading);
  return { ...form, build, chain, clauses, root, spellings };
}

/** With more cases than this, comparing them one by one takes longer than the library's lookup and its call of a handler. */
const MOST_CASES_IN_ALL = 200;

/** The library plans with the very values that a reusable match is built with, and looks up many cases in a Map. */
function checkGain(clauses: readonly Clause[], { module }: Reading): void {
  let cases = 0;
  for (const { holes, needsLibrary, listLengths, syntax } of clauses) {
    if (needsLibrary) throw new GaveUp(needsLibrary);
    const unknown = holes.find(isChecked);
    if (unknown) leaveSite('faster-uncompiled', excerpt(unknown.syntax, module.code));
    const choices = Math.max(syntax.method === 'case' ? 1 : syntax.patterns.length, ...listLengths);
    cases += choices;
    if (choices > MAX_CASES || cases > MOST_CASES_IN_ALL) leaveSite('many-cases');
  }
}
