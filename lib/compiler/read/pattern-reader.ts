// Reads an expression of the user's as a real pattern, by calling the library's own builders.

import type {
  ArrowFunctionExpression,
  CallExpression,
  ConditionalExpression,
  Node,
  ObjectExpression,
} from '@babel/types';
import { allOf, anyOf, noneOf } from '../../builders/logic';
import { isMatcher } from '../../matchers/matcher';
import { isShape } from '../../pattern/forms';
import type { Node as PatternNode } from '../../pattern/node';
import { toItems } from '../../pattern/to-node';
import { builderNamed, exported } from '../../source/our-names';
import { contains, isSpread, isWithin, unwrap } from '../../source/syntax/nodes';
import type { SourceModule } from '../../source/syntax/parse';
import { lookUp, type Scope } from '../../source/syntax/scopes';
import type { Known } from '../../source/values/known';
import { holdsConstants } from '../../source/values/known';
import {
  entriesOf,
  globalNamed,
  isNativeClass,
  literalOf,
  TYPES,
} from '../../source/values/literals';
import { QoError } from '../../support/errors';
import { recordOf } from '../builders/index';
import { call, callHelper, copy, isSameValue, literal, member } from '../lower/build';
import { isQuiet } from './effects';
import type { Reading } from './reading';
import type { Test } from './stand-ins';
import {
  isPart,
  regexStandIn,
  standIn,
  type Hole,
  type Keys,
  type Named,
  type StandIn,
} from './stand-ins';
import { isWritable } from './writable';

/** Returned for a part that cannot be known at build time. */
const UNKNOWN = Symbol('unknown');

/** A shared pattern of more expressions than this is smaller as a call of a helper. */
const MOST_SHARED_PARTS = 48;

/** For a pattern whose mistakes are left for the library to report. */
export function unlessInvalid<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof QoError) return undefined;
    throw error;
  }
}

/** `or` and `not` reach into object literals, and an unknown part may be one. */
const hasUnknownKey = (pattern: unknown): boolean =>
  isShape(pattern) && Object.values(pattern).some(part => isUnknown(part) || hasUnknownKey(part));

export const isUnknown = (pattern: unknown): boolean =>
  isMatcher(pattern) && isPart(toItems([pattern])[0]);

/** Whether this is `...list`, for a list that holds only constants. */
export const spreadsConstants = (node: Node, { resolver }: Reading): boolean =>
  node.type === 'SpreadElement' && holdsConstants(resolver.evaluate(node.argument));

/** The stand-ins for the constants of other modules that one site names, by their text. */
export type Constants = Map<string, unknown>;

/** What the reader has met in the patterns of one clause. */
export interface Notes {
  /** In the order of the text. */
  readonly holes: Hole[];
  /** The names whose meaning is known. Compiled code may evaluate them later than the library would, or never. */
  readonly known: Node[];
  readonly named: Map<unknown, Named>;
  /** The known names that are a builder's plain arguments, by value. */
  readonly operands: Map<unknown, Node>;
  readonly predicates: ArrowFunctionExpression[];
  /** How many arguments each builder has. A spread list may have any number. */
  readonly listLengths: number[];
}

/** Reads the patterns of one clause. It throws what the builders throw. */
export class PatternReader {
  readonly notes: Notes = {
    holes: [],
    known: [],
    named: new Map(),
    operands: new Map(),
    predicates: [],
    listLengths: [],
  };
  /** If false, an `arrayOf` with an unknown part is left whole, since only `arrayOf` itself can collect bound names. */
  readsLoops = true;
  readonly #module: SourceModule;
  #standInCount = 0;
  #conditionalCount = 0;
  /** How much more may be read of a shared pattern, while inside one. */
  #sharedLeft: number | undefined;
  #isOperand = false;

  constructor(
    private readonly reading: Reading,
    private readonly siteScope: Scope,
    private readonly constants: Constants = new Map(),
  ) {
    this.#module = reading.module;
  }

