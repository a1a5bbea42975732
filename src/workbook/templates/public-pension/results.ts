import { FORMATS } from '../../looks';
import { repeat, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { sheetOf, YEARS } from './layout';

const { amount, millions, percent, rate, plain } = FORMATS;

/** A column of the account, whose header is in row 23. */
const accountColumn = (column: string): string => `${column}24:${column}${23 + YEARS.length}`;

export function rateSheet(w: Wording): SheetPlan {
  const sheet = sheetOf(w, w.say('Contribution rate', '保険料率'), [26, 24, ...repeat(20, 6), 10]);
  const ladder = 'Scheme_return,Scheme_projection,Scheme_fund,Start_rate,Rate_step';
  sheet.figures('A4', [
    w.line('Return', '運用利回り', 0.041, { format: percent, name: 'Scheme_return' }),
    w.line('Opening fund', '当初の積立金', 6_000_000_000_000, { format: amount, name: 'Scheme_fund' }),
    w.line('Starting rate', '当初の保険料率', 0.15154, { format: rate, name: 'Start_rate' }),
    w.line('Step each September', '毎年9月の引上げ幅', 0.00354, { format: rate, name: 'Rate_step' }),
    w.line('Degree of funding', '積立度合', 1, { format: 'General', name: 'Funding_degree' }),
  ]);
  const formats = [rate, plain, rate, 'General'];
  sheet
    .heading('A10', w.say('Finite balance', '有限均衡方式'))
    .block('A11', `PENSION.FINITE_BALANCE_RATE(${ladder},Funding_degree,,${w.code})`, formats);
  sheet
    .heading('A16', w.say('Perpetual balance', '永久均衡方式'))
    .block('A17', `PENSION.PERPETUAL_BALANCE_RATE(${ladder},,,${w.code})`, formats);
  sheet.heading('A22', w.say('The account, in millions of yen', '収支見通し (百万円単位で表示)'));
  sheet.table('A23', `PENSION.FINITE_BALANCE_ACCOUNT(${ladder},Funding_degree,,${w.code})`, {
    rows: YEARS.length,
    formats: [plain, rate, ...repeat(millions, 6), '0.00'],
  });
  return sheet.chart({
    kind: 'line',
    title: w.say('Fund, outgo and contributions', '積立金、支出、保険料収入'),
    area: 'D4:I21',
    categories: accountColumn('A'),
    series: {
      [w.say('fund', '積立金')]: accountColumn('H'),
      [w.say('outgo', '支出')]: accountColumn('F'),
      [w.say('contributions', '保険料収入')]: accountColumn('D'),
    },
  });
}

export function fixedRateSheet(w: Wording): SheetPlan {
  const sheet = sheetOf(w, w.say('Fixed rate', '保険料固定'), [26, 24, ...repeat(20, 6), 10, 14]);
  const scheme = 'Scheme_return,Scheme_projection,Scheme_fund,Fixed_rate';
  sheet.figures('A4', [
    w.line('Fixed contribution rate', '固定する保険料率', 0.183, { format: rate, name: 'Fixed_rate' }),
    w.line('Yearly slide', 'スライド調整率', 0.009, { format: percent, name: 'Yearly_slide' }),
  ]);
  sheet
    .heading('A7', w.say('One cut, from the first year', '初年度から一律に調整'))
    .block('A8', `PENSION.BENEFIT_ADJUSTMENT(${scheme},,Funding_degree,${w.code})`, [percent, 'General']);
  sheet
    .heading('A11', w.say('A yearly slide', 'マクロ経済スライド'))
    .block('A12', `PENSION.BENEFIT_ADJUSTMENT(${scheme},Yearly_slide,Funding_degree,${w.code})`, [
      percent,
      plain,
      rate,
      'General',
    ]);
  sheet.heading(
    'A22',
    w.say('The account under the slide, in millions of yen', 'スライド後の収支見通し (百万円単位で表示)'),
  );
  sheet.table('A23', `PENSION.FIXED_RATE_ACCOUNT(${scheme},TRUE,Yearly_slide,Funding_degree,${w.code})`, {
    rows: YEARS.length,
    formats: [plain, rate, ...repeat(millions, 6), '0.00', percent],
  });
  const degree = w.say('Degree of funding', '積立度合');
  return sheet.chart({
    kind: 'line',
    title: degree,
    area: 'D4:I21',
    categories: accountColumn('A'),
    series: { [degree]: accountColumn('I') },
  });
}

export function projectionSheet(w: Wording): SheetPlan {
  const sheet = sheetOf(
    w,
    w.say('Scheme projection', '将来推計'),
    [7, ...repeat(20, 26)],
    w.say('Amounts are shown in millions of yen.', '金額は百万円単位で表示しています。'),
  );
  const formats = [plain, ...repeat(amount, 4), ...repeat(millions, 6), amount, ...repeat(millions, 15)];
  return sheet.table(
    'A5',
    `PENSION.PROJECT_SCHEME(Opening_pensions,Scheme_assumptions,Scheme_years,New_awards,,${w.code})`,
    { rows: YEARS.length, formats, name: 'Scheme_projection' },
  );
}
