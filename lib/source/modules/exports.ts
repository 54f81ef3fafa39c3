// What a module exports, as far as its text tells.

import type { Node, Statement } from '@babel/types';
import { isDeclarations } from '../files/paths';
import { PACKAGE } from '../glance';
import { EXPORT_NAMES } from '../our-names';
import { nameOf, walk } from '../syntax/nodes';
import type { SourceModule } from '../syntax/parse';
import { isEsModule } from '../syntax/requires';
import { addCommonJs } from './commonjs';
import type { Exports } from './export-table';

/** The name under which the table holds the value of `export =`. */
export const WHOLE_MODULE = '=';

/** The variables that a declaration sets. */
function variablesOf(declaration: Node, { scopes }: SourceModule): Node[] {
  const targets =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : 'id' in declaration && declaration.id
        ? [declaration.id]
        : [];
  const variables: Node[] = [];
  for (const target of targets)
    walk(target, true, node => {
      const declarer = scopes.bindingOf(node)?.path;
      if (declarer?.node === declaration || declarer?.parent?.node === declaration)
        variables.push(node);
      return true;
    });
  return variables;
}

function addStatement(statement: Statement, module: SourceModule, { named, stars }: Exports): void {
  // The parser takes `export declare` for the export of a type.
  const isDeclared =
    isDeclarations(module.file) && 'declaration' in statement && statement.declaration;
  if ('exportKind' in statement && statement.exportKind === 'type' && !isDeclared) return;
  switch (statement.type) {
    case 'ExportAllDeclaration':
      stars.push(statement.source.value);
      break;
    case 'TSImportEqualsDeclaration':
      if (statement.isExport) named.set(statement.id.name, { node: statement.id });
      break;
    case 'TSExportAssignment':
      if (isDeclarations(module.file))
        for (const name of ['default', WHOLE_MODULE])
          named.set(name, { node: statement.expression });
      break;
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement;
      named.set('default', { node: ('id' in declaration && declaration.id) || declaration });
      break;
    }
    case 'ExportNamedDeclaration': {
      const { declaration, specifiers, source } = statement;
      for (const node of declaration ? variablesOf(declaration, module) : [])
        named.set(nameOf(node)!, { node });
      for (const specifier of specifiers) {
        const name = nameOf(specifier.exported)!;
        if (specifier.type !== 'ExportSpecifier')
          named.set(name, { specifier: source!.value, path: [] });
        else if (specifier.exportKind === 'type') continue;
        else if (source)
          named.set(name, { specifier: source.value, path: [nameOf(specifier.local)!] });
        else named.set(name, { node: specifier.local });
      }
    }
  }
}

export function exportsOf(module: SourceModule): Exports {
  const exports: Exports = { named: new Map(), stars: [] };
  const { body } = module.program;
  for (const statement of body) addStatement(statement, module, exports);
  if (!isEsModule(module.program) && !isDeclarations(module.file)) addCommonJs(module, exports);
  for (const name of exports.stars.includes(PACKAGE) ? EXPORT_NAMES : [])
    if (!exports.named.has(name)) exports.named.set(name, { specifier: PACKAGE, path: [name] });
  return exports;
}
