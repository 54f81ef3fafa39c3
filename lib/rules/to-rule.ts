import type {
  EntriesNode,
  LabelNode,
  ListNode,
  Node,
  ShapeNode,
  Source,
  Written,
} from '../pattern/node';
import { below, TOP, type Path } from '../pattern/path';
import { printNode } from '../pattern/print-node';
import { toNode } from '../pattern/to-node';
import { lineageOf } from '../support/built-ins';
import * as messages from '../support/messages/rules';
import { clip } from '../support/print';
import { checkJson, partCounter } from './json';
import type { Rule } from './rule';
import { nameOfConstant } from './type-names';
import { cannotStore, writeKey, writePrimitive, writeValue } from './write-value';

type Call = Extract<Source, { form: 'call' }>;

const refuseNode = (node: Written, path: Path, why: string): never =>
  cannotStore(clip(printNode(node), 80), path, why);

const writeRegex = ({ source, flags }: RegExp): string | [string, string] =>
  flags ? [source, flags] : source;

const isEmptyShape = (node: Node): boolean => node.kind === 'shape' && !node.fields.length;

/** Writes the nodes of one pattern. Each remembers the call that made it, and that call becomes an operator. */
class RuleWriter {
  readonly #count = partCounter();

  write(node: Written, path: Path): Rule {
    this.#count(path);
    switch (node.kind) {
      case 'literal':
        return writePrimitive(node.value, path);
      case 'type':
        return { $type: node.type };
      case 'regex':
        return { $regex: writeRegex(node.regex) };
      case 'shape':
        // A rule cannot hold `{}`, since that is what `JSON.stringify` makes of a regular expression.
        return isEmptyShape(node) ? { $noneOf: [{ $type: 'nil' }] } : this.#writeFields(node, path);
      case 'list':
        return this.#writeEach(node.patterns, path);
      case 'rest':
        return { $rest: node.part ? this.#writeRest(node.part, path) : [] };
      case 'entries':
        return { $entries: this.#writeEntries(node, path) };
      case 'label':
        return this.#writeSource(node, path);
      case 'foreign':
        return refuseNode(node, path, messages.IS_FOREIGN);
      default:
        return refuseNode(node, path, messages.IS_CODE);
    }
  }

  #writeEach(nodes: readonly Written[], path: Path): Rule[] {
    return nodes.map((node, index) => this.write(node, below(path, index)));
  }

  #writeFields(node: Written, path: Path, write = this.write.bind(this)): Record<string, Rule> {
    const { fields } = node as ShapeNode;
    return Object.fromEntries(
      fields.map(({ key, part }) => [writeKey(key, path), write(part, below(path, key))]),
    );
  }

  /** `or` and `not` ask for any one key of an object literal, at every depth. An empty one has none to offer. */
  #writeAnyKey(node: Written, path: Path): Rule {
    if (node.kind !== 'shape') return this.write(node, path);
    this.#count(path);
    if (isEmptyShape(node)) return { $type: 'never' };
    return this.#writeFields(node, path, (part, inner) => this.#writeAnyKey(part, inner));
  }

  /** `$rest` reads `[]` as having no pattern, and takes no primitive. */
  #writeRest(part: Written, path: Path): Exclude<Rule, string | number | boolean | null> {
    const rule = this.write(part, path);
    return typeof rule === 'object' && rule && Object.keys(rule).length ? rule : { $allOf: [rule] };
  }

  #writeEntries({ entries }: EntriesNode, path: Path): [Rule, Rule][] {
    return entries.map(({ key, part }) => [
      writePrimitive(key, path),
      this.write(part, below(path, key)),
    ]);
  }

  #writeSource(node: LabelNode, path: Path): Rule {
    const { source } = node;
    if (source.form === 'call') return this.#writeCall(node, source, path);
    if (source.form === 'pattern') return this.write(source.pattern, path);
    const constant = nameOfConstant(node);
    if (constant) return { $type: constant } as Rule;
    if (source.form === 'name' || !node.facts.isPure)
      return refuseNode(node, path, messages.IS_CODE);
    const { value } = source;
    const [builtIn] = lineageOf(value);
    if (builtIn === 'RegExp') return { $regex: writeRegex(value as RegExp) };
    if (builtIn === 'Set')
      return { $anyOf: Array.from(value as Set<unknown>, member => writePrimitive(member, path)) };
    return writeValue(value, path, this.#count);
  }

  /** A query of one pattern tests the whole value, so an `ArrayMatcher` of one is written out. */
  #writeListOfOne(mode: unknown, list: ListNode, path: Path): Rule {
    const byPosition = this.write(list, path);
    if (list.isOpen) return { $allOf: [byPosition] };
    const whole = {
      $allOf: [{ $noneOf: [{ $type: 'array' as const }] }, this.write(list.patterns[0], path)],
    };
    return mode === 'not' ? { $noneOf: [byPosition, whole] } : { $anyOf: [byPosition, whole] };
  }

  #writeCall(node: LabelNode, { builder, values, patterns }: Call, path: Path): Rule {
    const [value, pattern] = [values[0], patterns[0]];
    const operator = (argument: Rule): Rule => ({ [`$${builder}`]: argument });
    const writeValues = (): Rule[] => values.map(each => writeValue(each, path, this.#count));
    switch (builder) {
      case 'or':
      case 'not':
        return operator(
          patterns.length === 1
            ? [this.#writeAnyKey(pattern, path)]
            : this.#writeEach(patterns, path),
        );
      case 'and':
      case 'allOf':
      case 'anyOf':
      case 'noneOf':
      case 'nand':
      case 'xor':
      case 'mapOf':
      case 'recordOf':
      case 'quiet':
      case 'rescue':
        return operator(this.#writeEach(patterns, path));
      case 'arrayOf':
      case 'setOf':
      case 'contains':
      case 'optional':
        return operator(this.write(pattern, path));
      case 'eq':
      case 'gt':
      case 'gte':
      case 'lt':
      case 'lte':
      case 'startsWith':
      case 'endsWith':
      case 'includes':
      case 'template':
        return operator(writeValues()[0]);
      case 'range':
      case 'can':
        return operator(writeValues());
      case 'bind':
      case 'dig':
        return operator(
          patterns.length ? [...writeValues(), this.write(pattern, path)] : writeValues()[0],
        );
      case 'same':
        return operator(writePrimitive(value, path));
      case 'groups':
        return operator([writeRegex(value as RegExp), this.write(pattern, path)]);
      case 'exact':
        return operator(this.#writeFields(pattern, path));
      case 'entries':
        return this.write(pattern, path);
      case 'new ArrayMatcher':
        return this.#writeListOfOne(value, pattern as ListNode, path);
      default:
        return refuseNode(node, path, messages.IS_CODE);
    }
  }
}

/**
 * Writes a pattern as JSON, which `fromRule` reads back with the same answers. A function or a class in the
 * pattern is an `InvalidPatternError`, since it cannot be stored.
 * @signature toRule(pattern: Pattern): Rule
 * @example
 * toRule({ total: gte(100), note: optional(String) }); // => { total: { $gte: 100 }, note: { $optional: { $type: 'string' } } }
 */
export function toRule(pattern: unknown): Rule {
  const rule = new RuleWriter().write(toNode(pattern), TOP);
  checkJson(rule);
  return rule;
}
