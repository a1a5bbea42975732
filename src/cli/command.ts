import { DEFAULT_PORT } from './manifest';

export type Flags = Readonly<Record<string, string | boolean | readonly (string | boolean)[] | undefined>>;

export interface Command {
  /** What follows the command's name, as in `FILE [--check]`. */
  readonly usage: string;
  readonly summary: string;
  /** How many words without a flag it takes. */
  readonly operands: number;
  /** A flag of `strings` may be repeated. */
  readonly flags: Readonly<Record<string, 'string' | 'strings' | 'boolean'>>;
  /** Gives the exit code. */
  readonly run: (operands: readonly string[], flags: Flags) => Promise<number> | number;
}

export function textFlag(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return typeof value === 'string' ? value : undefined;
}

export function listFlag(flags: Flags, name: string): string[] {
  return [flags[name]].flat().filter((value) => typeof value === 'string');
}

export function choiceFlag<const T extends string>(flags: Flags, name: string, choices: readonly T[]): T | undefined {
  const given = textFlag(flags, name);
  const choice = choices.find((candidate) => candidate === given?.toLowerCase());
  if (given === undefined || choice) return choice;
  throw new Error(`--${name} takes ${choices.join(', ')}; not "${given}".`);
}

export function portFlag(flags: Flags): number {
  const given = textFlag(flags, 'port');
  if (given === undefined) return DEFAULT_PORT;
  const port = Number(given);
  if (/^\d+$/.test(given) && port >= 1 && port <= 65535) return port;
  throw new Error('--port takes a whole number from 1 to 65535.');
}
