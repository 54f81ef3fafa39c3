import { sValidator } from '@hono/standard-validator';
import { type } from 'arktype';
import { Schema } from 'effect';
import { Hono } from 'hono';
import {
  and,
  anyOf,
  arrayOf,
  AsyncPatternError,
  caseOf,
  configure,
  explain,
  InvalidPatternError,
  lazy,
  match,
  Matcher,
  optional,
  recordOf,
  toSchema,
  type Clauses,
} from 'qo-match';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

/** The answer, which every way of running must give. */
function matches(pattern: unknown, value: unknown): boolean {
  const build = (m: Clauses) => m.when(pattern, () => true).else(() => false);
  const answers = [caseOf(value, build), explain(pattern, value).length === 0];
  for (const codegen of [false, true]) {
    configure({ codegen });
    const run = match(build).toFunction();
    for (let call = 0; call < 210; call++) answers.push(run(value));
  }
  expect(new Set(answers).size).toBe(1);
  return answers[0];
}

describe("Vitest's", () => {
  test.each([
    vi.fn((n: number) => n > 1),
    vi.fn(function (n: number) {
      return n > 1;
    }),
    vi.fn().mockImplementation(n => n > 1),
    vi.fn(vi.fn((n: number) => n > 1)),
    vi.spyOn({ isBig: (n: number) => n > 1 }, 'isBig'),
  ])('mock is a predicate', isBig => {
    expect([matches({ n: isBig }, { n: 2 }), matches({ n: isBig }, { n: 1 })]).toEqual([
      true,
      false,
    ]);
    expect(isBig).toHaveBeenCalledWith(2);
  });

  test('asymmetric matchers are patterns', () => {
    const pattern = { id: expect.any(Number), user: expect.objectContaining({ tags: ['a'] }) };
    expect([1, '1'].map(id => matches(pattern, { id, user: { tags: ['a'] } }))).toEqual([
      true,
      false,
    ]);
  });

  test('difference shows a subclass with private fields', () => {
    class Above extends Matcher {
      #limit = 5;
      match(value: unknown) {
        return Number(value) > this.#limit;
      }
    }
    expect(() => expect({ a: 1 }).toEqual({ a: new Above() })).toThrow('new Above()');
  });
});

describe("Effect's schema", () => {
  test.each<unknown>([Schema.String, Schema.Struct({ a: Schema.Number })])(
    'says how to wrap it',
    schema => {
      for (const misuse of [
        () => and({ a: schema }),
        () => caseOf(null as unknown, m => m.when({ a: schema })),
      ]) {
        expect(misuse).toThrow(InvalidPatternError);
        expect(misuse).toThrow('Schema.toStandardSchemaV1');
      }
    },
  );

  test('matches once it is wrapped, and as a class by its instances', () => {
    class Person extends Schema.Class<Person>('Person')({ name: Schema.String }) {}
    const wrapped = Schema.toStandardSchemaV1(Schema.Struct({ a: Schema.Number }));
    expect([matches(wrapped, { a: 1 }), matches(wrapped, { a: '' })]).toEqual([true, false]);
    expect([matches(Person, new Person({ name: 'a' })), matches(Person, { name: 'a' })]).toEqual([
      true,
      false,
    ]);
  });
});

const parses = z.string().refine(text => JSON.parse(text));

test('explain agrees where a schema behind a wrong tag would fail', () => {
  const pattern = anyOf({ kind: 'json', text: parses }, { kind: 'plain' });
  expect(['plain', 'other'].map(kind => matches(pattern, { kind, text: 'no JSON' }))).toEqual([
    true,
    false,
  ]);
});

test("a schema's promise names each of its causes", () => {
  class Model {
    static '~standard' = { version: 1, vendor: 'model', validate: async () => ({ value: 1 }) };
  }
  expect(() => and(parses).match('{')).toThrow(AsyncPatternError);
  expect(() => and(parses).match('{')).toThrow(/async, or a refinement in it threw/);
  expect(() => and(Model as unknown).match(new Model())).toThrow(/instanceOf/);
});

describe('a Hono route with a JSON body', () => {
  const tree: Matcher = anyOf(
    Number,
    arrayOf(lazy(() => tree)),
    recordOf(
      String,
      lazy(() => tree),
    ),
  );
  const schema = toSchema({
    password: optional(/.{12}/),
    tree: optional(tree),
    json: optional(parses),
    name: optional((name: string) => name.trim()),
    pin: optional(anyOf(v.number(), type('boolean'))),
    mail: optional(v.pipe(v.string(), v.email())),
  });
  // By default this validator sends the whole body back beside the issues.
  const validator = sValidator('json', schema, (result, context) =>
    result.success ? undefined : context.json(result.error, 400),
  );
  const app = new Hono().post('/', validator, context => context.text('ok'));
  const post = (body: string) =>
    app.request('/', { method: 'POST', body, headers: { 'content-type': 'application/json' } });

  test('takes good data', async () => {
    expect((await post('{"password":"long enough now","tree":[{"a":1}],"json":"1"}')).status).toBe(
      200,
    );
  });

  test.each([
    '"hunter2"',
    '{"password":"hunter2"}',
    '{"json":"hunter2"}',
    '{"name":["hunter2"]}',
    '{"pin":"hunter2"}',
    '{"mail":"hunter2"}',
    '{"tree":{"__proto__":["hunter2"]}}',
    `{"tree":${'['.repeat(3000)}"hunter2"${']'.repeat(3000)}}`,
  ])('refuses bad body %# without quoting it', async body => {
    const response = await post(body);
    const text = await response.text();
    expect([response.status, text.includes('expected '), text.includes('hunter2')]).toEqual([
      400,
      true,
      false,
    ]);
  });
});
