import fc from 'fast-check';
import { transform } from 'qo-match/compiler';
import { bothWays, IMPORTS } from '../helpers/compiled';
import { runs } from '../helpers/runs';
import { outcomeOf } from '../helpers/ways';

test('a template compiles fully, to one function that needs no runtime', () => {
  const { code, sites } = transform(`${IMPORTS}
    export const a = path => caseOf(path).when(template('/users/{id:int}'), (_, { id }) => id).else(() => 0);
    export const b = path => matches({ path: template('/users/{id:int}') }, { path });`);
  expect(sites.map(site => site.compiled)).toEqual(['fully', 'fully']);
  expect(code).not.toContain('qo-match/runtime');
  expect(code.match(/startsWith\("\/users\/"\)/g)).toHaveLength(1);
});

test('a bad template is reported, and left for the library to refuse', () => {
  const { sites, warnings } = transform(`${IMPORTS} caseOf(v).when(template('{a}{b}')).else();`);
  expect(sites[0].code).toBe('invalid-pattern');
  expect(warnings[0].message).toContain('Two holes touch');
});

const SITES = [
  t => `caseOf(v).when(${t}, (_, b) => ({ ...b })).else(() => 'no')`,
  t => `capture({ 0: ${t} }, [v])`,
  t => `match(m => m.whenIf([${t}], (_, b) => Object.keys(b).length !== 1, (_, b) => b)).call([v])`,
  t => `caseOf([v, 1]).when({ 0: ${t}, 1: part }, (_, b) => ({ ...b })).else(() => 'no')`,
  t => `caseOf({ v }).when({ v: anyOf(2, ${t}) }, (_, b) => ({ ...b })).else(() => 'no')`,
  t => `capture(arrayOf(${t}), [v, v])`,
  t => `matches(noneOf(${t}), v)`,
];

test('compiled templates give the answers of the library, wherever they stand', () => {
  const text = fc.constantFrom('', '/', '-', '.', '1', 'ab', '{{', '}}', '"\'`${{\n\u2028');
  const name = fc.constantFrom(
    '',
    '',
    'a',
    'b',
    'text',
    'end',
    'Number',
    'undefined',
    'class',
    '__proto__',
    '"*/\n',
  );
  const hole = fc.tuple(name, fc.constantFrom('', ':segment', ':int', ':number'), text);
  const filling = fc.constantFrom('1', '1', '22', '-3', '1.5', '', 'x', 'a/b', '9'.repeat(20));
  let hits = 0;
  fc.assert(
    fc.property(
      text,
      fc.array(hole, { maxLength: 3 }),
      fc.array(fc.tuple(filling, filling, filling), { minLength: 6 }),
      (head, holes, fillings) => {
        const source =
          head + holes.map(([name, kind, after]) => `{${name}${kind}}${after}`).join('');
        const forms = SITES.map(site => `v => ${site(`template(${JSON.stringify(source)})`)}`);
        const { plain, compiled } = bothWays(
          `${IMPORTS} let part = bind('a'); export const forms = [${forms}];`,
        );
        const inputs = fillings.map(parts =>
          (head + holes.map(([, , after], at) => parts[at] + after).join('')).replace(
            /\{\{|\}\}/g,
            braces => braces[0],
          ),
        );
        for (const input of [...inputs, inputs[0].slice(1), inputs[0].slice(0, -1), null, 1]) {
          const [expected, actual] = [plain, compiled].map(({ forms }) =>
            forms.map(form => outcomeOf(() => form(input))),
          );
          expect(actual).toEqual(expected);
          hits += Number(typeof expected[0].result === 'object');
        }
      },
    ),
    runs(150),
  );
  expect(hits).toBeGreaterThan(150);
});

test.each([
  ['/(?<a>.)/g', 'unknown-part'],
  ['/(?<a>x)|(?<a>y)(?i:z)/', 'unknown-part'],
  ['/(?<b>.)/', 'invalid-pattern'],
])('the names in groups(%s, …) are checked against that very regex', (regex, code) => {
  const { sites } = transform(`${IMPORTS} matches(groups(${regex}, { a: 'x' }), v);`);
  expect(sites[0].code).toBe(code);
});
