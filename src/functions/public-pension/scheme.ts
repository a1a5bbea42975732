import { argument, optional } from '../../cells/argument';
import { text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import * as scheme from '../../cells/public-pension/scheme';
import { block, type Spill, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { NOISE } from '../../core/numeric';
import {
  account,
  type Balance,
  finiteBalance,
  type Ladder,
  perpetualBalance,
  solvent,
} from '../../core/public-pension/balance';
import { language } from '../arguments';
import { entry } from '../entry';
import { SCHEME } from '../samples';
import { ACCOUNT_COLUMNS, ACCOUNT_HEADERS, lasting } from './account';
import { degree, fundReturn, openingFund, projection } from './arguments';
import { schemeTable } from './projection';

export const PROJECT_SCHEME = entry({
  name: 'PROJECT_SCHEME',
  help: {
    en: "A public scheme's pensions, outgo and income year by year, or one year's detail by kind and age",
    ja: '共済年金の受給者・給付費・収支の将来推計。年度を指定すると種別・年齢別の内訳を返します',
  },
  formula: 'P = p·P₀ + U + U₃ + awards;  Q = (P₀ + P)/2 + (U + U₃)·4/12',
  search: ['共済年金', '財政再計算', '将来推計', '失権', '追加費用', '従前額保障'],
  example: {
    about: {
      en: '1,000 pensioners of 70 have ¥1.2 million a year each, and 2% of pensions cease each year',
      ja: '70歳の受給者1,000人 (年金額120万円) が、毎年2%ずつ失権する場合',
    },
    formula:
      '=PENSION.PICK(PENSION.PROJECT_SCHEME({"kind","age","count","earnings";"old age",70,1000,1200000},{"cessation",0.02},{"year","payroll";2025,8000000000;2026,8100000000}),"benefits")',
    result: [[1188000000], [1164240000]],
    names: { year: '年度', payroll: '総報酬額' },
  },
  args: [
    argument(
      'pensions',
      '受給者',
      scheme.pensions,
      'Pensions in payment before the first year, by kind and age',
      '初年度の前年度末の、種別・年齢別の受給者の表',
    ),
    argument(
      'assumptions',
      '前提',
      scheme.assumptions,
      'A block of cessation rates, starting ages and revision rates',
      '失権率、支給開始年齢、改定率のブロック',
    ),
    argument(
      'years',
      '年度別の表',
      scheme.schemeYears,
      'A row for each year: payroll, members, unit cost and other flows',
      '年度ごとの総報酬額、被保険者数、拠出金単価などの表',
    ),
    optional(
      argument(
        'awards',
        '新規裁定',
        scheme.newAwards,
        'New awards by kind and age, for each year or for every year',
        '種別・年齢別の新規裁定の表 (年度別または毎年度共通)',
      ),
    ),
    optional(
      argument(
        'detailYear',
        '内訳の年度',
        read.calendarYear,
        'A year to show by kind and age, in place of the totals',
        '合計の代わりに種別・年齢別の内訳を表示する年度',
      ),
    ),
    language,
  ],
  run: schemeTable,
});

const ladder = [
  fundReturn,
  projection,
  openingFund,
  argument(
    'startRate',
    '当初の率',
    read.proportion,
    'The contribution rate at the opening of the first year',
    '初年度の期初の保険料率',
  ),
  argument(
    'step',
    '引上げ幅',
    read.numberWhere((step) => step >= 0 && step < 0.1, text('publicPension.step')),
    'The rise each year, such as 0.354%',
    '毎年の引上げ幅 (例: 0.354%)',
  ),
] as const;
const oldMonths = optional(
  argument(
    'monthsAtOldRate',
    '旧料率の月数',
    scheme.months,
    'Months of each year before the rise; 5 by default',
    '各年度のうち引上げ前の月数。既定は5',
  ),
  5,
);

const BALANCE_KEYS = new Vocabulary('balance keys', {
  finalRate: ['最終保険料率'],
  finalYear: ['到達年度'],
  lastStep: ['最後の引上げ幅'],
  outcome: ['判定'],
});
const OUTCOMES = new Vocabulary('balance outcomes', {
  'rise needed': ['引上げが必要'],
  'present rate is enough': ['現行の率で足りる'],
});

function balanceBlock(rising: Ladder, balance: Balance): Spill {
  return block(BALANCE_KEYS, {
    ...lasting(() => solvent(rising, balance), 'publicPension.seeAccount'),
    outcome: word(OUTCOMES, balance.finalRate > rising.startRate + NOISE ? 'rise needed' : 'present rate is enough'),
  });
}

export const FINITE_BALANCE_RATE = entry({
  name: 'FINITE_BALANCE_RATE',
  help: {
    en: 'The final contribution rate, and the year it is reached, by the finite-balance method',
    ja: '有限均衡方式による最終保険料率と、その到達年度',
  },
  formula: 'P = (Σ(S − T) − F/f − (5/12)·P′·b + n·S(N)·(1 + α)/f) / (Σb − (5/12)·b)',
  search: ['有限均衡方式', '段階保険料', '積立度合', '保険料率'],
  example: {
    about: {
      en: 'The rate rises from 18.7% by 0.354 points a year. Amounts are in trillions of yen',
      ja: '保険料率を18.7%から毎年0.354%ずつ引き上げます。金額は兆円単位です',
    },
    formula: `=PENSION.FINITE_BALANCE_RATE(${SCHEME},18.7%,0.354%)`,
    result: [
      ['final rate', 0.192846],
      ['final year', 2026],
    ],
  },
  args: [...ladder, degree, oldMonths, language],
  run: (rate, years, fund, startRate, step, degree, monthsAtOldRate) => {
    const rising = { rate, years, fund, startRate, step, monthsAtOldRate };
    return balanceBlock(rising, finiteBalance(rising, degree));
  },
});

export const PERPETUAL_BALANCE_RATE = entry({
  name: 'PERPETUAL_BALANCE_RATE',
  help: {
    en: 'The final contribution rate that balances the scheme for ever',
    ja: '永久均衡方式による最終保険料率と、その到達年度',
  },
  formula: "as FINITE_BALANCE_RATE, with the last year's flows going on for ever in place of a closing fund",
  search: ['永久均衡方式', '平準保険料率'],
  example: {
    about: {
      en: 'The rate rises from 18.7% by 0.354 points a year, and flows grow by 1% a year after the last',
      ja: '保険料率を18.7%から毎年0.354%ずつ引き上げます。最終年度の後は、収支が毎年1%ずつ伸びるものとします',
    },
    formula: `=PENSION.PERPETUAL_BALANCE_RATE(${SCHEME},18.7%,0.354%,1%)`,
    result: [
      ['final rate', 0.195855],
      ['final year', 2027],
    ],
  },
  args: [
    ...ladder,
    optional(
      argument(
        'growth',
        '伸び率',
        read.rate,
        "Growth of all flows after the last year; that year's payroll growth by default",
        '最終年度後の収支の伸び率。既定は最終年度の総報酬額の伸び率',
      ),
    ),
    oldMonths,
    language,
  ],
  run: (rate, years, fund, startRate, step, growth, monthsAtOldRate) => {
    const rising = { rate, years, fund, startRate, step, monthsAtOldRate };
    return balanceBlock(rising, perpetualBalance(rising, growth));
  },
});

export const FINITE_BALANCE_ACCOUNT = entry({
  name: 'FINITE_BALANCE_ACCOUNT',
  help: {
    en: 'The year-by-year account behind FINITE_BALANCE_RATE',
    ja: '有限均衡方式の保険料率に基づく、年度ごとの収支と積立金',
  },
  formula: 'F(k) = F(k−1)(1 + α) + (contributions + T − S)(1 + α)^½',
  search: ['有限均衡方式', '収支見通し', '積立度合'],
  example: {
    about: {
      en: "The rate rises from 18.7% by 0.354 points a year, until the last year opens with a year's outgo",
      ja: '保険料率を18.7%から毎年0.354%ずつ引き上げます。最終年度の積立度合が1になります',
    },
    formula: `=PENSION.PICK(PENSION.FINITE_BALANCE_ACCOUNT(${SCHEME},18.7%,0.354%),"degree")`,
    result: [[1.03704], [1.02279], [1.01289], [1]],
  },
  args: [...ladder, degree, oldMonths, language],
  run: (rate, years, fund, startRate, step, degree, monthsAtOldRate) => {
    const rising = { rate, years, fund, startRate, step, monthsAtOldRate };
    return table(ACCOUNT_HEADERS, account(rising, finiteBalance(rising, degree)), ACCOUNT_COLUMNS);
  },
});