  read(expression: Node, path: Keys = []): unknown {
    const node = unwrap(expression);
    const lists = [this.notes.holes, this.notes.known];
    const lengths = lists.map(list => list.length);
    const standInCount = this.#standInCount;
    const isTooMuch = this.#sharedLeft !== undefined && this.#sharedLeft-- <= 0;
    const pattern = isTooMuch ? UNKNOWN : this.#readKnown(node, path);
    if (pattern !== UNKNOWN) return pattern;
    lists.forEach((list, index) => (list.length = lengths[index]));
    const isConstant =
      this.#isBuilderCall(node) &&
      standInCount === this.#standInCount &&
      this.#meansTheSameIn(this.#module.scopes.top, node);
    return this.unknown(node, path, isConstant);
  }

  unknown(syntax: Node, path: Keys, isConstant = false): unknown {
    const hole: Hole = { syntax, need: 'pattern', path, isConstant };
    this.notes.holes.push(hole);
    return this.#standIn({ kind: 'part', hole });
  }

  #standIn(meaning: StandIn, isPure?: boolean): unknown {
    this.#standInCount++;
    return standIn(meaning, isPure);
  }

  #evaluate(node: Node): Known | undefined {
    return this.reading.resolver.evaluate(node);
  }

  #isBuilderCall(node: Node): node is CallExpression {
    const { resolver } = this.reading;
    if (node.type !== 'CallExpression' || !resolver.callsBuilder(node)) return false;
    const { takesAlternatives } = recordOf(resolver.exportNamed(node.callee)!);
    return node.arguments.every(
      arg => !isSpread(arg) || (takesAlternatives && this.#isKnownSpread(arg)),
    );
  }

  #isQuiet(node: Node): boolean {
    return isQuiet(node, this.#module, this.reading.resolver);
  }

  #isKnownSpread(node: Node): boolean {
    return spreadsConstants(node, this.reading) && this.#canName(node);
  }

  /** Whether an expression could be moved to another scope of the module. */
  #meansTheSameIn(scope: Scope, expression: Node): boolean {
    const { scopes } = this.#module;
    const differs = (node: Node): boolean => {
      if (/^(ThisExpression|Super|MetaProperty)$/.test(node.type)) return true;
      if (!('scope' in node) || !('name' in node)) return false;
      const [binding, name] = [scopes.bindingOf(node), node.name as string];
      if (binding && isWithin(binding.path.node, expression)) return false;
      return name === 'arguments' || lookUp(name, scope) !== binding;
    };
    return !contains(expression, differs);
  }

  #canName(node: Node): boolean {
    return this.#sharedLeft === undefined || this.#meansTheSameIn(this.siteScope, node);
  }

  #noteKnown(node: Node): void {
    if (this.#sharedLeft === undefined) this.notes.known.push(node);
  }

  #readKnown(node: Node, path: Keys): unknown {
    const written = literalOf(node, this.#module.scopes);
    if (written?.kind === 'primitive') return written.value;
    switch (node.type) {
      case 'RegExpLiteral':
        return regexStandIn(node.pattern, node.flags);
      case 'ArrayExpression':
        return node.elements.some(isSpread)
          ? UNKNOWN
          : node.elements.map((item, index) =>
              item ? this.read(item, [...path, index]) : undefined,
            );
      case 'ObjectExpression':
        return this.#readShape(node, path);
      case 'ArrowFunctionExpression':
        return this.#readPredicate(node, path);
      case 'CallExpression':
        return this.#isBuilderCall(node) ? this.#readCall(node) : UNKNOWN;
      case 'ConditionalExpression':
        return this.#readConditional(node, path);
      case 'SpreadElement':
        this.#noteKnown(node.argument);
        this.notes.listLengths.push(Infinity);
        return this.#pureTest(value => call(member(copy(node.argument), 'includes'), value));
      case 'Identifier':
      case 'MemberExpression':
        return this.#readName(node);
      default:
        return UNKNOWN;
    }
  }

  #readShape(node: ObjectExpression, path: Keys): unknown {
    const { scopes } = this.#module;
    const entries = entriesOf(node, computed => {
      if (!literalOf(computed, scopes)) this.#noteKnown(computed);
      return this.#evaluate(computed);
    });
    // If a key appears twice its first value is dropped, which is safe only if that has no side effects.
    const kept = new Map(entries);
    const counts = ([key, value]: [string, Node]): boolean => kept.get(key) === value;
    if (!entries?.every(entry => counts(entry) || this.#isQuiet(entry[1]))) return UNKNOWN;
    return Object.fromEntries(
      entries.map(entry => [entry[0], counts(entry) && this.read(entry[1], [...path, entry[0]])]),
    );
  }

  #readPredicate(arrow: ArrowFunctionExpression, path: Keys): unknown {
    const last = path.at(-1);
    const key = typeof last === 'string' ? last : undefined;
    // Coverage counts a shared pattern's predicate where it was written.
    const mustStay = this.reading.settings.hasCoverage && this.#sharedLeft !== undefined;
    if (mustStay || !this.#canName(arrow)) return UNKNOWN;
    // A query writes a predicate twice. One that holds a site or a tagged template must be written only once.
    const isUnique = contains(arrow, ({ type }) => type === 'TaggedTemplateExpression');
    const ask: Test = (value, [predicate]) =>
      key === undefined
        ? callHelper('ask', predicate, value)
        : callHelper('answer', call(predicate, value), literal(key));
    if (isUnique || this.reading.holdsSite(arrow))
      return this.#test(ask, [{ syntax: arrow, need: 'nothing' }]);
    this.notes.predicates.push(arrow);
    return this.#standIn({ kind: 'predicate', syntax: arrow, arrow, key });
  }

  #test(write: Test, holes: readonly Hole[], isPure = false): unknown {
    this.notes.holes.push(...holes);
    return this.#standIn({ kind: 'test', write, holes }, isPure);
  }

  #pureTest(write: Test): unknown {
    return this.#test(write, [], true);
  }

  /** `flag ? a : b` is "flag and a, or else b", where neither side can change what surrounds it. */
  #readConditional({ test, consequent, alternate }: ConditionalExpression, path: Keys): unknown {
    const [branches, holeCount] = [[consequent, alternate], this.notes.holes.length];
    if (!branches.every(each => this.#isQuiet(each))) return UNKNOWN;
    const isPlain = ({ kind, facts }: PatternNode): boolean =>
      kind !== 'rest' && !facts.isOptional && !facts.names.length;
    const sides = unlessInvalid(() => {
      const patterns = branches.map(each => this.read(each, path)) as never[];
      return toItems(patterns).every(isPlain) ? patterns : undefined;
    });
    if (!sides || this.notes.holes.length > holeCount) return UNKNOWN;
    this.#conditionalCount++;
    const flag = this.#test((_, [isTrue]) => isTrue, [{ syntax: test, need: 'value' }]) as never;
    return anyOf(allOf(flag, sides[0]), allOf(noneOf(flag), sides[1]));
  }

  #readName(node: Node): unknown {
    const { scopes } = this.#module;
    const name = globalNamed(node, scopes);
    if (TYPES.has(name)) return TYPES.get(name);
    if (isNativeClass(name))
      return this.#test(recordOf('instanceOf').operands!.write, [
        { syntax: node, need: 'nothing' },
      ]);
    const exportName = this.reading.resolver.exportNamed(node);
    // A builder that is not called is read too, so that it is refused.
    if (isMatcher(exported(exportName)) || builderNamed(exportName)) return exported(exportName);

    const known = this.#evaluate(node);
    if (known?.kind === 'primitive') return this.#readPrimitive(node, known.value);
    if (known?.kind === 'object')
      return known.pattern ? this.#readShared(node, known.pattern) : UNKNOWN;
    if (!known || known.kind === 'export' || !this.#canName(node)) return UNKNOWN;
    this.#noteKnown(node);
    if (known.kind === 'constant') return this.#readConstant(node);
    return known.kind === 'class'
      ? this.#standIn({ kind: 'class', syntax: node }, true)
      : this.#standIn({ kind: 'predicate', syntax: node, arrow: known.arrow, key: undefined });
  }

  /** Two names may or may not be equal. One name that is written twice is, so its clauses can share the test. */
  #readConstant(syntax: Node): unknown {
    const text = this.#module.code.slice(syntax.start!, syntax.end!);
    if (!this.constants.has(text))
      this.constants.set(text, standIn({ kind: 'constant', syntax }, true));
    this.#standInCount++;
    return this.constants.get(text);
  }

  #readPrimitive(syntax: Node, value: unknown): unknown {
    // `undefined` and `NaN` are passed as values, since the planner treats them specially.
    const keepsName = value !== undefined && !Number.isNaN(value) && this.#canName(syntax);
    this.#noteKnown(syntax);
    if (keepsName && this.#isOperand) this.notes.operands.set(value, syntax);
    if (!keepsName || this.#isOperand) return value;
    const symbol = Symbol();
    this.notes.named.set(symbol, { value, syntax });
    return symbol;
  }

  /** Reads a constant pattern of this module as if its text stood here, if all its parts are known. */
  #readShared(name: Node, node: Node): unknown {
    const [left, holeCount] = [this.#sharedLeft, this.notes.holes.length];
    this.#noteKnown(name);
    this.#sharedLeft ??= MOST_SHARED_PARTS;
    const [pattern] = unlessInvalid(() => [this.read(node)]) ?? [UNKNOWN];
    if (left === undefined) this.#sharedLeft = undefined;
    if (pattern !== UNKNOWN && this.notes.holes.length === holeCount) return pattern;
    this.#standInCount++;
    return UNKNOWN;
  }

  #readCall({ callee, arguments: args }: CallExpression): unknown {
    const name = this.reading.resolver.exportNamed(callee)!;
    this.notes.listLengths.push(args.length);
    const only = name === 'same' && args.length === 1 && literalOf(args[0], this.#module.scopes);
    if (only && only.kind === 'primitive' && typeof only.value === 'number')
      return this.#pureTest(value => isSameValue(value, literal(only.value)));
    const { operands } = recordOf(name);
    if (args.length !== operands?.count) return this.#callBuilder(name, args);
    const { need, write, isPure } = operands;
    const [first, kinds] = [unwrap(args[0]), args.map(arg => this.#evaluate(arg)?.kind)];
    if (need !== 'value' && kinds.every(kind => kind === 'primitive'))
      return this.#callBuilder(name, args);
    // A known class or arrow means the same without the builder.
    const isClass = kinds[0] === 'class' || isNativeClass(globalNamed(first, this.#module.scopes));
    const isKnown = need === 'predicate' ? kinds[0] === 'arrow' : need === 'class' && isClass;
    const pattern = isKnown ? this.#readKnown(first, []) : UNKNOWN;
    if (pattern !== UNKNOWN) return pattern;
    const holes = args.map(arg => ({ syntax: unwrap(arg), need }));
    return this.#test(write, holes, isPure);
  }

  #callBuilder(name: string, args: readonly Node[]): unknown {
    const { firstPattern, path, readsLiterals, loops, rewrite } = recordOf(name);
    const first = firstPattern ?? args.length;
    const [standInCount, wasOperand] = [this.#standInCount, this.#isOperand];
    this.#isOperand = true;
    let values;
    try {
      values = args.slice(0, first).map(arg => this.read(arg));
    } finally {
      this.#isOperand = wasOperand;
    }
    if (this.#standInCount > standInCount) return UNKNOWN;

    const [holeCount, conditionalCount] = [this.notes.holes.length, this.#conditionalCount];
    const patterns = args.slice(first).map(arg => this.read(arg, path));
    // What a query means depends on whether its pattern is an object literal, or a `rest`.
    const hidesLiteral =
      patterns.some(isUnknown) ||
      this.#conditionalCount > conditionalCount ||
      (readsLiterals === 'nested' && args.length === 1 && hasUnknownKey(patterns[0]));
    if (readsLiterals && hidesLiteral) return UNKNOWN;
    if (loops && !this.readsLoops && this.notes.holes.length > holeCount) return UNKNOWN;
    const built = builderNamed(name)!(...values, ...patterns);
    if (!isMatcher(built)) return built;
    const pattern = rewrite ? rewrite(...(values as never[])) : built;
    return isWritable(toItems([pattern])[0]) ? pattern : UNKNOWN;
  }
}
