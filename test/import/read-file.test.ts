import fc from 'fast-check';
import { InputError } from '../../src/core/errors';
import { readTables } from '../../src/import/read-file';
import { call, grid } from '../support/call';
import { holds } from '../support/random';
import { cellsOf, xlsxOf } from '../support/xlsx';
import { eitherWay, xtbml, xtbmlTable, ys } from '../support/xtbml';

const tablesOf = (content: string | Uint8Array, options = {}) =>
  readTables(typeof content === 'string' ? Buffer.from(content) : content, 'file.csv', options).tables;
const rowsOf = (content: string | Uint8Array) => tablesOf(content).map(({ rows }) => rows);

const MORTALITY = [
  ['age', 'qx'],
  [0, 0.1],
  [1, 0.25],
  [2, 1],
];
const BODY = '\r\n0,0.1\r\n1,0.25\r\n2,1\r\n';
const JAPANESE = `年齢,死亡率${BODY}`;

const SELECT = eitherWay('values of q[x]+t');
const SOA_CSV =
  'Table Name:,Made up\nContent Type:,Population Mortality\n\nTable # ,1\nScaling Factor:,0\n"Row, Column (if applicable)->AxisName:",Age\n\nRow\\Column,1\n0,0.1\n1,0.25\n2,1\n';
const STACKED = 'Made-up rates\nMen\nage,qx\n0,0.1\n1,0.25\n2,1\n\nWomen\nage,qx\n0,0.05\n1,1\n';
const CENSUS =
  'Members\nid,性別,生年月日,入社年月日,給与\n007,男,昭和60年4月2日,2008/4/1,"5,200,000"\n=1+1,女,H2.1.31,20150401,420万円\n合計,,,,9400000\n';

test.each([
  ['UTF-8', Buffer.from(JAPANESE)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${JAPANESE}`)],
  ['UTF-16', Buffer.from(`\ufeff${JAPANESE}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(JAPANESE, 'utf16le').swap16()],
  ['Shift_JIS', Buffer.concat([Buffer.from('944e97ee2c8e80965397a6', 'hex'), Buffer.from(BODY)])],
  ['tabs', JAPANESE.replaceAll(',', '\t')],
  ['semicolons and decimal commas', JAPANESE.replaceAll(',', ';').replaceAll('.', ',')],
  ['rates per 1,000, descending, with a note', 'age,qx (per 1000)\n2,1000\n1,250\n0,100\nSource: made up'],
  ['a row of units under the header', '年齢,死亡率,生存数\n(歳),‰,-\n0,100,9\n1,250,8\n2,1000,6'],
  ['a table laid out across', 'age,0,1,2\nqx,0.1,0.25,1'],
  ["the SOA's CSV", SOA_CSV],
  [
    'XTbML with a scaling factor',
    xtbml('Population Mortality', xtbmlTable(['Age'], ys(0, [100, 250, 1000]), { scale: 3 })),
  ],
  [
    'a workbook',
    xlsxOf([
      cellsOf('生命表'),
      cellsOf('年齢', '死亡率'),
      cellsOf('0週', 0.01),
      cellsOf('0年', 0.1),
      cellsOf(1, 0.25),
      cellsOf('2年～', 1),
    ]),
  ],
])('a life table in %s', (_, content) => {
  expect(rowsOf(content)).toEqual([MORTALITY]);
});

test('Windows-1252 keeps its dashes and accents', () => {
  expect(tablesOf(Buffer.from(`D\xe9c\xe8s \x96 hommes\nage,qx${BODY}`, 'latin1'))[0].name).toBe('Décès – hommes');
});

