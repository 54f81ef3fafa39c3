import { join } from 'node:path';
import { Compiler } from '../../lib/compiler/plugins/core';
import * as steps from '../../lib/compiler/steps';
import { folderWith } from '../helpers/folder';

test("a module's sites are read once, however many barrels its names come through", async () => {
  const code = `import { anyOf, caseOf, Kind, isBig } from './outer.ts'; import { LIMIT } from './limit.ts';
    const shared = anyOf(LIMIT, 1);
    export const run = v => caseOf(v, m => m.when({ kind: Kind.A }, isBig).when(shared, () => 2));`;
  const { folder } = folderWith({
    'main.ts': code,
    'outer.ts': "export * from './inner.ts'; export * from 'qo-match';",
    'inner.ts': "export { Kind } from './kind.ts'; export const isBig = n => n > 9;",
    'kind.ts': 'export enum Kind { A }',
    'limit.ts': 'export const LIMIT = 5;',
  });
  const read = jest.spyOn(steps, 'findAndRead');
  const { sites } = await new Compiler().compile(
    { code, file: join(folder, 'main.ts') },
    async name => join(folder, name),
  );
  expect(sites).toMatchObject([{ compiled: 'fully' }]);
  expect(read).toHaveBeenCalledTimes(1);
});
