// The front end: reads an expression as a raw pattern, with the library's own builders.

import type { ArrowFunctionExpression, CallExpression, Node } from '@babel/types';
import { allOf, anyOf, noneOf } from '../../builders/logic';
import { isMatcher } from '../../matchers/matcher';
import { toItems } from '../../pattern/to-node';
import type { AnyFunction } from '../../support/kinds';
import { exportNamed, valueOfConstant } from '../syntax/names';
import { contains, isSpread, unwrap } from '../syntax/nodes';
import type { Scopes } from '../syntax/scopes';
import { builderNamed, exported, FIRST_PATTERN, OVER_VALUES, type OverValues } from './builders';
import { entriesOf, globalNamed, NATIVE_CLASSES, primitiveOf, TYPES } from './literals';
import { isWritable, meaningOf, regexStandIn, standIn, type Hole, type StandIn } from './stand-ins';

/** What a reading gives where only the library can tell. */
const UNKNOWN = Symbol('unknown');

/** The emitter writes a loop as a function of its own, which has another `this`. */
const needsItsPlace = (node: Node): boolean =>
  ['ThisExpression', 'Super', 'MetaProperty'].includes(node.type) ||
  ('name' in node && (node.name === 'arguments' || node.name === 'this'));

/** Both sides are tested once more than the library would, which only pure ones allow. */
const exactlyOne = (first: unknown, second: unknown): unknown =>
  anyOf(
    allOf(first as never, noneOf(second as never)),
    allOf(noneOf(first as never), second as never),
  );

/** What a module's constants were read as. */
export type Constants = Map<Node, unknown>;

/** Reads the patterns of one clause. It throws what the builders throw. */
export class PatternReader {
  /** In the order of the text. */
  readonly holes: Hole[] = [];
  /** A hole stands where a `rest` could. */
  mayHoldRest = false;
  readonly #standIns: StandIn[] = [];
  readonly #scopes: Scopes;
  readonly #constants: Constants;
  #loops = 0;

  constructor(scopes: Scopes, constants: Constants) {
    this.#scopes = scopes;
    this.#constants = constants;
  }

  read(expression: Node, key?: string): unknown {
    const node = unwrap(expression);
    const [holeCount, standInCount] = [this.holes.length, this.#standIns.length];
    const pattern = this.#readKnown(node, key);
    if (pattern !== UNKNOWN) return pattern;
    this.holes.length = holeCount;
    const held = this.#standIns.splice(standInCount);
    const isConstant =
      this.#isBuilderCall(node) && held.every(({ kind }) => kind === 'nativeClass');
    return this.#part({ syntax: node, need: 'pattern', isConstant });
  }

  readItems(items: readonly (Node | null)[]): unknown[] {
    const patterns = items.map(item => (item ? this.read(item) : undefined));
    this.mayHoldRest ||= patterns.some(pattern => meaningOf(pattern as object)?.kind === 'part');
    return patterns;
  }

  #standIn(meaning: StandIn): AnyFunction {
    this.#standIns.push(meaning);
    return standIn(meaning);
  }

