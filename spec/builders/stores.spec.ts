// Values as state libraries hand them out must match as the plain values do.

import { enableMapSet, produce } from 'immer';
import { observable } from 'mobx';
import { and, Any, bind, contains, entries, eq, gt, mapOf, recordOf, setOf } from 'qo-match';
import { proxy, snapshot } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { reactive, readonly, shallowReactive } from 'vue';
import { matches } from '../helpers/ways';

enableMapSet();

const stateOf = (n = 1) => ({
  map: new Map([
    ['a', { n }],
    [{ key: 1 }, 2],
  ]),
  set: new Set([n, { n: 1 }]),
  sets: new Set([new Set([n]), new Set([8]), new Set([9])]),
  empty: new Map(),
  date: new Date(n),
  list: [n, { n }],
});

const valtioState = ({ map, set, sets, empty, ...others }) =>
  proxy({
    ...others,
    map: proxyMap(map),
    set: proxySet(set),
    sets: proxySet([...sets].map(inner => proxySet(inner))),
    empty: proxyMap(empty),
  });

const forwarding = target =>
  new Proxy(target, {
    get: (_, key) => (key !== 'constructor' && target[key]?.bind?.(target)) || target[key],
  });

const STORES = {
  Immer: (state, use) => expect(produce(state, draft => void use(draft))).toBe(state),
  Valtio: (state, use) => use(proxy(state)),
  "Valtio's collections": (state, use) => use(valtioState(state)),
  "Valtio's snapshot": (state, use) => use(snapshot(valtioState(state))),
  Vue: (state, use) => use(reactive(state)),
  'Vue, read-only': (state, use) => use(readonly(reactive(state))),
  'Vue, shallow': (state, use) => use(shallowReactive(state)),
  MobX: (state, use) => use(observable(state)),
  'A proxy that forwards': (state, use) =>
    use(Object.fromEntries(Object.entries(state).map(([key, item]) => [key, forwarding(item)]))),
};

describe.each(Object.entries(STORES))('%s', (_, withStore) => {
  test.each(['map', 'set', 'sets', 'date', 'list'])('eq on its %s', key => {
    withStore(stateOf(), state => {
      const [same, other] = [stateOf()[key], stateOf(2)[key]];
      expect([same, other].map(plain => matches(eq(plain), state[key]))).toEqual([true, false]);
      expect([same, other].map(plain => matches(eq(state[key]), plain))).toEqual([true, false]);
    });
  });

  test('eq on all of it, in any order, and a name bound twice', () => {
    withStore(stateOf(), state => {
      const reversed = { ...stateOf(), sets: new Set([...stateOf().sets].reverse()) };
      expect(matches(eq(reversed), state)).toBe(true);
      expect(matches([bind('x'), bind('x')], [state, stateOf()])).toBe(true);
      expect([{}, new Set()].map(plain => matches(eq(plain), state.empty))).toEqual([false, false]);
    });
  });

  test('the builders of collections and dates', () => {
    withStore(stateOf(), state => {
      const hits = [
        { map: mapOf(Any, Any), set: setOf(Any), date: new Date(1) },
        { map: entries({ a: { n: 1 } }), set: contains(1), date: gt(new Date(0)) },
      ];
      const misses = [{ map: mapOf(String, Any) }, { map: setOf(Any) }, { date: new Date(2) }];
      expect(hits.map(pattern => matches(pattern, state))).toEqual([true, true]);
      for (const pattern of [...misses, { map: recordOf(Any, Any) }])
        expect(matches(pattern, state)).toBe(false);
    });
  });

  test('its collections and dates as patterns', () => {
    withStore({ ...stateOf(), map: new Map([['a', 1]]) }, ({ map, set, date }) => {
      expect([1, 2].map(n => matches(set, n))).toEqual([true, false]);
      expect([1, 2].map(n => matches(map, new Map([['a', n]])))).toEqual([true, false]);
      expect([1, 2].map(n => matches(date, new Date(n)))).toEqual([true, false]);
      expect([2, 1].map(n => matches(gt(date), new Date(n)))).toEqual([true, false]);
    });
  });
});

describe('eq leaves its value as it is', () => {
  class Defaulting extends Map {
    has() {
      return true;
    }
    get(key) {
      if (!super.has(key)) this.set(key, 0);
      return super.get(key);
    }
  }
  class Recent extends Map {
    get(key) {
      const item = super.get(key);
      this.delete(key);
      this.set(key, item);
      return item;
    }
  }
  class Remembering extends Set {
    has(member) {
      return !!this.add(member);
    }
  }
  const pairs = text => [...text].map(key => [key, 0]);

  test.each([
    [new Defaulting(pairs('ab')), new Map(pairs('ac')), false],
    [new Defaulting(pairs('ab')), new Map(pairs('ab')), true],
    [new Recent(pairs('ab')), new Map(pairs('ba')), true],
    [new Remembering('ab'), new Set('ac'), false],
  ])('%p', (value, data, isEqual) => {
    const before = [...value];
    expect(matches(eq(data), value)).toBe(isEqual);
    // Not through `matches`: Jest would compare the bindings, and call `get` itself.
    const twice = and(bind('x'), bind('x'));
    expect([twice.match([data, value]), twice.match([value, data])]).toEqual([isEqual, isEqual]);
    expect([...value]).toEqual(before);
  });
});
