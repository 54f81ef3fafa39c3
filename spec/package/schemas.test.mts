import { sValidator } from '@hono/standard-validator';
import { type } from 'arktype';
import { Hono } from 'hono';
import {
  and,
  arrayOf,
  AsyncPatternError,
  caseOf,
  explain,
  Integer,
  match,
  toSchema,
} from 'qo-match';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schemas = {
  zod: z.object({ ids: z.array(z.string().transform(Number)) }),
  valibot: v.object({ ids: v.array(v.pipe(v.string(), v.transform(Number))) }),
  arktype: type({ ids: type('string').pipe(Number).array() }),
};

describe.each(Object.entries(schemas))('a schema of %s', (vendor, schema: unknown) => {
  test('matches in every way, and the handler gets the original value', () => {
    const body = { ids: ['1'] };
    const hot = match(m => m.when({ body: schema }, found => found.body)).toFunction();
    for (let call = 0; call < 300; call++) {
      expect(hot({ body })).toBe(body);
      expect(hot({ body: { ids: [1] } })).toBeUndefined();
    }
    expect([body, {}].map(value => caseOf(value, m => m.when(schema)))).toEqual([
      { ids: ['1'] },
      undefined,
    ]);
    expect([and(schema).match(body), and(schema).match(null)]).toEqual([true, false]);
  });

  test('passes on its own issues', () => {
    const body = { ids: ['1', 2] };
    const { issues } = (
      schema as { '~standard': { validate(value: unknown): { issues: Error[] } } }
    )['~standard'].validate(body);
    expect(explain({ body: schema }, { body })).toEqual([
      {
        path: ['body', 'ids', 1],
        expected: `<${vendor} schema>`,
        actual: 2,
        message: `body.ids[1]: ${issues[0].message}`,
      },
    ]);
  });
});

test('a schema narrows to its input', () => {
  const value: unknown = { ids: [] };
  const found = [
    caseOf(value, m => m.when(schemas.zod, ({ ids }) => ids)),
    caseOf(value, m => m.when(schemas.valibot, ({ ids }) => ids)),
    caseOf(value, m => m.when(schemas.arktype, ({ ids }) => ids)),
  ];
  expectTypeOf(found).toEqualTypeOf<(string[] | undefined)[]>();
  expect(found).toEqual([[], [], []]);
});

test.each<unknown>([
  z.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  ),
])('an async schema is refused', schema => {
  expect(() => and(schema).match('a')).toThrow(AsyncPatternError);
  expect(() => explain(schema, 'a')).toThrow(AsyncPatternError);
});

test("Hono's validator takes toSchema", async () => {
  const order = toSchema({ id: Integer, tags: arrayOf(String) });
  const app = new Hono().post('/', sValidator('json', order), context => {
    expectTypeOf(context.req.valid('json')).toEqualTypeOf<{ id: number; tags: string[] }>();
    return context.json(context.req.valid('json').id);
  });
  const post = (body: unknown) =>
    app.request('/', {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });

  expect(await (await post({ id: 7, tags: [] })).json()).toBe(7);
  const refused = await post({ id: 7, tags: [1] });
  expect(refused.status).toBe(400);
  expect(await refused.json()).toMatchObject({
    error: [{ path: ['tags', 0], message: 'expected String, got a number' }],
  });
});
