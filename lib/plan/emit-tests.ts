// Writes reads and tests as expressions. `pattern/walk.ts` says what each must mean.

import type { Core, ItemsNode, KeyStep, Limit, Node, TypeName } from '../pattern/node';
import { matches, readField } from '../pattern/walk';
import { ABSENT } from '../support/keys';
import { verdict } from '../support/verdict';
import type { Constants } from './constants';
import { follow, NO_ARRAY, rootPlace, type Place, type Step } from './place';
import {
  declaration,
  functionScope,
  innerScope,
  isFilled,
  newVariable,
  noteFound,
  variableOf,
  type Scope,
} from './scope';
import { failsOnNullish, MAX_OPENED, open, type Test } from './tests';

export interface TestEmitter {
  /** An expression for the value at a place. The first read stores it in a variable, which later reads use. */
  readonly read: (place: Place, scope: Scope) => string;
  /** Tests that must all pass, and the scope in which they have. */
  readonly conjunction: (tests: readonly Test[], scope: Scope) => [code: string, passed: Scope];
}

/** A `lazy` may build a new pattern at each level without end, so only this many get generated code. */
const MAX_RECURSIONS = 16;

/** Adds to `helpers` the declaration of a function for each loop and recursion. */
export function testEmitter(constants: Constants, helpers: string[]): TestEmitter {
  const recursions = new Map<Node, string>();
  let loopCount = 0;
  const quote = (value: unknown): string => constants.quote(value);
  const call = (callee: unknown, ...args: string[]): string => constants.call(callee, ...args);

  function read(place: Place, scope: Scope): string {
    const known = variableOf(place, scope);
    if (known) return known;
    const code = access(place.parent!, place.step!, scope);
    const variable = newVariable(scope);
    scope.reads.set(place, variable);
    return `(${variable}=${code})`;
  }

  function access(parent: Place, step: Step, scope: Scope): string {
    const holder = read(parent, scope);
    const again = read(parent, scope);
    switch (step.kind) {
      case 'property':
        return `${holder}${isFilled(parent, scope) ? '' : '?.'}[${quote(step.key)}]`;
      case 'index':
        // The length is tested first, so there is an array.
        return `${holder}[${step.index < 0 ? `${again}.length` : ''}${step.index}]`;
      case 'slice':
        return `${holder}.slice(${step.start},${again}.length-${step.trailing})`;
      case 'length':
        return `${call(Array.isArray, holder)}?${again}.length:${NO_ARRAY}`;
      case 'derived':
        return call(step.read, holder);
      case 'lookup':
        return call(follow, holder, quote(step));
    }
  }

  function conjunction(tests: readonly Test[], scope: Scope): [code: string, passed: Scope] {
    // The first read is made whatever the outcome, so the outer scope may rely on it.
    const first = tests.length ? read(tests[0].place, scope) : '';
    const passed = innerScope(scope);
    const codes = tests.map((test, index) => {
      const reading = index ? read(test.place, passed) : first;
      const value = read(test.place, passed);
      const code = `(${reading === value ? '' : `${reading},`}${question(test, value, passed)})`;
      if (failsOnNullish(test)) noteFound(test.place, passed);
      return code;
    });
    return [codes.join('&&') || 'true', passed];
  }

  /** The test of a part that may be skipped. Later code cannot rely on the variables that it sets. */
  const branch = (part: Node, place: Place, scope: Scope): string =>
    `(${conjunction(open(part, place), innerScope(scope))[0]})`;

  /** Whether a test passes, once the variable `value` holds its place. */
  function question(test: Test, value: string, scope: Scope): string {
    const { place } = test;
    if (test.kind === 'node') return isMatch(test.node, value, place, scope);
    if (test.kind !== 'present') return 'true';
    const step = place.step as KeyStep;
    const holder = read(place.parent!, scope);
    return step.kind === 'property'
      ? `${value}!==void 0||${quote(step.key)} in ${call(Object, holder)}`
      : `${call(readField, holder, quote(step))}!==${quote(ABSENT)}`;
  }

  function isMatch(node: Core, value: string, place: Place, scope: Scope): string {
    if (node.facts.weight > MAX_OPENED) return call(matches, quote(node), value);
    switch (node.kind) {
      case 'literal':
        return isSame(value, node.value);
      case 'oneOf':
        if (node.lookup) return `${quote(node.lookup)}.has(${value})`;
        return node.values.map(each => isSame(value, each)).join('||') || 'false';
      case 'type':
        return isOfType(value, node.type);
      case 'class':
        return (
          `${value} instanceof ${quote(node.type)}` +
          (node.inOtherRealm ? `||${call(node.inOtherRealm, value)}` : '')
        );
      case 'regex':
        return `${isOfType(value, 'string')}&&${quote(node.regex)}.test(${value})`;
      case 'order':
        return (
          isOfType(value, node.type) +
          andWithin(value, '>', node.lower) +
          andWithin(value, '<', node.upper)
        );
      case 'text':
        return `${isOfType(value, 'string')}&&${value}.${node.method}(${quote(node.text)})`;
      case 'predicate':
        return call(verdict, call(node.predicate, value), quote(node.predicate));
      case 'check':
        return call(node.test, value);
      case 'any':
        return node.parts.map(part => branch(part, place, scope)).join('||');
      case 'not':
        return `!${branch(node.part, place, scope)}`;
      case 'each':
      case 'some':
        return `${loop(node)}(${value})`;
      case 'lazy': {
        const target = node.resolved();
        const name = target && recursion(target);
        return name ? call(node.descend, name, value) : call(matches, quote(node), value);
      }
      case 'shape':
        return node.fields.length ? branch(node, place, scope) : `${value}!=null`;
      case 'all':
      case 'list':
        return branch(node, place, scope);
      default:
        return call(matches, quote(node), value);
    }
  }

  const isSame = (value: string, literal: unknown): string =>
    Number.isNaN(literal) ? `${value}!==${value}` : `${value}===${quote(literal)}`;

  function isOfType(value: string, type: TypeName): string {
    if (type === 'array') return call(Array.isArray, value);
    return type === 'object'
      ? `typeof ${value}==="object"?${value}!==null:typeof ${value}==="function"`
      : `typeof ${value}==="${type}"`;
  }

  const andWithin = (value: string, operator: string, limit: Limit | undefined): string =>
    limit ? `&&${value}${operator}${limit.isIncluded ? '=' : ''}${quote(limit.bound)}` : '';

  /** Declares a function of `item`. `around` gives its statements, around the test of a pattern. */
  function declare(name: string, part: Node, around: (test: string) => string): string {
    const place = rootPlace();
    const scope = functionScope(place, 'item');
    const body = around(branch(part, place, scope));
    helpers.push(`function ${name}(item){${declaration(scope)}${body}}`);
    return name;
  }

  function loop({ kind, itemsOf, part }: ItemsNode): string {
    const bodyAround = (test: string): string =>
      `const items=${call(itemsOf, 'item')};if(!items)return false;` +
      'for(let index=0;index<items.length;index++){item=items[index];' +
      (kind === 'each'
        ? `if(!${test})return false}return true`
        : `if(${test})return true}return false`);
    return declare(`loop${loopCount++}`, part, bodyAround);
  }

  /** The function for what a `lazy` stands for, unless there are too many. */
  function recursion(target: Node): string | undefined {
    if (recursions.has(target) || recursions.size === MAX_RECURSIONS) return recursions.get(target);
    const name = `lazy${recursions.size}`;
    recursions.set(target, name);
    return declare(name, target, test => `return ${test}`);
  }

  return { read, conjunction };
}
