// The one host for TypeScript's language service, for the editor's tests and its benchmark.
const { resolve } = require('node:path');
const ts = require('typescript');

const FILE = resolve(__dirname, 'typed-in.ts');

/** An editor on a file that holds the prelude and then some code. A `|` in the code is the cursor. */
exports.openEditor = function openEditor(prelude) {
  let text = prelude;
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

  function typeIn(code) {
    text = prelude + code.replace('|', '');
    return prelude.length + code.indexOf('|');
  }

  return {
    /** The names that are offered at the cursor. */
    complete(code) {
      const found = service.getCompletionsAtPosition(FILE, typeIn(code), {});
      return found?.entries.map(entry => entry.name).sort();
    },
    /** The hover text at the cursor, and its documentation. */
    hover(code) {
      const found = service.getQuickInfoAtPosition(FILE, typeIn(code));
      return {
        text: ts.displayPartsToString(found.displayParts).replace(/\s+/g, ' '),
        sentence: ts.displayPartsToString(found.documentation),
        tags: found.tags?.map(tag => tag.name),
      };
    },
    /** Each error's message, and the code from where it starts. This code has no cursor. */
    errorsOf(code) {
      text = prelude + code;
      return service.getSemanticDiagnostics(FILE).map(error => ({
        message: ts.flattenDiagnosticMessageText(error.messageText, '\n'),
        from: text.slice(error.start),
      }));
    },
  };
};
