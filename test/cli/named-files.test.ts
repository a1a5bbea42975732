import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProgressLine } from '../../src/cli/progress';
import { LIMITS } from '../../src/core/limits';
import { csvRange } from '../../src/import/csv-range';
import { SHEET_ROWS } from '../../src/workbook/address';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { ROOT } from '../support/excel';
import { cellsOf, xlsxOf } from '../support/xlsx';
import { commandLine } from './command-line';

const { run, file } = commandLine();
const EXAMPLE = join(ROOT, 'assets', 'valuation.xlsx');

function evaluated(formula: string, ...named: string[]) {
  const { status, out, err } = run('eval', formula, ...named.flatMap((pair) => ['--with', pair]), '--format', 'json');
  return { status, err, rows: out && JSON.parse(out) };
}

/** Everyone stays to 60 and is then paid their pay, so at 0% the benefits come to the payroll. */
function valued(name: string, census: string) {
  const ages = Array.from({ length: 40 }, (_, at) => `${20 + at},0\n`).join('');
  return evaluated(
    `=PENSION.${name}(0,Plan,basis,census)`,
    `plan=${file('plan.csv', 'retirement age,60\nbenefit base,final pay\nmultiple,1\n')}`,
    `basis=${file('basis.csv', `valuation date,2025/4/1\n\nage,withdrawal\n${ages}`)}`,
    `census=${file('members.csv', census)}`,
  );
}

test('CSV fields become what Excel would make of them, but codes and dates stay text', () => {
  expect(csvRange('12,-0.5,"1,234",2.5%,1.5E-05,true,#N/A\n\n001,12E3,1234567890123456,2025/4/1,=1+1,-, \n\n')).toEqual(
    [
      [12, -0.5, 1234, 0.025, 0.000015, true, expect.objectContaining({ error: '#N/A' })],
      Array(7).fill(null),
      ['001', '12E3', '1234567890123456', '2025/4/1', '=1+1', '-', null],
    ],
  );
});

test('a census keeps its ids, and its dates are read', () => {
  const census = 'id,birth date,hire date,pay\n001,1985/4/1,H27.4.1,100\n1,19750401,2005-04-01,"2,000"\n';
  const [header, ...members] = valued('VALUATION_BY_MEMBER', census).rows;
  const column = (name: string) => members.map((row: unknown[]) => row[header.indexOf(name)]);
  expect(column('id')).toEqual(['001', 1]);
  // Ten years of thirty, and twenty of thirty.
  expect(column('pv past service')).toEqual([expect.closeTo(100 / 3, 9), expect.closeTo(4000 / 3, 9)]);
});

test("an error names the file's row, and an error in the file passes through", () => {
  expect(valued('VALUATION', 'age,service,pay\n40,1,5\n\n41,1,much\n')).toMatchObject({
    status: 1,
    err: expect.stringMatching(/row 4.*"much"/),
  });
  expect(valued('VALUATION', 'age,service,pay\n40,1,#DIV/0!\n').rows).toMatchObject([[{ error: '#DIV/0!' }]]);
});

test("the engine's own functions can read a file, in Shift_JIS too", () => {
  const name = file('sjis.csv', Buffer.from('944e97ee2c8b8b975e0a34302c350a35302c370a', 'hex'));
  expect(evaluated('=LET(x,名簿,INDEX(x,1,2)&ROWS(x)&SUM(PENSION.PICK(TAKE(x,2),"給与")))', `名簿=${name}`)).toEqual({
    status: 0,
    rows: [['給与35']],
    err: expect.stringContaining('shift_jis'),
  });
});

test("the example workbook's names give the valuation that it holds", () => {
  const [sheet] = readXlsx(readFileSync(EXAMPLE)).sheets;
  const stored = sheet.values(sheet.cells.find(({ formula }) => formula?.startsWith('PENSION.VALUATION('))!.spill);
  const { rows } = evaluated(
    '=PENSION.VALUATION(rate,plan,basis,census,"en",TRUE)',
    `rate=${EXAMPLE}#Valuation_rate`,
    `plan=${EXAMPLE}#Plan_rules`,
    `basis=${EXAMPLE}#plan_basis`,
    `census=${EXAMPLE}#Census!A4:M2000`,
  );
  expect(rows).toEqual(stored.map(([key, value]) => [key, expect.closeTo(value as number, 1)]));
});

test.each(['', '#data', '#A1:B2', '#Staff'])('a workbook of one sheet, as book.xlsx%s', (part) => {
  const table = '<table displayName="Staff" ref="A1:B2"/>';
  const book = file('book.xlsx', xlsxOf([cellsOf('id', 'pay'), cellsOf('007', 5)], { table }));
  expect(evaluated('=staff', `staff=${book}${part}`).rows).toEqual([
    ['id', 'pay'],
    ['007', 5],
  ]);
});

test.each([
  [['census'], /NAME=FILE/],
  [['FY25=one.csv'], /cannot name a range/],
  [['census=one.csv', 'CENSUS=one.csv'], /twice/],
  [['census=one.csv', 'plan=one.csv'], /does not use "plan"/],
  [['census=absent.csv'], /no file "absent.csv"/],
  [['census=empty.csv'], /empty.csv: It is empty/],
  [['census=comma.csv'], /comma.csv: Row 3 has more fields/],
  [['census=unsaved.xlsx'], /no saved values/],
  [[`census=${EXAMPLE}`], /put # .*Census/],
])('--with %j is refused with a reason', (named, reason) => {
  file('one.csv', '1');
  file('empty.csv', '\n');
  file('comma.csv', 'age,service,pay\n40,1,500\n41,1,1,200\n');
  file('unsaved.xlsx', xlsxOf(['<c><f>1+1</f></c>']));
  expect(evaluated('=SUM(census)', ...named)).toEqual({ status: 2, rows: '', err: expect.stringMatching(reason) });
});

test.each([
  [true, ['SLOW', 'SLOW: 25%', 'SLOW: 100%', 'SLOW: pass 2, 50%', '']],
  [false, []],
])('progress is shown and then cleared, only on a terminal: %s', (isTTY, lines) => {
  let now = 0;
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  const written: string[] = [];
  const run = (invocation?: any) => ([0.25, 1, 0.5].forEach((share) => invocation?.onProgress(share)), [[7]]);
  const { functions } = new ProgressLine({ isTTY, write: (text) => written.push(text) }).watching({
    Error: Object as any,
    functions: [{ name: 'SLOW', parameters: 0, run }],
  });
  expect(functions[0].run()).toEqual([[7]]);
  clock.mockRestore();
  expect(written).toEqual(lines.map((line) => `\r\x1b[K${line}\r`));
});

test('a census longer than a sheet, in a file too large to import, is valued', () => {
  const members = SHEET_ROWS + 1;
  const rows = Array.from({ length: members }, (_, at) => `0${at},1985/4/1,2015/4/1,${at + 1}\n`);
  const census = `id,birth date,hire date,pay\n${rows.join('')}`;
  expect(census.length).toBeGreaterThan(LIMITS.fileBytes);
  const values = Object.fromEntries(valued('VALUATION', census).rows);
  const payroll = (members * (members + 1)) / 2;
  expect([values.members, values.payroll]).toEqual([members, payroll]);
  expect(values['pv past service'] / payroll).toBeCloseTo(10 / 30, 9);
});
