import ts from 'typescript';
import { ROOT } from './processes';

const FILE = `${ROOT}/spec/types/typed-in.ts`;

/** TypeScript's language service, on a file that holds the prelude and then some code. */
export function serviceFor(prelude) {
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [FILE],
    getScriptVersion: file => (file === FILE ? text : ''),
    getScriptSnapshot: file =>
      ts.ScriptSnapshot.fromString(file === FILE ? text : (ts.sys.readFile(file) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  return {
    /** The names that are offered at the `|`. */
    complete(code) {
      text = prelude + code.replace('|', '');
      const found = service.getCompletionsAtPosition(FILE, prelude.length + code.indexOf('|'), {});
      return found?.entries.map(entry => entry.name).sort();
    },
    /** The hover text at the `|`, and its documentation. */
    hover(code) {
      text = prelude + code.replace('|', '');
      const found = service.getQuickInfoAtPosition(FILE, prelude.length + code.indexOf('|'));
      return {
        text: ts.displayPartsToString(found.displayParts).replace(/\s+/g, ' '),
        sentence: ts.displayPartsToString(found.documentation),
        tags: found.tags?.map(tag => tag.name),
      };
    },
    errorsOf(code) {
      text = prelude + code;
      return service
        .getSemanticDiagnostics(FILE)
        .map(error => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    },
  };
}
