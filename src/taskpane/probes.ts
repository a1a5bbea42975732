import type { Text } from '../core/errors';
import { f, SheetBuilder } from '../workbook/template';
import { addSheets } from './add-sheets';

interface Probe {
  readonly what: Text;
  readonly formula: string;
  /** Without one, the result is only reported. */
  readonly expected?: number;
}

const EMPTY_CELL = 'Z1';

/** Published figures, and questions that only a real Excel can answer. */
const PROBES: readonly Probe[] = [
  { what: { en: 'Annuity-certain', ja: '確定年金現価' }, formula: 'PENSION.ANNUITY_DUE(3%,10)', expected: 8.786108922 },
  {
    what: { en: 'Life annuity', ja: '生命年金現価' },
    formula: 'PENSION.ANNUITY_IMMEDIATE(5%,"life","SULT",60,12)',
    expected: 14.357169,
  },
  {
    what: { en: 'A skipped argument takes its default', ja: '省略した引数の既定値' },
    formula: 'PENSION.ANNUITY_IMMEDIATE(5%,,"SULT",60,12)',
    expected: 14.357169,
  },
  {
    what: { en: 'A range of rates', ja: '利率の範囲' },
    formula: 'SUM(PENSION.DISCOUNT_FACTOR({0;0.25},1))',
    expected: 1.8,
  },
  {
    what: { en: 'One result into the next', ja: '結果の受け渡し' },
    formula: 'SUM(PENSION.PICK(PENSION.AMORTIZE(5%,10000,2,,,,,0),"payment"))',
    expected: 10244,
  },
  {
    what: { en: 'Japanese text', ja: '日本語の入力' },
    formula: 'PENSION.AGE_AT("昭和3年3月2日","1979/6/5","保険年齢")',
    expected: 51,
  },
  {
    what: { en: 'Bad input gives #VALUE!', ja: '誤った入力は #VALUE!' },
    formula: 'ERROR.TYPE(PENSION.ANNUITY_DUE(2.5,10))',
    expected: 3,
  },
  {
    what: { en: 'An error passes through', ja: 'エラーの伝播' },
    formula: 'ERROR.TYPE(PENSION.ANNUITY_DUE(1/0,10))',
    expected: 2,
  },
  {
    what: { en: 'Dates count from 1900', ja: '日付は1900年起点' },
    formula: 'DATE(2025,4,1)-PENSION.TO_DATE("2025/4/1")',
    expected: 0,
  },
  {
    what: { en: 'A blank cell arrives as', ja: '空白セルの渡され方' },
    formula: `INDEX(PENSION.HOW_RECEIVED(${EMPTY_CELL}),1,1)`,
  },
  {
    what: { en: 'A skipped argument arrives as', ja: '省略した引数の渡され方' },
    formula: 'INDEX(PENSION.HOW_RECEIVED(,1),1,1)',
  },
];

const [WAIT, TRIES] = [400, 50];
const PENDING = /^#(BUSY!|GETTING_DATA)$/;

export interface Finding {
  readonly what: Text;
  readonly found: unknown;
  readonly expected?: number;
  readonly passed?: boolean;
}

/** Writes the probes to a scratch sheet, reads their results, and removes the sheet whatever happens. */
export async function runProbes(): Promise<Finding[]> {
  const scratch = new SheetBuilder('Pension check', []);
  scratch.put(
    'A1',
    PROBES.map(({ formula }) => [f(formula)]),
  );
  const [{ name }] = await addSheets([scratch], false);
  try {
    const values = await Excel.run(async (context) => {
      const range = context.workbook.worksheets.getItem(name).getRangeByIndexes(0, 0, PROBES.length, 1);
      for (let tries = 1; ; tries++) {
        range.load('values');
        await context.sync();
        if (tries === TRIES || !range.values.some(([value]) => PENDING.test(String(value)))) return range.values;
        await new Promise((resume) => setTimeout(resume, WAIT));
      }
    });
    return PROBES.map(({ what, expected }, at) => {
      const found: unknown = values[at][0];
      const agrees = (figure: number): boolean =>
        typeof found === 'number' && Math.abs(found - figure) <= 1e-7 * Math.abs(figure);
      return { what, found, expected, passed: expected === undefined ? undefined : agrees(expected) };
    });
  } finally {
    await Excel.run(async (context) => {
      context.workbook.worksheets.getItem(name).delete();
      await context.sync();
    });
  }
}
