// What the command says of its own use, and of files that it cannot handle.

export const HELP = `Usage: qo-match <command>

  migrate [paths]   Rewrites ts-pattern code to qo-match, in place, and names what it leaves
    --dry-run       Prints the difference, and writes nothing
    --json          Prints what moved and what is left as JSON
  report [paths]    Says how each match compiles, and what keeps the library in a bundle
    --json          Prints that as JSON
    --check         Fails unless every match compiles fully, or has a qo-match-ignore comment
  compile <file>    Prints the compiled module

  -h, --help        Prints this
  -v, --version     Prints the version

In the counts that it prints, a site is one match or one test in your code.
Paths are files or folders, by default the working directory. What git ignores is skipped.
It exits with 0 when done, 1 for findings under --check, and 2 for misuse.`;

export const NO_COMMAND = 'Name a command';
export const unknownCommand = (name: string): string =>
  `There is no command ${JSON.stringify(name)}`;
export const unknownOption = (command: string, option: string): string =>
  `${command} has no option ${option}.`;
export const takesNoValue = (option: string): string => `${option} takes no value.`;
export const noSuchPath = (path: string): string =>
  `There is no file or folder ${JSON.stringify(path)}.`;
export const needsOneFile = (count: number): string => `compile takes one file, but got ${count}.`;
export const notAScript = (file: string): string =>
  `${file} is not a JavaScript or TypeScript file.`;

export const unreadableFolder = (folder: string, cause: string): string =>
  `${folder}: It cannot be read. ${cause}`;
export const gitFailed = (folder: string, cause: string): string =>
  `${folder}: Git cannot list its files, so only the .gitignore files count. It said: ${cause}`;
export const cannotEncode = (file: string): string =>
  `The new text of ${file} has characters that its encoding lacks.`;
export const wouldBreak = (file: string): string =>
  `A fault in qo-match would have broken ${file}, so no file was changed.`;
export const cannotWrite = (file: string, cause: string, lost: string): string =>
  `${file} cannot be written (${cause}). ${lost ? `These could not be put back as they were: ${lost}.` : 'No file was changed.'}`;
