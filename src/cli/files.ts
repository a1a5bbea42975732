import { readFileSync, statSync } from 'node:fs';
import { checkFileSize } from '../workbook/xlsx/archive';

/** A user's file, refused before it is read if it is too large. */
export function readInput(path: string): Uint8Array {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new Error(`There is no file "${path}".`);
  checkFileSize(found.size);
  return readFileSync(path);
}