  #part(hole: Hole): AnyFunction {
    this.holes.push(hole);
    return this.#standIn({ kind: 'part', hole });
  }

  #isBuilderCall(node: Node | undefined): node is CallExpression {
    return (
      node?.type === 'CallExpression' &&
      !!builderNamed(exportNamed(node.callee, this.#scopes)) &&
      !node.arguments.some(isSpread)
    );
  }

  #readKnown(node: Node, key: string | undefined): unknown {
    const primitive = primitiveOf(node, this.#scopes);
    if (primitive) return primitive[0];
    switch (node.type) {
      case 'RegExpLiteral':
        // A raw NUL would be taken for the mark of copied text.
        return node.pattern.includes('\0')
          ? UNKNOWN
          : regexStandIn(`/${node.pattern}/${node.flags}`);
      case 'ArrayExpression':
        return node.elements.some(isSpread) ? UNKNOWN : this.readItems(node.elements);
      case 'ObjectExpression': {
        const entries = entriesOf(node, this.#scopes);
        if (!entries) return UNKNOWN;
        return Object.fromEntries(entries.map(([name, value]) => [name, this.read(value, name)]));
      }
      case 'ArrowFunctionExpression':
        return this.#readPredicate(node, key);
      case 'CallExpression':
        return this.#isBuilderCall(node) ? this.#readCall(node) : UNKNOWN;
      default:
        return this.#readName(node);
    }
  }

  #readPredicate(arrow: ArrowFunctionExpression, key: string | undefined): unknown {
    if (this.#loops && contains(arrow, needsItsPlace)) return UNKNOWN;
    return this.#standIn({ kind: 'predicate', arrow, key });
  }

  #readName(node: Node): unknown {
    const name = globalNamed(node, this.#scopes) ?? '';
    if (TYPES.has(name)) return TYPES.get(name);
    if (NATIVE_CLASSES.has(name)) return this.#standIn({ kind: 'nativeClass', name });
    const exportName = exportNamed(node, this.#scopes);
    // A builder that is not called is read too, so that it is refused.
    if (isMatcher(exported(exportName)) || builderNamed(exportName)) return exported(exportName);
    const value = valueOfConstant(node, this.#scopes);
    return this.#isBuilderCall(value) ? this.#readConstant(value) : UNKNOWN;
  }

  /** A matcher never changes, so one that is built from plain data is as good as its text. */
  #readConstant(value: CallExpression): unknown {
    if (!this.#constants.has(value)) {
      const reader = new PatternReader(this.#scopes, this.#constants);
      const pattern = reader.read(value);
      this.#constants.set(
        value,
        !reader.#standIns.length && isMatcher(pattern) ? pattern : UNKNOWN,
      );
    }
    return this.#constants.get(value);
  }

  #readCall({ callee, arguments: args }: CallExpression): unknown {
    const name = exportNamed(callee, this.#scopes)!;
    const overValues = OVER_VALUES.get(name);
    if (args.length === overValues?.count && !args.every(arg => primitiveOf(arg, this.#scopes)))
      return this.#readOverValues(overValues, args);
    if (args.length === 1) {
      const only = unwrap(args[0]);
      if (name === 'satisfies' && only.type === 'ArrowFunctionExpression')
        return this.#readPredicate(only, undefined);
      if (name === 'instanceOf') {
        const isNative = NATIVE_CLASSES.has(globalNamed(only, this.#scopes) ?? '');
        return isNative ? this.read(only) : this.#part({ syntax: only, need: 'class' });
      }
    }
    return this.#callBuilder(name, args);
  }

  #readOverValues(builder: OverValues, args: readonly Node[]): unknown {
    const holes: Hole[] = [];
    for (const arg of args)
      holes.push({ syntax: unwrap(arg), need: builder.type, atLeast: holes.at(-1) });
    this.holes.push(...holes);
    return this.#standIn({ kind: 'values', builder, holes });
  }

  #callBuilder(name: string, args: readonly Node[]): unknown {
    const first = FIRST_PATTERN.get(name) ?? args.length;
    const standInCount = this.#standIns.length;
    const values = args.slice(0, first).map(arg => this.read(arg));
    if (this.#standIns.length > standInCount) return UNKNOWN;

    const isLoop = Number(name === 'arrayOf');
    this.#loops += isLoop;
    const mayTakeRest = ['and', 'ok', 'err'].includes(name);
    const rest = args.slice(first);
    const patterns = mayTakeRest ? this.readItems(rest) : rest.map(arg => this.read(arg));
    this.#loops -= isLoop;

    const built = builderNamed(name)!(...values, ...patterns);
    if (!isMatcher(built)) return built;
    const pattern = name === 'xor' ? exactlyOne(values[0], values[1]) : built;
    return isWritable(toItems([pattern])[0]) ? pattern : UNKNOWN;
  }
}
