import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/excel';
import { csvOf, TWO_TABLES } from '../support/national-tables';
import { cellsOf, xlsxOf } from '../support/xlsx';
import { eitherWay } from '../support/xtbml';
import { commandLine } from './command-line';

const { folder, run, file } = commandLine();

describe('eval', () => {
  test('prints a value', () => {
    const { status, out } = run('eval', '=PENSION.ANNUITY_DUE(3%,10)');
    expect([status, Number(out)]).toEqual([0, expect.closeTo((1.03 - 1.03 ** -9) / 0.03, 8)]);
  });

  test.each([3, 3000])('prints %i rows, with an error in its own cell', (count) => {
    const { status, out, err } = run('eval', `=PENSION.ANNUITY_DUE(0,SEQUENCE(${count},1,-1))`, '--format', 'csv');
    expect(status).toBe(1);
    expect(out.split('\n').slice(0, 3)).toEqual(['#VALUE!', '0', '1']);
    expect(out.split('\n')).toHaveLength(count);
    expect(err).toMatch(/row 1: found -1/);
  });

  test('a long result can be worked on', () => {
    const long = 'PENSION.ANNUITY_DUE(0,SEQUENCE(500,3,1,0))';
    expect(run('eval', `=${long}+${long}`, '--format', 'csv').out).toBe(Array(500).fill('2,2,2').join('\n'));
  });

  test('explains an error, and fails', () => {
    expect(run('eval', '=PENSION.ANNUITY_DUE(2.5,10)')).toEqual({
      status: 1,
      out: '#VALUE!',
      err: expect.stringContaining('2.5%'),
    });
  });
});

describe('recalc', () => {
  const book = (cached: number) =>
    xlsxOf([
      `${cellsOf(4, '=cmd')}<c cm="1"><f t="array" ref="C1">_xldudf_PENSION_ANNUITY_DUE(0,A1)</f><v>${cached}</v></c>`,
    ]);

  test('prints fresh values as JSON, or as CSV in which text stays text', () => {
    expect(JSON.parse(run('recalc', file('stale.xlsx', book(9)), '--format', 'json').out)).toEqual([[4, '=cmd', 4]]);
    expect(run('recalc', 'stale.xlsx', '--range', 'Data!B1:C1', '--format', 'csv').out).toBe(`"'=cmd",4`);
  });

  test('--check lists what differs and fails, and never changes the file', () => {
    const stale = book(9);
    expect(run('recalc', file('stale.xlsx', stale), '--check')).toMatchObject({
      status: 1,
      out: expect.stringContaining('Data!C1: stored 9, recalculated 4'),
    });
    expect(readFileSync(join(folder, 'stale.xlsx')).equals(stale)).toBe(true);
    expect(run('recalc', join(ROOT, 'assets', 'premiums.xlsx'), '--check')).toMatchObject({
      status: 0,
      out: expect.stringContaining('0 cells differ'),
    });
  });

  test('evaluates shared formulas, names and Excel tables', () => {
    const rows = [
      `${cellsOf('pay', 'twice')}<c><f>SUM(Staff[twice])*load</f></c>`,
      `${cellsOf(1)}<c><f t="shared" si="0" ref="B2:B3">A2*2+$A$2</f></c>`,
      `${cellsOf(5)}<c><f t="shared" si="0"/></c>`,
    ];
    const table =
      '<table displayName="Staff" ref="A1:B3"><tableColumns><tableColumn name="pay"/><tableColumn name="twice"/></tableColumns></table>';
    const name = file('table.xlsx', xlsxOf(rows, { table, names: '<definedName name="load">Data!$A$3</definedName>' }));
    expect(run('recalc', name, '--format', 'csv').out).toBe('pay,twice,70\n1,3,\n5,11,');
  });

  test('names a cell that it cannot evaluate', () => {
    const result = run('recalc', file('macro.xlsx', xlsxOf(['<c><f>MACRO(1)</f><v>5</v></c>'])));
    expect(result).toEqual({ status: 1, out: '#NAME?', err: expect.stringContaining('Data!A1: not evaluated') });
  });
});

test('import lists the tables of a file, and prints the one chosen', () => {
  const name = file('two.csv', 'Men\nage,qx\n0,0.1\n1,1\n\nWomen\nage,qx\n0,0.05\n1,1\n');
  expect(run('import', name).out).toMatch(/1 +Men +mortality[^]*2 +Women/);
  expect(run('import', name, '--table', 'women').out).toBe('age,qx\n0,0.05\n1,1');
});

test('import chooses by year or by sex, whatever the title holds', () => {
  const years = file('years.csv', csvOf(TWO_TABLES["the SSA's CSV"][0]));
  expect(run('import', years, '--table', '2021').out).toMatch(/^age,qx\n0,0.05\n/);
  const sexes = file('sexes.csv', csvOf(TWO_TABLES.ONS[0]));
  expect(run('import', sexes, '--table', 'male').out).toMatch(/^age,qx\n0,0.1\n/);
  expect(run('import', sexes, '--table', '1999').status).toBe(2);
});

test('import asks what the rows of a select table go by', () => {
  const select = ['import', file('select.xml', eitherWay()), '--table', 'select'];
  expect(run(...select)).toEqual({ status: 2, out: '', err: expect.stringContaining('--keyed-by attained') });
  expect(run(...select, '--keyed-by', 'attained').out).toBe('age,1,2\n0,0.05,0.4');
});

test('site writes a folder whose manifest and page point only at what is in it', () => {
  const url = 'https://intranet.example.com/pension/';
  expect(run('site', '--url', url.slice(0, -1), '--out', 'site').status).toBe(0);
  const [manifest, page] = ['manifest.xml', 'index.html'].map((name) =>
    readFileSync(join(folder, 'site', name), 'utf8'),
  );
  const targets = [...manifest.matchAll(/Value="(http[^"]*)"/g), ...page.matchAll(/(?:href|src)="([^"#]+)"/g)].map(
    ([, target]) => target.replace(url, ''),
  );
  expect(targets).toContain('manifest.xml');
  expect(targets.filter((target) => !existsSync(join(folder, 'site', target)))).toEqual([]);
});

test.each([
  [['recalc', 'absent.xlsx'], /no file "absent.xlsx"/],
  [['recalc', join(ROOT, 'LICENSE')], /not a readable .xlsx/],
  [['eval', '=1', '--format', 'xml'], /--format takes/],
  [['site', '--url', 'http://example.com/'], /https:/],
  [['site', '--url', 'https://example.com/', '--out', '.'], /already holds other files/],
  [['serve', '--port', '80x'], /--port takes/],
  [['value'], /no command "value"/],
])('%j is refused with a reason', (args, reason) => {
  file('mine.txt', '');
  expect(run(...args)).toEqual({ status: 2, out: '', err: expect.stringMatching(reason) });
});
