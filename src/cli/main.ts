import { parseArgs } from 'node:util';
import { logErrorMessage } from 'office-addin-cli';
import type { Command } from './command';
import { COMMANDS } from './commands';

function usage(name: string, command: Command): string {
  return `pension-functions ${name} ${command.usage}\n    ${command.summary}`;
}

async function main([name = '--help', ...args]: string[]): Promise<number> {
  const help = [...COMMANDS].map((pair) => usage(...pair)).join('\n');
  const command = COMMANDS.get(name);
  if (!command && !['--help', '-h', 'help'].includes(name))
    throw new Error(`There is no command "${name}". The commands are:\n${help}`);
  if (!command || args.includes('--help')) {
    console.log(command ? usage(name, command) : help);
    return 0;
  }
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, type]) => [
      flag,
      type === 'strings' ? { type: 'string' as const, multiple: true } : { type },
    ]),
  );
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== command.operands) throw new Error(`Usage: ${usage(name, command)}`);
  return command.run(positionals, values);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    logErrorMessage(error);
    process.exitCode = 2;
  },
);
