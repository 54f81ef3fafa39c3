// What a conversion rule knows about the place that it converts.

import type { Node } from '@babel/types';
import { isSpread, itemsOfLiteral, nameOf, unwrap } from '../../../source/syntax/nodes';
import type { SourceModule } from '../../../source/syntax/parse';
import type { Binding } from '../../../source/syntax/scopes';
import { type ASSUMPTIONS } from '../../../support/messages/migrate';
import type { Origin } from '../knowledge/origin';
import type { Tracer } from '../knowledge/tracer';
import { type Packages } from '../packages';
import { quote } from '../quote';
import type { Source } from '../source';
import { leaf, type Converted } from './converted';

/** What is taken on trust, and listed for the user. */
export type Assumption = keyof typeof ASSUMPTIONS;

/** What the rules note while they work on one site or one shared pattern. */
export interface Notes {
  /** The shared patterns that must move with it. */
  readonly ties: Set<Binding>;
  /** The mentions of those that it has dealt with. */
  readonly claimed: Set<Node>;
  readonly assumptions: { kind: Assumption; name?: string; place?: string }[];
}

/** What the rules can ask of the project. */
export interface Knowledge {
  readonly tracer: Tracer;
  readonly packages: Packages;
  sourceOf(module: SourceModule): Source;
  mayNameFunction(name: string): boolean;
  /** Whether a name that could not be followed may be a pattern that some module exports. */
  mayBeSharedPattern(name: Node, source: Source): boolean;
  /** Nothing, if it cannot be converted. */
  sharedPattern(binding: Binding, module: SourceModule): Converted | undefined;
}

export interface Work {
  readonly source: Source;
  readonly project: Knowledge;
  readonly notes: Notes;
}

export interface Context extends Work {
  readonly convert: (node: Node, context: Context) => Converted;
  /** Names an anonymous selection after its key. It is `undefined` if the handler reads no selections. */
  readonly nameSelection: ((key: string | undefined) => string) | undefined;
  /** The pattern is kept, and tested later. So it has no input type, and a variable may have changed by then. */
  readonly isKept: boolean;
  /**
   * For an exhaustive match in TypeScript: what the later clauses have at this place. A value that none of them takes
   * used to throw, so this pattern may take it too. That keeps the pattern simple enough for the types to prove that
   * no case is missing.
   */
  readonly later?: readonly Converted[] | undefined;
  /** The types must see what it covers, or the match would no longer be exhaustive. */
  readonly mustCover?: boolean;
  /** The nearest key above. */
  readonly key?: string | undefined;
  /** It stands right under that key. */
  readonly isField?: boolean;
  /** The expression whose value it tests, if that is written out. */
  readonly subject?: { readonly node: Node; readonly source: Source } | undefined;
  /** The constants whose patterns it lies in, which ends a circle. */
  readonly within?: readonly Node[];
}

export const originOf = (node: Node, { project, source }: Work): Origin =>
  project.tracer.originOf(node, source.module);

/** Lists a line for the user to check. */
export function listLine(kind: Assumption, node: Node, { notes, source }: Work): void {
  const named = node.type === 'CallExpression' ? node.callee : node;
  const name = kind === 'types-hold' ? {} : { name: quote(named, source).slice(1, -1) };
  // One line stands for all the clauses of a site.
  if (kind === 'types-hold' && notes.assumptions.some(each => each.kind === kind)) return;
  notes.assumptions.push({ kind, place: source.placeOf(node), ...name });
}

/** Converts a part that tests the same value. */
export const convertPart = (node: Node, context: Context): Converted =>
  context.convert(node, { ...context, isField: false });

/** What the later clauses have under a key of this place. Without a key, only that they have something there. */
const laterUnder = (key: string | undefined, { later }: Context): Context['later'] =>
  later
    ?.filter(each => each.kinds.includes('object'))
    .map(each => (key === undefined ? undefined : each.fields?.get(key)) ?? leaf(''));

/** The expression under a key, if the subject is a literal. */
function subjectUnder(key: string | undefined, { subject }: Context): Context['subject'] {
  const whole = subject && unwrap(subject.node);
  const parts = (whole && itemsOfLiteral(whole)) ?? [];
  const keys = parts.map((part, index) =>
    part?.type === 'ObjectProperty' ? !part.computed && nameOf(part.key) : String(index),
  );
  const found = key !== undefined && !parts.some(isSpread) && parts[keys.indexOf(key)];
  const node = found && (found.type === 'ObjectProperty' ? found.value : found);
  return node ? { node, source: subject!.source } : undefined;
}

/** Among alternatives, which of them matches decides what is selected. */
export const amongAlternatives = (context: Context): Context =>
  context.nameSelection ? { ...context, later: undefined } : context;

/** Converts a part that tests an item of a collection. `index` is its place, if that is fixed. */
export function convertItem(node: Node, context: Context, index?: string): Converted {
  const [subject, later] = [subjectUnder(index, context), laterUnder(index, context)];
  return context.convert(node, { ...context, isField: false, subject, later });
}

/** Converts a part that tests the value under a key. */
export function convertField(node: Node, key: string, context: Context): Converted {
  const [subject, later] = [subjectUnder(key, context), laterUnder(key, context)];
  return context.convert(node, { ...context, key, isField: true, subject, later });
}
