// A pattern, once it is checked and copied, is a tree of these nodes. `walk.ts` says what each means.

import type { descend } from '../support/depth';
import type { AnyFunction } from '../support/kinds';
import type { Peer } from '../support/protocol';
import type { Facts } from './facts';
import type { Template } from './template';
import type { Trail } from './trail';

export type Test = (value: unknown) => boolean;

interface Base<Kind extends string> {
  readonly kind: Kind;
  readonly facts: Facts;
}

/** The value itself, by `===`. */
export interface LiteralNode extends Base<'literal'> {
  readonly value: unknown;
}

/** One of the values. Here `NaN` matches `NaN`. */
export interface OneOfNode extends Base<'oneOf'> {
  readonly values: readonly unknown[];
  /** The same values, if there are too many to scan. */
  readonly lookup: ReadonlySet<unknown> | undefined;
}

export type TypeName =
  'string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'function' | 'array' | 'object';

/** Tests with `typeof`, except that `array` is any array and `object` is anything but a primitive. */
export interface TypeNode extends Base<'type'> {
  readonly type: TypeName;
  readonly name: string;
}

export interface Class {
  readonly type: AnyFunction;
  /** For a native class: whether a value is its instance in another realm. */
  readonly inOtherRealm: Test | undefined;
}

export interface ClassNode extends Base<'class'>, Class {}

/** Its regex is neither global nor sticky, and so has no state. */
export interface RegexNode extends Base<'regex'> {
  readonly regex: RegExp;
}

export type Bound = number | bigint | string;

export interface Limit {
  readonly bound: Bound;
  readonly isIncluded: boolean;
}

export interface OrderNode extends Base<'order'> {
  readonly type: TypeName;
  readonly lower: Limit | undefined;
  readonly upper: Limit | undefined;
}

export interface TextNode extends Base<'text'> {
  readonly method: 'startsWith' | 'endsWith' | 'includes';
  readonly text: string;
}

export interface PredicateNode extends Base<'predicate'> {
  readonly predicate: AnyFunction;
  /** The property that holds the predicate. An inline function gets that key as its name. */
  readonly key: unknown;
}

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface SchemaNode extends Base<'schema'> {
  readonly name: string;
  readonly issuesOf: (value: unknown) => readonly Issue[] | undefined;
}

/** Any other test, as a function. */
export interface CheckNode extends Base<'check'> {
  readonly test: Test;
}

/** The same for a test that holds patterns, which may bind. */
export interface CheckOverNode extends Base<'checkOver'> {
  readonly test: (value: unknown, trail: Trail) => boolean;
}

/** A step to something that is computed from a value, by code of the library that is safe on any value. */
export interface DerivedStep {
  readonly kind: 'derived';
  readonly read: (value: unknown) => unknown;
}

/** Its step gives the values of its named holes, or `undefined` for a value that does not fit. */
export type TemplateStep = DerivedStep & { readonly template: Template };

export interface TemplateNode extends Base<'template'> {
  readonly step: TemplateStep;
  /** The pattern for each of those values. */
  readonly parts: readonly Node[];
  /** The whole test. It is a field so that only bundles with `template` include it. */
  readonly test: CheckOverNode['test'];
}

export interface LazyNode extends Base<'lazy'> {
  readonly resolve: () => Written;
  /** The same if it has been read already. This never calls the user's function. */
  readonly resolved: () => Written | undefined;
  /** Counts the depth of the recursion. It is a field so that only bundles with `lazy` include it. */
  readonly descend: typeof descend;
}

export interface LogicNode extends Base<'all' | 'any'> {
  readonly parts: readonly Node[];
}

export interface NotNode extends Base<'not'> {
  readonly part: Node;
}

/** A `property` is read as `value[key]`. A `lookup` is a symbol, or a key of `Object.prototype`. */
export type KeyStep =
  | { readonly kind: 'property'; readonly key: string }
  | { readonly kind: 'lookup'; readonly key: string | symbol };

/** A negative index counts from the end. A slice leaves out `trailing` items there. */
export type ItemStep =
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'slice'; readonly start: number; readonly trailing: number };

export type Field = KeyStep & { readonly part: Written };
export type Item = ItemStep & { readonly part: Written };

/** An object literal. */
export interface ShapeNode extends Base<'shape'> {
  readonly fields: readonly Field[];
}

/** An array literal. With a `rest` it is open, and `length` is the least. */
export interface ListNode extends Base<'list'> {
  readonly length: number;
  readonly isOpen: boolean;
  readonly items: readonly Item[];
  /** The patterns as they were given, a bare `rest()` too. */
  readonly patterns: readonly Written[];
}

/** Only a list may hold it. */
export interface RestNode extends Base<'rest'> {
  readonly part: Written | undefined;
}

export interface Entry {
  readonly key: unknown;
  readonly part: Written;
}

/** Keyed patterns for anything with `has` and `get`. */
export interface EntriesNode extends Base<'entries'> {
  readonly entries: readonly Entry[];
}

/** The items of a collection, or `undefined` for a value that is none. */
export type ItemsOf = (value: unknown) => readonly unknown[] | undefined;

/** Each item matches, or some does. A keyed collection holds pairs, and `part` is a list of two. */
export interface ItemsNode extends Base<'each' | 'some'> {
  readonly itemsOf: ItemsOf;
  readonly isKeyed: boolean;
  readonly part: Written;
  /** The loop over the items. It is a field so that only bundles with a collection builder include it. */
  readonly testItems: (part: Node, items: readonly unknown[], trail: Trail) => boolean;
}

export interface BindNode extends Base<'bind'> {
  readonly name: string;
  readonly part: Node | undefined;
  /** Binds the name. It is a field so that only bundles with `bind` include deep equality. */
  readonly record: (trail: Trail, name: string, value: unknown) => boolean;
}

/** A matcher of another copy of this package. */
export interface ForeignNode extends Base<'foreign'> {
  readonly peer: Peer;
}

/** What the user wrote. A builder's plain values come before its patterns. */
export type Source =
  | { readonly form: 'name'; readonly name: string }
  | { readonly form: 'value'; readonly value: unknown }
  | { readonly form: 'pattern'; readonly pattern: Written }
  | {
      readonly form: 'call';
      readonly builder: string;
      readonly values: readonly unknown[];
      readonly patterns: readonly Written[];
    };

/** Means what `part` means, and prints as `source`. Its part is never another label. */
export interface LabelNode extends Base<'label'> {
  readonly source: Source;
  readonly part: Core;
}

/** A node that stands for something that the user wrote, and so can be printed. */
export type Written =
  | LiteralNode
  | TypeNode
  | ClassNode
  | RegexNode
  | PredicateNode
  | SchemaNode
  | ShapeNode
  | ListNode
  | RestNode
  | EntriesNode
  | ForeignNode
  | LabelNode;

export type Node =
  | Written
  | OneOfNode
  | OrderNode
  | TextNode
  | CheckNode
  | CheckOverNode
  | TemplateNode
  | LazyNode
  | LogicNode
  | NotNode
  | ItemsNode
  | BindNode;

export type Core = Exclude<Node, { kind: 'label' }>;

export const coreOf = (node: Node): Core => (node.kind === 'label' ? node.part : node);
