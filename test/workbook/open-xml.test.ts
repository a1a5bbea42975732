import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ROOT } from '../support/excel';
import { scratchFolder } from '../support/scratch';

const VALIDATOR = join(ROOT, 'node_modules', '@xarsh', 'ooxml-validator', 'dist', 'src', 'cli.js');
const ASSETS = join(ROOT, 'assets');
const scratch = scratchFolder();

/** What Microsoft's Open XML SDK finds wrong in a file. */
function faultsOf(path: string): unknown[] {
  const { stdout, stderr } = spawnSync(process.execPath, [VALIDATOR, path], { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (!stdout) throw new Error(`The validator did not run: ${stderr}`);
  return JSON.parse(stdout).errors;
}

test.each(readdirSync(ASSETS).filter((name) => name.endsWith('.xlsx')))('%s is valid', (name) => {
  expect(faultsOf(join(ASSETS, name)).slice(0, 5)).toEqual([]);
});

test('the validator finds an element that does not belong', () => {
  const parts = unzipSync(readFileSync(join(ASSETS, 'premiums.xlsx')));
  parts['xl/workbook.xml'] = strToU8(strFromU8(parts['xl/workbook.xml']).replace('<sheets>', '<stray/><sheets>'));
  const path = join(scratch, 'damaged.xlsx');
  writeFileSync(path, zipSync(parts));
  expect(JSON.stringify(faultsOf(path))).toContain('stray');
});
