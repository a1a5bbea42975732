import { readFileSync, statSync } from 'node:fs';
import { isGuess } from '../import/decode';
import type { Encoding } from '../import/imported';
import { checkFileSize } from '../workbook/xlsx/archive';

export function fileSize(path: string): number {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new Error(`There is no file "${path}".`);
  return found.size;
}

/** A user's file, refused before it is read if it is too large. */
export function readInput(path: string): Uint8Array {
  checkFileSize(fileSize(path));
  return readFileSync(path);
}

/** Says so when an encoding that was worked out from the file could be the wrong one. */
export function noteGuessedEncoding(encoding: Encoding | undefined, path: string): void {
  if (!isGuess(encoding)) return;
  console.error(
    `${path} is not Unicode, and was read as ${encoding}. If its text looks wrong, give --encoding or save it as UTF-8.`,
  );
}
