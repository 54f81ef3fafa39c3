import { CLEAN, node } from '../helpers/processes';

test("explain says the same of another copy's matcher as of its own", () => {
  const program = `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as esm from 'qo-match';
    const cjs = createRequire(process.cwd() + '/')('qo-match');
    const explain = ({ and, anyOf, arrayOf, bind, rest }) => esm.explain(
      {
        id: esm.bind('id'),
        list: [0, rest(arrayOf(String))],
        owner: and({ id: bind('id'), name: String, age: () => assert.fail('ran after a miss') }),
        shape: anyOf({ kind: 'a', r: Number }, { kind: 'b', w: Number }),
      },
      { id: 1, list: [0, 'a', 2], owner: { id: 2, age: 3 }, shape: { kind: 'b' } },
    );
    assert.equal(explain(esm).length, 4);
    assert.deepEqual(explain(cjs), explain(esm));`;
  expect(node('--input-type=module', '-e', program)).toEqual(CLEAN);
});
