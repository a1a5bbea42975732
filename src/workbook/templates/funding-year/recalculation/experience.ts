import { FORMATS } from '../../../looks';
import { f, SheetBuilder, type SheetPlan } from '../../../template';
import { AGES, type Rates } from '../../made-up/rules';
import type { Wording } from '../../wording';

const { amount, percent, plain } = FORMATS;

export function experienceSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Experience', '実績'), [26, 12, 11, 9, 3, 7, 12, 3, 7, 11, 12, 10]).title(
    w.say('Assumptions from experience', '実績に基づく基礎率'),
    w.say(
      'The new basis takes its rates from here. Art. 43(2) asks for three years or more of exits.',
      '新基礎率はこのシートの率を参照します。脱退率は3年以上の実績に基づきます (規則第43条第2項)。',
    ),
  );
  const rows = 50;
  const graduated = `PENSION.GRADUATE(Crude_rates,"whittaker henderson",Study_smoothness,,${w.code})`;
  return sheet
    .figures('A4', [
      w.line('Retirement age', '定年年齢', 60, { format: plain, name: 'Study_retirement_age' }),
      w.line('Weight of smoothness', '補整の重み', 20_000, { format: amount, name: 'Study_smoothness' }),
      w.line('Age whose pay scale is 1', '給与指数の基準年齢', 23, { format: plain, name: 'Study_base_age' }),
      w.line('Age of peak pay', '給与の頭打ち年齢', 55, { format: plain, name: 'Study_peak_age' }),
    ])
    .heading('A9', w.say('Crude rates of withdrawal', '粗脱退率'))
    .table('A10', `PENSION.CRUDE_RATES(History_census,Study_retirement_age,,,${w.code})`, {
      rows,
      formats: [plain, percent, amount, amount],
      name: 'Crude_rates',
    })
    .heading('F9', w.say('Graduated', '補整後'))
    .table('F10', `INDEX(${graduated},0,1)`, { rows, formats: [plain], name: 'Graduated_ages' })
    .table('G10', `INDEX(${graduated},0,2)`, { rows, formats: [percent], name: 'Graduated_rates' })
    .heading('I9', w.say('Pay scale', '給与指数'))
    .table('I10', `PENSION.PAY_SCALE(Plan_census,Study_base_age,Study_peak_age,,,,Valuation_date,${w.code})`, {
      rows,
      formats: [plain, FORMATS.ratio, amount, amount],
      name: 'Fitted_scale',
    })
    .print('portrait');
}

/** The figure for an age in a headed table of consecutive ages; beyond its ends, the nearest. */
function atAge(ages: string, figures: string, column: number, age: number): string {
  return `INDEX(${figures},MAX(2,MIN(ROWS(${ages}),${age}-INDEX(${ages},2,1)+2)),${column})`;
}

export const RATES_FROM_EXPERIENCE: Rates = AGES.map((age) => [
  age,
  f(`ROUND(MAX(0,${atAge('Graduated_ages', 'Graduated_rates', 1, age)}),4)`),
  f(`ROUND(${atAge('Fitted_scale', 'Fitted_scale', 2, age)},3)`),
]);
