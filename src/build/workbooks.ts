import { identity } from '../cli/manifest';
import type { AddIn } from '../engine/add-in';
import { recalculate } from '../engine/recalculate';
import { cellAddress } from '../workbook/address';
import { isFault } from '../workbook/book';
import { type SheetPlan, toBook } from '../workbook/template';
import { simplifiedAccounting } from '../workbook/templates/accounting/simplified';
import { accounting } from '../workbook/templates/accounting/year-end';
import { TEMPLATES } from '../workbook/templates/all';
import { recalculation } from '../workbook/templates/funding-year/recalculation';
import { statutoryYearEnd } from '../workbook/templates/funding-year/year-end';
import { alm } from '../workbook/templates/alm';
import { workedExamples } from '../workbook/templates/worked/workbook';
import { writeXlsx } from '../workbook/xlsx/write';

/** The workbooks of `assets/`, by file name. */
export const WORKBOOKS: Readonly<Record<string, () => SheetPlan[]>> = {
  ...Object.fromEntries(TEMPLATES.map(({ id, sheets }) => [`${id}.xlsx`, () => sheets('en')])),
  'valuation-ja.xlsx': () => TEMPLATES[0].sheets('ja'),
  'statutory-year-end-ja.xlsx': () => statutoryYearEnd.sheets('ja'),
  'recalculation-ja.xlsx': () => recalculation.sheets('ja'),
  'alm-ja.xlsx': () => alm.sheets('ja'),
  'accounting-ja.xlsx': () => accounting.sheets('ja'),
  'simplified-accounting-ja.xlsx': () => simplifiedAccounting.sheets('ja'),
  'worked-examples.xlsx': workedExamples,
};

/** Sheets as an .xlsx file with cached values. It throws if any cell is an error. */
export async function generateWorkbook(plans: readonly SheetPlan[], addIn: AddIn): Promise<Uint8Array> {
  const { book } = await recalculate(toBook(plans), addIn);
  const faults = book.sheets.flatMap(({ name, cells }) =>
    cells.flatMap((cell) =>
      isFault(cell.value) ? `${name}!${cellAddress(cell)}: ${cell.value.error} ${cell.value.message ?? ''}` : [],
    ),
  );
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return writeXlsx(book, plans, identity());
}
