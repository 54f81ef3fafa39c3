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

  const edited = edits =>
    edits
      .toSorted((a, b) => b.span.start - a.span.start)
      .reduce(
        (all, { span, newText }) =>
          all.slice(0, span.start) + newText + all.slice(span.start + span.length),
        text,
      );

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
    /** The code, after the name that stands at the text `from` is renamed. */
    rename(code, from, name) {
      typeIn(code);
      const places = service.findRenameLocations(FILE, text.indexOf(from), false, false, {
        providePrefixAndSuffixTextForRename: true,
      });
      const edits = places.map(({ textSpan, prefixText = '', suffixText = '' }) => ({
        span: textSpan,
        newText: prefixText + name + suffixText,
      }));
      const growth = edits.filter(({ span }) => span.start < prelude.length).length;
      return edited(edits).slice(prelude.length + growth * (name.length - edits[0].span.length));
    },
    /** The text from each declaration of the name at the cursor on. */
    definitions(code) {
      const found = service.getDefinitionAtPosition(FILE, typeIn(code)) ?? [];
      return [...new Set(found.map(({ textSpan }) => text.slice(textSpan.start)))];
    },
    /** Whether the references of the name at `from` include the one at the cursor. */
    isReferenceOf(code, from) {
      const position = typeIn(code);
      const found = service.getReferencesAtPosition(FILE, text.indexOf(from));
      return found.some(({ textSpan }) => textSpan.start === position);
    },
    /** The quick fixes for all errors, each with the code that it leaves. */
    fixesFor(code) {
      text = prelude + code;
      const format = ts.getDefaultFormatCodeSettings();
      return service.getSemanticDiagnostics(FILE).flatMap(({ start, length, code: number }) =>
        service
          .getCodeFixesAtPosition(FILE, start, start + length, [number], format, {})
          .map(({ description, changes }) => ({
            description,
            code: edited(changes[0].textChanges).slice(prelude.length),
          })),
      );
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
