// The command `qo-match`: its arguments, its help and its exit codes.

import { parseArgs } from 'node:util';
import { compile } from './compile';
import { migrate } from './migrate/index';
import { Misuse } from './misuse';
import { report } from './report';

const HELP = `Usage: qo-match <command>

  migrate [paths]   Rewrites ts-pattern code to qo-match, in place, and names what it leaves
    --dry-run       Prints the difference, and writes nothing
  report [paths]    Says how each site compiles, and what keeps the library in a bundle
    --json          Prints that as JSON
    --check         Fails unless every site compiles fully
  compile <file>    Prints the compiled module

  -h, --help        Prints this
  -v, --version     Prints the version

Paths are files or folders, by default the working directory. What git ignores is skipped.
It exits with 0 when done, 1 for findings under --check, and 2 for misuse.`;

interface Command {
  readonly flags: readonly string[];
  readonly run: (paths: string[], flags: Readonly<Record<string, boolean>>) => number;
}

const COMMANDS = new Map<string, Command>([
  ['migrate', { flags: ['dry-run'], run: (paths, flags) => migrate(paths, !!flags['dry-run']) }],
  ['report', { flags: ['json', 'check'], run: report }],
  ['compile', { flags: [], run: compile }],
]);

function run(args: string[], version: string): number {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });
  const [name, ...paths] = positionals;
  if (values.help || values.version || name === 'help') {
    console.log(values.version ? version : HELP);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) {
    const fault =
      name === undefined ? 'Name a command' : `There is no command ${JSON.stringify(name)}`;
    throw new Misuse(`${fault}. There are ${[...COMMANDS.keys()].join(', ')}.`);
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!command.flags.includes(token.name))
      throw new Misuse(`${name} has no option ${token.rawName}.`);
    if (token.value !== undefined) throw new Misuse(`${token.rawName} takes no value.`);
  }
  return command.run(paths, values as Record<string, boolean>);
}

export function main(args: string[], version: string): void {
  // As with `| head`, the reader may have seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    process.exitCode = run(args, version);
  } catch (error) {
    if (error instanceof Misuse) console.error(`qo-match: ${error.message} See qo-match --help.`);
    else if (error instanceof Error && 'syscall' in error)
      console.error(`qo-match: ${error.message}`);
    else throw error;
    process.exitCode = 2;
  }
}
