// Writes docs/reference from the JSDoc, with TypeDoc. With `--check`, it fails if that folder is stale.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';

const FOLDER = 'docs/reference';
const isCheck = process.argv.includes('--check');
const out = isCheck ? mkdtempSync(join(tmpdir(), 'qo-match-')) : FOLDER;
if (isCheck) process.on('exit', () => rmSync(out, { recursive: true }));

const app = await Application.bootstrapWithPlugins({
  name: 'Reference',
  entryPoints: ['lib/index.ts', 'lib/compiler/index.ts'],
  tsconfig: 'lib/compiler/tsconfig.json',
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  out,
  readme: 'none',
  logLevel: 'Warn',
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  groupOrder: ['Functions', 'Variables', 'Classes', '*'],
  validation: { notExported: false },
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
});

// A signature's type parameters only steer inference, and would fill most of the page.
// So would inherited members, and those that exist only in the types.
app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
  for (const signature of project.getReflectionsByKind(ReflectionKind.SomeSignature))
    signature.typeParameters = undefined;
  for (const { children = [] } of project.getReflectionsByKind(ReflectionKind.ClassOrInterface))
    for (const member of children.filter(each => each.name.startsWith('~') || each.inheritedFrom))
      project.removeReflection(member);
});

const project = await app.convert();
app.validate(project);
for (const { children } of project.children)
  for (const exported of children)
    if (
      ![exported, ...(exported.signatures ?? [])].some(each => each.comment) &&
      !exported.isReference()
    )
      app.logger.error(`${exported.name} has no JSDoc.`);
await app.generateOutputs(project);
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);

const pagesIn = folder =>
  JSON.stringify(readdirSync(folder).map(name => [name, readFileSync(join(folder, name), 'utf8')]));
if (isCheck && pagesIn(out) !== pagesIn(FOLDER)) {
  console.error(`${FOLDER} is stale. Run \`npm run reference\`.`);
  process.exit(1);
}
