import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

declare const __non_webpack_require__: NodeJS.Require;

// Starts the command from the bytecode that the build saved, because parsing the spreadsheet engine is the largest part
// of a short run. Another version of Node refuses the bytecode, and parses the source.
const program = join(__dirname, 'program.js');
const bytecode = join(__dirname, 'program.bytecode');

const script = new Script(`(function (require, __dirname) {${readFileSync(program, 'utf8')}\n})`, {
  filename: program,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (process.env.PENSION_SAVE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(__non_webpack_require__, __dirname);
