// The templates, given inputs other than those that they open with.
import { toSerial } from '../../src/core/dates/calendar';
import { parseArea, parseCell } from '../../src/workbook/address';
import type { Book } from '../../src/workbook/book';
import { f, SheetBuilder } from '../../src/workbook/template';
import { alm } from '../../src/workbook/templates/alm';
import { recalculation } from '../../src/workbook/templates/funding-year/recalculation';
import { statutoryYearEnd } from '../../src/workbook/templates/funding-year/year-end';
import { PLAN_INPUTS } from '../../src/workbook/templates/plan-inputs';
import { valuation } from '../../src/workbook/templates/valuation';
import { typedOver } from './typed-over';

jest.setTimeout(300_000);

const NOT_AVAILABLE = { error: '#N/A' };
const ERROR = { error: expect.stringMatching(/^#/) };
const sheetOf = ({ sheets }: Pick<Book, 'sheets'>, name: string) => sheets.find((sheet) => sheet.name === name)!;

describe('the valuation', () => {
  let result: Awaited<ReturnType<typeof typedOver>>;
  beforeAll(async () => {
    const direct = new SheetBuilder('Direct', []);
    const ceiling = (method: string) =>
      f(`PENSION.FUNDING_CEILING(Floor_rate,${PLAN_INPUTS},Rate_in_force,Minimum_amount,,"${method}")`);
    direct.put('A1', [[ceiling('open fund'), ceiling('entry age')]], 'Ceilings');
    result = await typedOver(
      [...valuation.sheets('en'), direct],
      { Funding_method: 'open fund', Floor_rate: 0.01 },
      (book) => sheetOf(book, 'Statutory tests').set({ ...parseCell('E5'), value: 0.25 }),
    );
  });

  test('takes its ceiling under the method that is chosen', () => {
    const [[chosen, entryAge]] = result.range('Ceilings');
    expect(Math.abs(chosen / entryAge - 1)).toBeGreaterThan(0.01);
    expect(sheetOf(result, 'Statutory tests').get(parseCell('B31'))?.value).toBe(chosen);
  });

  test('has no risk amount while the shares of the fund do not add up to 1', () => {
    expect(result.get('Risk_amount')).toMatchObject(NOT_AVAILABLE);
  });
});

describe('the year end', () => {
  let result: Awaited<ReturnType<typeof typedOver>>;
  beforeAll(async () => {
    result = await typedOver(statutoryYearEnd.sheets('en'), {
      Valuation_date: toSerial({ year: 2025, month: 2, day: 28 }),
      Surplus_apart: true,
      Paid_later: 'はい',
    });
  });

  test('of February 2025 opens on the leap day', () => {
    expect(sheetOf(result, 'Opening basis').get(parseCell('B8'))?.value).toBe(
      toSerial({ year: 2024, month: 2, day: 29 }),
    );
  });

  test('does not take an answer that is not on its list for "no"', () => {
    expect([result.get('Valued_fund'), result.get('Minimum_amount')]).toEqual([expect.any(Number), expect.any(Number)]);
    expect([result.get('Legal_reserve'), result.get('Least_extra')]).toMatchObject([ERROR, ERROR]);
  });

  test('neither guesses how to value the fund, nor drops a layer that it has no row for', async () => {
    const plans = statutoryYearEnd.sheets('en');
    const layers = plans[0].names.find(({ name }) => name === 'Special_layers')!.area;
    const below = layers.row + layers.rows;
    Object.assign(layers, { rows: layers.rows + 1 });
    const { get } = await typedOver(plans, { Fund_method: 'smoothing' }, ({ sheets }) =>
      ['ordinary', 1_000_000, 5, 0].forEach((value, column) => sheets[0].set({ row: below, column, value })),
    );
    expect([get('Valued_fund'), get('Special_value')]).toMatchObject([NOT_AVAILABLE, ERROR]);
  });
});

test('the recalculation does not guess how to reset special contributions', async () => {
  const { get } = await typedOver(recalculation.sheets('en'), { Reset_method: 'new layers' });
  expect(get('New_layers')).toMatchObject(NOT_AVAILABLE);
});

test("the ALM's weights stand beside the names of the assets that they go to", async () => {
  const result = await typedOver(alm.sheets('en'), { Alm_trials: 100 }, (book) => {
    for (const cell of ['A12', 'E11']) sheetOf(book, 'Market').set({ ...parseCell(cell), value: 'property' });
  });
  expect(result.sheets[0].values(parseArea('D6:D10')).flat()).toEqual([
    'property',
    'foreign equity',
    'foreign bonds',
    'cash',
    'domestic bonds',
  ]);
});
