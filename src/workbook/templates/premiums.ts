import { POLICY_KEYS, refund, reserveKind } from '../../cells/insurance/policy';
import { claimTiming } from '../../cells/life/keywords';
import { tableName } from '../../cells/life/life-table';
import { FORMATS } from '../looks';
import { repeat, SheetBuilder, type Template } from '../template';
import { Wording } from './wording';

const { amount, percent, plain } = FORMATS;

export const premiums: Template = {
  id: 'premiums',
  title: { en: 'Premiums and reserves', ja: '保険料と責任準備金' },
  summary: {
    en: "A life policy's net and gross premiums, and its reserves year by year.",
    ja: '生命保険の純保険料・営業保険料と、保険年度ごとの責任準備金。',
  },
  sheets: (language) => {
    const w = new Wording(language);
    const sheet = new SheetBuilder(w.say('Premiums', '保険料'), [24, 20, ...repeat(18, 5)]).title(
      w.say('Premiums and reserves', '保険料と責任準備金'),
      w.inputNote,
    );
    sheet.figures('A4', [
      w.line('Rate', '予定利率', 0.01, { format: percent, name: 'Policy_rate' }),
      w.choice(w.say('Table', '生命表'), tableName, 'JP23M', 'Policy_table'),
      w.line('Age', '契約年齢', 40, { format: plain, name: 'Policy_age' }),
      w.choice(w.say('Kind of reserve', '積立方式'), reserveKind, 'net', 'Policy_reserve'),
    ]);
    sheet
      .heading('A9', w.say('Policy', '契約'))
      .figures(
        'A10',
        [
          w.key(POLICY_KEYS, 'term', 25, plain),
          w.key(POLICY_KEYS, 'premiumTerm', 20, plain),
          w.key(POLICY_KEYS, 'frequency', 12, plain),
          w.key(POLICY_KEYS, 'deathBenefit', 10_000_000, amount),
          w.key(POLICY_KEYS, 'maturityBenefit', 10_000_000, amount),
          w.choice(w.word(POLICY_KEYS, 'timing'), claimTiming, 'immediate'),
          w.choice(w.word(POLICY_KEYS, 'refund'), refund, 'none'),
          w.key(POLICY_KEYS, 'initialExpense', 250_000, amount),
          w.key(POLICY_KEYS, 'collectionExpense', 0.03, percent),
          w.key(POLICY_KEYS, 'maintenanceExpense', 24_000, amount),
          w.key(POLICY_KEYS, 'paidUpExpense', 20_000, amount),
        ],
        'Policy_terms',
      );
    const policy = 'Policy_rate,Policy_terms,Policy_table,Policy_age';
    sheet
      .heading('A22', w.say('Premiums for a year', '保険料 (年額)'))
      .block('A23', `PENSION.PREMIUMS(${policy},,,,${w.code})`, repeat(amount, 3));
    sheet
      .heading('A27', w.say('Reserves', '責任準備金'))
      .table('A28', `PENSION.RESERVES(${policy},Policy_reserve,,,,${w.code})`, {
        rows: 115,
        formats: [plain, plain, ...repeat(amount, 5)],
      });
    return [
      sheet.chart({
        kind: 'column',
        title: w.say('Reserve, first 25 years', '責任準備金 (25年まで)'),
        area: 'D4:G25',
        categories: 'A29:A54',
        series: {
          [w.say('reserve', '責任準備金')]: 'C29:C54',
        },
      }),
    ];
  },
};
