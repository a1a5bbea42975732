import { amortizationMethod } from '../../cells/funding/scenario';
import { timing } from '../../cells/keywords';
import { FORMATS } from '../looks';
import { f, repeat, SheetBuilder, type Template } from '../template';
import { Wording } from './wording';

const { amount, percent, rate, plain } = FORMATS;

export const amortization: Template = {
  id: 'amortization',
  title: { en: 'Amortization', ja: '過去勤務債務の償却' },
  summary: {
    en: 'A schedule that foots to the yen, by any method, and the special rate on payroll.',
    ja: '1円まで一致する償却表と、給与に対する特別掛金率。',
  },
  sheets: (language) => {
    const w = new Wording(language);
    const title = w.say('Amortization', '過去勤務債務の償却');
    const sheet = new SheetBuilder(w.say('Amortization', '償却'), [36, ...repeat(17, 4), 3, ...repeat(10, 8)]).title(
      title,
      w.inputNote,
    );
    sheet.figures('A4', [
      w.line('Rate', '予定利率', 0.02, { format: percent, name: 'Schedule_rate' }),
      w.line('Liability', '過去勤務債務', 500_000_000, { format: amount, name: 'Schedule_liability' }),
      w.line('Years', '償却年数', 10, { format: plain, name: 'Schedule_years' }),
      w.choice(w.say('Method', '償却方法'), amortizationMethod, 'level', 'Schedule_method'),
      w.line('Share, growth or step (0 for level)', '割合・増加率・引上げ額 (均等は0)', 0, {
        format: 'General',
        name: 'Schedule_parameter',
      }),
      w.line('Payments a year', '年間回数', 1, { format: plain, name: 'Schedule_frequency' }),
      w.choice(w.say('Timing', '支払時期'), timing, 'advance', 'Schedule_timing'),
      w.line('Yearly payroll', '年間給与総額', 4_000_000_000, { format: amount, name: 'Schedule_payroll' }),
      w.line(
        'Special rate, level',
        '特別掛金率 (元利均等)',
        f(
          'PENSION.SPECIAL_RATE(Schedule_rate,Schedule_liability,Schedule_years,Schedule_payroll/Schedule_frequency,Schedule_frequency,Schedule_timing)',
        ),
        { format: rate },
      ),
    ]);
    sheet.table(
      'A14',
      `PENSION.AMORTIZE(Schedule_rate,Schedule_liability,Schedule_years,Schedule_method,Schedule_parameter,Schedule_frequency,Schedule_timing,0,${w.code})`,
      { rows: 360, formats: [plain, ...repeat(amount, 4)] },
    );
    return [
      sheet.chart({
        kind: 'column',
        title: w.say('Closing balance, first 20 periods', '期末残高 (最初の20期)'),
        area: 'G4:N21',
        categories: 'A15:A34',
        series: {
          [w.say('closing', '期末残高')]: 'E15:E34',
        },
      }),
    ];
  },
};
