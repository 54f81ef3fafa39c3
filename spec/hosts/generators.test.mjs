// The enums of real generators and minifiers are known, so that their sites need no helper.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { binary, project } from './project.mjs';

/** `ok` and `other` are two constants that `imports` provide. */
async function assertKnown(app, imports, ok, other) {
  app.write({
    'site.mjs': `import { anyOf, caseOf } from 'qo-match'; ${imports};
      const name = value => caseOf(value, m => m.when({ kind: ${ok} }, () => 'ok').when({ kind: ${other} }, () => 'other'));
      console.log([{ kind: ${ok} }, { kind: ${other} }, { kind: 'neither' }, {}].map(name).join());`,
  });
  app.tool('qo-match', 'report', '--check', 'site.mjs');
  const [{ build }, { default: qo }] = await Promise.all(
    ['esbuild', 'qo-match/esbuild'].map(app.load),
  );
  await build({
    absWorkingDir: app.folder,
    entryPoints: ['site.mjs'],
    outfile: 'out.mjs',
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    external: ['./client/*'],
    plugins: [qo()],
  });
  assert.doesNotMatch(app.read('out.mjs'), /qo-match\/runtime|caseOf\(/);
  assert.equal(app.node('out.mjs'), 'ok,other,,\n');
}

test('prisma-client-js', async () => {
  const app = project({
    'schema.prisma': `generator client {
        provider = "prisma-client-js"
        output   = "./client"
      }
      datasource db {
        provider = "postgresql"
        url      = env("DATABASE_URL")
      }
      enum Role {
        ADMIN
        GUEST
      }
      model User {
        id   Int  @id
        role Role
      }`,
    engine: '',
  });
  // Generating needs no engine. With these set, Prisma neither downloads one nor checks for updates.
  const env = {
    PRISMA_QUERY_ENGINE_LIBRARY: 'engine',
    PRISMA_SCHEMA_ENGINE_BINARY: 'engine',
    CHECKPOINT_DISABLE: '1',
  };
  app.exec(binary('prisma'), ['generate', '--no-engine', '--no-hints'], env);
  await assertKnown(
    app,
    "import { Role, $Enums } from './client/index.js'",
    'Role.ADMIN',
    '$Enums.Role.GUEST',
  );
});

test('protobuf-es', async () => {
  const app = project({
    'package.json': '{ "private": true, "type": "module" }',
    'proto/state.proto': 'syntax = "proto3"; enum State { STATE_NEW = 0; STATE_DONE = 1; }',
    'buf.gen.yaml': JSON.stringify({
      version: 'v2',
      plugins: [{ local: binary('protoc-gen-es'), out: 'gen' }],
    }),
  });
  app.tool('buf', 'generate', 'proto');
  await assertKnown(app, "import { State } from './gen/state_pb.js'", 'State.NEW', 'State.DONE');
});

test('Drizzle', async () => {
  const app = project({
    'schema.mjs': `import { pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
      import * as mysql from 'drizzle-orm/mysql-core';
      export const role = pgEnum('role', ['admin', 'guest']);
      export const users = pgTable('users', { role: role('role').notNull(), plan: text('plan', { enum: ['free'] }) });
      export const posts = mysql.mysqlTable('posts', { state: mysql.mysqlEnum('state', ['draft']).default('draft') });`,
  });
  const imports = "import { posts, role, users } from './schema.mjs'";
  await assertKnown(app, imports, 'role.enumValues[0]', 'users.role.enumValues[1]');
  app.edit(
    'site.mjs',
    '{ kind: role.enumValues[0] }',
    '{ kind: anyOf(...users.plan.enumValues, ...posts.state.enumValues) }',
  );
  app.tool('qo-match', 'report', '--check', 'site.mjs');
});

const MODEL = "export const OK = 'ok'; export enum Kind { One = 1, Other = 'other' }";

for (const [name, file, command] of [
  [
    'tsc and Terser',
    'model.cjs',
    app => {
      app.tool('tsc', '--ignoreConfig', '--module', 'commonjs', '--types', 'node', 'model.ts');
      return app.tool('terser', 'model.js', '--compress', '--mangle', '--toplevel');
    },
  ],
  [
    'tsc and Terser, as a module',
    'model.mjs',
    app => {
      app.tool('tsc', '--ignoreConfig', '--module', 'esnext', '--types', 'node', 'model.ts');
      return app.tool('terser', 'model.js', '--compress', '--mangle', '--module');
    },
  ],
  [
    'Rolldown, minified',
    'model.mjs',
    app => {
      app.tool('rolldown', 'model.ts', '--minify', '--file', 'built.js');
      return app.read('built.js');
    },
  ],
  [
    'Babel, for CommonJS',
    'model.cjs',
    async app => {
      const { transformSync } = await app.load('@babel/core');
      const presets = [['@babel/preset-env', { modules: 'commonjs' }], '@babel/preset-typescript'];
      return transformSync(MODEL, { cwd: app.folder, filename: 'model.ts', presets }).code;
    },
  ],
])
  test(name, async () => {
    const app = project({ 'model.ts': MODEL });
    app.write({ [`built/${file}`]: await command(app) });
    await assertKnown(app, `import { Kind, OK } from './built/${file}'`, 'OK', 'Kind.Other');
  });
