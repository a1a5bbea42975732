import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { ROOT } from '../support/excel';
import { cellsOf, xlsxOf } from '../support/xlsx';
import { commandLine } from './command-line';

const { folder, run, file } = commandLine();
const read = (name: string) => readFileSync(join(folder, name));
const formula = (text: string, value: number | string = 0) => `<c><f>${text}</f><v>${value}</v></c>`;
const spilling = (ref: string, text: string) => `<c cm="1" s="3"><f t="array" ref="${ref}">${text}</f><v>9</v></c>`;

test('the cells at fault come first, and their dependants are only counted', () => {
  const rows = [
    formula('1/0') + formula('A1+1') + formula('MYMACRO(1)', 5),
    ...Array<string>(12).fill(formula('IFERROR($C$1*2,0)', 10) + formula('TODAY()')),
  ];
  const { status, out, err } = run('recalc', file('faults.xlsx', xlsxOf(rows)), '--check');
  expect(err.split('\n')).toEqual([
    'Data!C1: not evaluated, because there is no function MYMACRO',
    ...Array(10).fill(expect.stringMatching(/^Data!B\d+: not evaluated, because TODAY/)),
    expect.stringMatching(/^and 2 more: .*TODAY/),
    '12 more formulas rest on these, and are unknown too.',
    'Data!A1: #DIV/0!',
    '1 more formula passes on one of these errors.',
  ]);
  expect([status, out.split('\n').at(-1)]).toEqual([1, expect.stringMatching(/^2 formulas recalculated; 2 cells/)]);
});

test.each([
  [[], 2],
  [['--tolerance', '1e-6'], 1],
  [['--tolerance', '0.1%'], 1],
  [['--tolerance', '0.5'], 0],
])('--check %j finds %d', (flags, count) => {
  const name = file('near.xlsx', xlsxOf([formula('1/10^8') + formula('1000.25', 1000)]));
  expect(run('recalc', name, '--check', ...flags)).toMatchObject({
    status: Math.min(count, 1),
    out: expect.stringContaining(`${count} cells differ`),
  });
});

test.each([
  [['--tolerance', '1'], /is for --check/],
  [['--check', '--tolerance', 'tight'], /--tolerance takes/],
  [['--out', 'copy.csv'], /must end in ".xlsx"/],
])('%j is refused', (flags, reason) => {
  const name = file('plain.xlsx', xlsxOf([cellsOf(1)]));
  expect(run('recalc', name, ...flags)).toEqual({ status: 2, out: '', err: expect.stringMatching(reason) });
});

describe('--out', () => {
  test('puts values in place of our formulas, and keeps the rest', () => {
    const parts = unzipSync(
      xlsxOf(
        [
          spilling('A1:A2', '_xldudf_PENSION_ANNUITY_DUE(0,{1;2;3;4})') +
            spilling('B1:B3', '_xldudf_PENSION_ANNUITY_DUE(0,{5;6})') +
            spilling('C1', 'SUM(_xlfn.ANCHORARRAY(A1))+SUM(spilt)') +
            formula('ours+1') +
            formula('TODAY()', 45000) +
            formula('_xldudf_PENSION_ANNUITY_DUE(0,1)&amp;"&lt;=b"'),
          cellsOf(9, 9, 'note'),
          '<c r="B3"><v>9</v></c>',
        ],
        {
          names:
            '<definedName name="spilt">_xlfn.ANCHORARRAY(Data!$B$1)</definedName><definedName name="ours">_xldudf_PENSION_ANNUITY_DUE(0,7)</definedName>',
        },
      ),
    );
    const links = strFromU8(parts['xl/_rels/workbook.xml.rels']);
    const chain = '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>';
    const source = zipSync({
      ...parts,
      'xl/_rels/workbook.xml.rels': strToU8(links.replace('</', `${chain}</`)),
      'xl/calcChain.xml': strToU8('<calcChain/>'),
      'xl/media/logo.png': Uint8Array.of(137, 80, 0, 255),
    });
    expect(run('recalc', file('source.xlsx', source), '--out', 'copy.xlsx')).toMatchObject({
      status: 1,
      out: 'Wrote copy.xlsx, with values in place of 4 formulas.',
    });
    const { sheets, names } = readXlsx(read('copy.xlsx'));
    expect(sheets[0].values()).toEqual([
      [1, 5, 21, 8, 45000, '1<=b'],
      [2, 6, 'note', null, null, null],
      [3, null, null, null, null, null],
      [4, null, null, null, null, null],
    ]);
    expect(sheets[0].cells.flatMap((cell) => cell.formula ?? [])).toEqual([
      "SUM('Data'!$A$1:$A$4)+SUM(spilt)",
      'TODAY()',
    ]);
    expect(names[0].formula).toBe("'Data'!$B$1:$B$2");
    const copied = unzipSync(read('copy.xlsx'));
    expect(strFromU8(copied['xl/sheets/a.xml'])).toContain('<c s="3" r="A1"><v>1</v></c>');
    expect([...copied['xl/media/logo.png']]).toEqual([137, 80, 0, 255]);
    expect([copied['xl/calcChain.xml'], strFromU8(copied['xl/_rels/workbook.xml.rels'])]).toEqual([undefined, links]);
    expect(read('source.xlsx').equals(source)).toBe(true);
  });

  test('the copy of the example has its figures, and recalculates to them with no formula of ours', () => {
    const example = join(ROOT, 'assets', 'premiums.xlsx');
    expect(run('recalc', example, '--out', 'audit.xlsx').status).toBe(0);
    const [source, copy] = [readFileSync(example), read('audit.xlsx')].map(readXlsx);
    const near = (value: unknown) => (typeof value === 'number' ? expect.closeTo(value, 6) : value);
    expect(copy.sheets.map((sheet) => sheet.values().flat())).toEqual(
      source.sheets.map((sheet) => sheet.values().flat().map(near)),
    );
    expect(JSON.stringify(copy.sheets.map(({ cells }) => cells))).not.toContain('PENSION.');
    expect(run('recalc', 'audit.xlsx', '--check').status).toBe(0);
  });

  test('never overwrites the source, under any name', () => {
    const source = xlsxOf([formula('_xldudf_PENSION_ANNUITY_DUE(0,2)')]);
    symlinkSync(join(folder, file('mine.xlsx', source)), join(folder, 'link.xlsx'));
    for (const out of ['./mine.xlsx', 'link.xlsx'])
      expect(run('recalc', 'mine.xlsx', '--out', out)).toMatchObject({
        status: 2,
        err: expect.stringMatching(/never/),
      });
    expect(read('mine.xlsx').equals(source)).toBe(true);
  });

  test('writes nothing when one of our formulas is unknown', () => {
    const name = file('dated.xlsx', xlsxOf([formula('MACRO()', 2) + formula('_xldudf_PENSION_ANNUITY_DUE(0,A1)', 2)]));
    expect(run('recalc', name, '--out', 'none.xlsx')).toMatchObject({
      status: 2,
      err: expect.stringContaining('Data!B1 uses the add-in and is unknown'),
    });
    expect(existsSync(join(folder, 'none.xlsx'))).toBe(false);
  });
});
