import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArea } from '../../src/workbook/address';
import { toBook } from '../../src/workbook/template';
import { valuation } from '../../src/workbook/templates/valuation';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { RELEASED } from '../compatibility/compare';
import { call, grid, keyed } from '../support/call';
import { expectClose } from '../support/close';
import { calculated } from '../support/excel';

describe('the released example plan', () => {
  const book = readXlsx(readFileSync(join(RELEASED, 'valuation.xlsx')));
  const inputs = ['Plan_rules', 'Plan_basis', 'Plan_census'].map((name) => {
    const [sheet, area] = book.names
      .find((named) => named.name === name)!
      .formula.replace(/[$']/g, '')
      .split('!');
    return book.sheets.find((candidate) => candidate.name === sheet)!.values(parseArea(area));
  });
  const values = grid('VALUATION', 0.02, ...inputs);

  test('with 7% in force, it must be recalculated under an aggregate method', () => {
    const { reserve } = keyed('FUNDING', 'closed aggregate', values, 6.6e9, null, 'en', 0.07);
    expect(Math.round(reserve)).toBe(8_367_266_673);
    expect(keyed('GOING_CONCERN_TEST', reserve - 5e8, 6.6e9).recalculate).toBe(true);
  });

  test('its ceiling was 12% too low, for want of the multipliers on mortality', () => {
    const rate = keyed('FUNDING', 'entry age', values)['normal rate'];
    const ceiling = (rules: unknown) => call('FUNDING_CEILING', 0.003, ...inputs, rate, 0, rules);
    const released = 21_370_208_804.117775;
    expectClose(
      ceiling([
        ['male ceiling mortality', 1],
        ['female ceiling mortality', 1],
      ]),
      released,
    );
    expect(1 - released / ceiling(null)).toBeCloseTo(0.12, 2);
  });
});

test("the valuation template's special rate is the one that its projection charges", async () => {
  const { sheets } = await calculated(toBook(valuation.sheets('en')));
  const rows = (name: string): any[][] => sheets.find((sheet) => sheet.name === name)!.values();
  const beside = (sheet: string, label: string) => rows(sheet).find(([first]) => first === label)![1];
  const firstOf = (sheet: string, header: string) => {
    const at = rows(sheet).findIndex((row) => row.includes(header));
    return rows(sheet)[at + 1][rows(sheet)[at].indexOf(header)];
  };
  expect(beside('Valuation', 'Special rate')).toBeGreaterThan(0);
  expectClose(
    beside('Valuation', 'Special rate') * firstOf('Future values', 'payroll'),
    firstOf('Projection', 'special contribution'),
  );
  // The plan is older than anyone's service, so each level premium runs from entry.
  expectClose(beside('Valuation', 'individual level premium'), beside('Valuation', 'individual entry age'));
}, 300_000);
