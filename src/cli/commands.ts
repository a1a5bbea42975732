import type { Command } from './command';
import { evaluate } from './eval/evaluate';
import { importTable } from './import';
import { recalc } from './recalc';
import { setupCommands } from './setup/commands';
import { site } from './setup/site';

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({ eval: evaluate, recalc, import: importTable, ...setupCommands(), site }),
);
