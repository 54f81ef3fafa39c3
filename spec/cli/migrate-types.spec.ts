import { readFileSync } from 'node:fs';
import { projectWith } from '../helpers/command';
import { CLEAN, node, ROOT } from '../helpers/processes';

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'preserve',
  target: 'ES2022',
  types: [],
  skipLibCheck: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

test.each(['typescript', 'typescript-5.4', 'typescript-7'])(
  'a program still type-checks under %s',
  compiler => {
    const project = projectWith({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'a.ts': readFileSync(`${ROOT}/spec/fixtures/their-types.ts`),
    });
    const check = () => node(`node_modules/${compiler}/bin/tsc`, '-p', project.folder);
    expect(check()).toEqual(CLEAN);
    expect(project.migrate()).toContain('you can remove it');
    expect(check()).toEqual(CLEAN);
  },
);
