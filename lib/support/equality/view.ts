// Decides how two objects are compared, and which of their contents count.

import {
  descendsFrom,
  isMap,
  isSet,
  isStoresCollection,
  lineageOf,
  nativeName,
  timeOf,
} from '../built-ins';
import { keysOf, ownerOf } from '../keys';
import { isArray, isFunction, prototypeOf, type Keyed } from '../kinds';
import { isClassless, isRecord } from '../records';
import { unlessItThrows } from '../unless-it-throws';

export interface View {
  /** How it is compared. Except with `equals`, its own enumerable keys are compared too. */
  readonly form: 'equals' | 'list' | 'set' | 'map' | 'keys';
  /** Only objects of one kind can be equal: the name of a built-in, or a class's prototype. */
  readonly kind: unknown;
  /** What it holds outside its keys, as data. */
  readonly content?: unknown;
}

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'];
const ERROR_FIELDS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/** Classes of the platform rather than the language. Each can be copied by its constructor. */
export const WEB_CLASSES = ['URL', 'URLSearchParams', 'Headers'];

export const globalClass = (name: string): (new (source: unknown) => object) | undefined =>
  (globalThis as Keyed)[name] as (new (source: unknown) => object) | undefined;

/** In Node these are not native, and there is one of each for all realms. */
const webClassOf = (object: object): string | undefined =>
  WEB_CLASSES.find(name => globalClass(name) && object instanceof globalClass(name)!);

export const bytesOf = (source: ArrayBuffer | DataView): Uint8Array =>
  ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);

/** `undefined` for a built-in that does not show its content, such as a promise. */
function contentOf(object: Keyed, kind: string): unknown {
  if (kind === 'Date') return timeOf(object);
  if (kind === 'RegExp') return [object.source, object.flags];
  if (kind === 'URL') return object.href;
  if (WEB_CLASSES.includes(kind)) return [...(object as unknown as Iterable<unknown>)];
  if (BOXES.includes(kind)) return object.valueOf();
  const hasBytes = /ArrayBuffer$|^DataView$/.test(kind) && typeof object.byteLength === 'number';
  return hasBytes ? bytesOf(object as unknown as ArrayBuffer) : undefined;
}

function viewOfBuiltIn(object: Keyed, kind: string): View | undefined {
  // It throws for an object that only borrows the prototype.
  const content = unlessItThrows(() => contentOf(object, kind));
  return content === undefined ? undefined : { form: 'keys', kind, content };
}

/** A built-in error has its class in every realm. */
function viewOfError(error: Keyed, prototype: object): View {
  const type = prototype.constructor;
  const kind = (type.prototype === prototype && nativeName(type)) || prototype;
  return { form: 'keys', kind, content: ERROR_FIELDS.map(field => error[field]) };
}

/**
 * The object whose own keys are compared, for a Map or a Set. One with its own `size`, such as a draft of Immer, has
 * only internal keys, so these are left out.
 */
export function keyedPartOf(collection: Keyed): Keyed {
  const owner = ownerOf(collection, 'size');
  // Reading a name is slow, and only another realm's class needs it.
  if (owner === Map.prototype || owner === Set.prototype) return collection;
  return ['Map', 'Set'].includes(nativeName(owner?.constructor)!) ? collection : {};
}

/** Gives `undefined` for an object that shows nothing, and so equals only itself. */
export function viewOf(object: Keyed): View | undefined {
  if (isFunction(object)) return undefined;
  const hasTag = !isArray(object) && Symbol.toStringTag in object;
  if (!isArray(object) && isClassless(object) && !(hasTag && isStoresCollection(object))) {
    // `Math` and `JSON` have no keys to show, and are not `{}`.
    const isNamespace = hasTag && !keysOf(object).length;
    return isNamespace ? undefined : { form: 'keys', kind: 'Object' };
  }
  const prototype = prototypeOf(object);
  const lineage = lineageOf(object);
  const [builtIn = 'Object'] = lineage;
  // A Buffer's own `equals` would keep it from being equal to a Uint8Array. On Bun it is native too.
  if (ArrayBuffer.isView(object) && lineage[lineage.length - 2] === 'TypedArray')
    return { form: 'list', kind: lineage[lineage.length - 3] };
  if (isFunction(object.equals)) return { form: 'equals', kind: prototype };
  if (isArray(object)) return { form: 'list', kind: 'Array' };
  if (hasTag && isSet(object)) return { form: 'set', kind: 'Set' };
  if (hasTag && isMap(object)) return { form: 'map', kind: 'Map' };
  if (descendsFrom(object, 'Error')) return viewOfError(object, prototype!);
  if (builtIn !== 'Object') return viewOfBuiltIn(object, builtIn);
  // Looking up `Headers` makes Node load it, and only an object with a tag can be one.
  const webClass = hasTag ? webClassOf(object) : undefined;
  if (webClass) return viewOfBuiltIn(object, webClass);
  return isRecord(object) && keysOf(object).length ? { form: 'keys', kind: prototype } : undefined;
}
