import { explain, InvalidPatternError } from 'qo-match';
import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';

const MATCH = "export const route = match(m => m.when({ type: 'a' }, () => 1));";

test.each([
  ['export const why = v => explain(route, v);', 'explained'],
  ['export const why = (p, v) => explain(p, v);', 'explained'],
  ['const routes = { route }; explain(routes.route, 1);', 'explained'],
  ['const other = route; explain(other, 1);', 'explained'],
  ['explain({ a: 1 }, 1); explain(String, 1); explain(gt(1), 1);', 'fully'],
  ['const user = { name: String }; explain(user, 1);', 'fully'],
  ['function f(explain) { explain(route, 1); }', 'fully'],
])('beside `%s`, a match is %s', (more, verdict) => {
  const [site] = transform(IMPORTS + MATCH + more).sites;
  expect(site.code ?? site.compiled).toBe(verdict);
});

test('explain says what to do for a match that another module compiled, and that works', () => {
  const { route } = bothWays(IMPORTS + MATCH).compiled;
  expect(() => explain(route, {})).toThrow(InvalidPatternError);
  expect(() => explain(route, {})).toThrow('Put // qo-match-ignore on the line before');
  const ignored = bothWays(`${IMPORTS}\n// qo-match-ignore\n${MATCH}`).compiled;
  expect(explain(ignored.route, {})[0].path).toEqual(['type']);
});
