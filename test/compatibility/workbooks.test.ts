import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cellAddress } from '../../src/workbook/address';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { calculated } from '../support/excel';
import { RELEASED } from './compare';
import { CORRECTED_CELLS } from './corrections';
import { agree } from './digest';

const files = readdirSync(RELEASED).filter((file) => file.endsWith('.xlsx'));

test('the first release had seven workbooks', () => expect(files).toHaveLength(7));

test.each(files)('the released %s recalculates to the values that it was saved with', async (file) => {
  const released = readXlsx(readFileSync(join(RELEASED, file)));
  const today = await calculated(released);
  const moved = released.sheets.flatMap((before, at) => {
    const after = today.sheets[at];
    const largest = before.cells.reduce(
      (most, { value }) => (typeof value === 'number' ? Math.max(most, Math.abs(value)) : most),
      1,
    );
    return [...before.cells, ...after.cells.filter((cell) => !before.get(cell))].flatMap((cell) => {
      const old = before.get(cell)?.value ?? '';
      const now = after.get(cell)?.value ?? '';
      // Only a figure that is all rounding error, such as a check that should be 0, is judged against the sheet's largest.
      const same =
        typeof old === 'number' && typeof now === 'number'
          ? agree(old, now, Math.abs(old), Math.abs(old) < 1e-4 ? largest : 0)
          : old === now;
      const place = `${file} ${before.name}!${cellAddress(cell)}`;
      if (same || CORRECTED_CELLS.some(({ cells }) => cells.test(place))) return [];
      return `${place}: released ${old}, today ${JSON.stringify(now)}`;
    });
  });
  expect(released.sheets.some(({ cells }) => cells.some(({ formula }) => formula?.includes('PENSION.')))).toBe(true);
  expect({ count: moved.length, first: moved.slice(0, 15) }).toEqual({ count: 0, first: [] });
});