describe('a file whose headers would be garbled', () => {
  const bytes = (...parts: (string | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part as string)));
  // 年龄,死亡率 in GBK.
  const GBK = [0xc4, 0xea, 0xc1, 0xe4, 0x2c, 0xcb, 0xc0, 0xcd, 0xf6, 0xc2, 0xca];

  test('is refused for its encoding', () => {
    expect(() => tablesOf(bytes(GBK, BODY))).toThrow(/not text in UTF-8, UTF-16, Shift_JIS or Windows-1252/);
  });

  test.each([JAPANESE, `\ufeffage,qx${BODY}`])('is refused with the line of a byte that is not UTF-8', (text) => {
    expect(() => tablesOf(bytes(text, 'caf', [0xe9]))).toThrow(/starts as UTF-8, but line 5 has a byte/);
  });

  test('is not one whose foreign text is all below them, or a rule of dashes', () => {
    expect(rowsOf(bytes('id,age,pay,name\n7,30,100,', GBK.slice(5)))[0][1].slice(1, 3)).toEqual([30, 100]);
    expect(rowsOf(bytes([0x97, 0x97, 0x97, 0x97, 0x97], `\nage,qx${BODY}`))).toEqual([MORTALITY]);
  });
});

test('with decimal commas, thousands may be parted by points or spaces', () => {
  expect(rowsOf('age;pay\n30;4\u00a0200\u00a0000,5\n40;5.100.000')[0].slice(1)).toEqual([
    [30, 4_200_000.5],
    [40, 5_100_000],
  ]);
});

test('stacked tables are offered by name', () => {
  expect(tablesOf(STACKED).map(({ name, rows }) => [name, rows.length])).toEqual([
    ['Made-up rates / Men', 4],
    ['Made-up rates / Women', 3],
  ]);
});

test('a select table and an improvement scale are ready for the functions', () => {
  const [select, ultimate] = rowsOf(SELECT);
  expect(call('SURVIVAL', grid('SELECT_TABLE', select, ultimate, 0), 0, 3)).toBeCloseTo(0.95 * 0.8 * 0.5, 14);
  const [scale] = rowsOf(xtbml('Projection Scale', xtbmlTable(['Age'], ys(0, [0.1, 0.1, 0]))));
  expect(call('DEATH_PROBABILITY', grid('PERIOD_TABLE', MORTALITY, scale, 2020, 2022), 0)).toBeCloseTo(0.081, 14);
});

test('a census keeps its ids as text, and loses only its total', () => {
  expect(rowsOf(CENSUS)[0].slice(1)).toEqual([
    ['007', '男', '1985-04-02', '2008-04-01', 5_200_000],
    ['=1+1', '女', '1990-01-31', '2015-04-01', 4_200_000],
  ]);
});

test('what is wrong or ambiguous is named', () => {
  expect(tablesOf('age,qx\n0,0.1\n2,1')[0].problem!.en).toMatch(/age 1 is missing/);
  expect(() => tablesOf('age;lx\n0;1,000\n1;500')).toThrow(/"1,000" is ambiguous/);
  expect(() => tablesOf('age,qx\n0,"0.1\n1,1')).toThrow(/row 2: a quotation mark/);
  expect(() => tablesOf('Nothing here')).toThrow(/no table/);
  expect(
    tablesOf(xlsxOf([cellsOf('id', 'birth date'), cellsOf('a', 30000)], { settings: '<workbookPr date1904="1"/>' }))[0]
      .notes[0].en,
  ).toMatch(/1904/);
});

test('a damaged file gives tables of plain values, or a message', () => {
  const insert = fc.constantFrom(
    '',
    ',',
    ';',
    '\t',
    '\n',
    '"',
    '<',
    '>',
    '-',
    '1e999',
    '0',
    'age',
    '合計',
    '\0',
    '</Y>',
    '&',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), insert), { minLength: 1, maxLength: 5 });
  holds(
    fc.tuple(fc.constantFrom(JAPANESE, SELECT, SOA_CSV, STACKED, CENSUS), edits),
    ([good, changes]) => {
      const text = changes.reduce(
        (old, [at, cut, piece]) =>
          old.slice(0, at % (old.length + 1)) + piece + old.slice((at % (old.length + 1)) + cut),
        good,
      );
      try {
        expect(
          rowsOf(text)
            .flat(2)
            .filter((cell) => cell !== null && typeof cell !== 'string' && !Number.isFinite(cell)),
        ).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
    3000,
  );
});
