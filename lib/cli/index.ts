// The command `qo-match`: its arguments, its help and its exit codes.

import { parseArgs } from 'node:util';
import * as messages from '../support/messages/command';
import { Misuse, type Flags } from './arguments';
import { compile } from './compile';
import { migrate } from './migrate/index';
import { report } from './report';

interface Command {
  readonly flags: readonly string[];
  readonly run: (paths: string[], flags: Flags) => number;
}

const COMMANDS = new Map<string, Command>([
  ['migrate', { flags: ['dry-run', 'json'], run: migrate }],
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
    console.log(values.version ? version : messages.HELP);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) {
    const fault = name === undefined ? messages.NO_COMMAND : messages.unknownCommand(name);
    throw new Misuse(`${fault}. There are ${[...COMMANDS.keys()].join(', ')}.`);
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!command.flags.includes(token.name))
      throw new Misuse(messages.unknownOption(name, token.rawName));
    if (token.value !== undefined) throw new Misuse(messages.takesNoValue(token.rawName));
  }
  return command.run(paths, values as Flags);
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
