import { argument, type Argument, optional } from '../../cells/argument';
import { yesNo } from '../../cells/keywords';
import { list } from '../../cells/list';
import { refusal, text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { adjustableProjection } from '../../cells/public-pension/projection';
import { block, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { benefitAdjustment, fixedRateAccount, solventAdjustment } from '../../core/public-pension/adjustment';
import { language } from '../arguments';
import { entry } from '../entry';
import { SCHEME } from '../samples';
import { ACCOUNT_COLUMNS, ACCOUNT_HEADERS, lasting } from './account';
import { degree, fundReturn, openingFund, projection } from './arguments';

const fixedRateScheme = [
  fundReturn,
  { ...projection, reader: adjustableProjection },
  openingFund,
  argument(
    'contributionRate',
    '保険料率',
    read.proportion,
    'The fixed rate, such as 18.3%',
    '固定する保険料率 (例: 18.3%)',
  ),
] as const;

const slide = optional(
  argument(
    'slide',
    'スライド調整率',
    list(read.numberWhere((cut) => cut >= 0 && cut < 0.2, text('adjustment.slide'))),
    "Each year's cut in the benefit level; the last goes on. When omitted, one factor applies from the first year",
    '各年度の給付水準の調整率。最後の値が続きます。省略すると、初年度から一律の率を掛けます',
  ),
);

const ADJUSTMENT_KEYS = new Vocabulary('benefit adjustment keys', {
  benefitFactor: ['給付水準'],
  finalYear: ['調整終了年度'],
  lastSlide: ['最終年度の調整率'],
  outcome: ['判定'],
});
const OUTCOMES = new Vocabulary('benefit adjustment outcomes', {
  'cut needed': ['調整が必要'],
  'no cut needed': ['調整は不要'],
});

export const BENEFIT_ADJUSTMENT = entry({
  name: 'BENEFIT_ADJUSTMENT',
  help: {
    en: 'The benefit level that balances a scheme at a fixed contribution rate: one factor, or a yearly slide',
    ja: '保険料率を固定して均衡させる給付水準。一律の率、またはマクロ経済スライドの終了年度を求めます',
  },
  formula: 'k such that F(N − 1) = n·S(N), with outgo S(t)·max(k, Π(1 − slide))',
  search: ['macroeconomic slide', 'マクロ経済スライド', '保険料水準固定方式', '給付水準調整', '財政検証'],
  example: {
    about: {
      en: "The level of benefits that leaves a year's outgo in hand, at a fixed 18.3%. Amounts are in trillions of yen",
      ja: '保険料率を18.3%に固定し、最終年度に支出1年分の積立金を残す給付水準。金額は兆円単位です',
    },
    formula: `=PENSION.PICK(PENSION.BENEFIT_ADJUSTMENT(${SCHEME},18.3%),"benefit factor")`,
    result: 0.974999,
  },
  args: [...fixedRateScheme, slide, degree, language],
  run: (rate, years, fund, contributionRate, slide, degree) => {
    const scheme = { rate, years, fund, contributionRate };
    const adjustment = benefitAdjustment(scheme, slide, degree);
    lasting(() => solventAdjustment(scheme, adjustment), 'adjustment.seeAccount');
    const { benefitFactor, finalYear = '', lastSlide = '' } = adjustment;
    const outcome = word(OUTCOMES, benefitFactor < 1 ? 'cut needed' : 'no cut needed');
    return block(ADJUSTMENT_KEYS, { benefitFactor, ...(slide && { finalYear, lastSlide }), outcome });
  },
});

export const FIXED_RATE_ACCOUNT = entry({
  name: 'FIXED_RATE_ACCOUNT',
  help: {
    en: "A public scheme's account year by year at a fixed contribution rate, with benefits as projected or as balanced",
    ja: '保険料率を固定した年度ごとの収支と積立金。給付は見通しのまま、または均衡する水準にします',
  },
  formula: 'F(k) = F(k−1)(1 + α) + (P·b + T − S)(1 + α)^½',
  search: ['マクロ経済スライド', '保険料水準固定方式', '収支見通し', '積立度合', '財政検証'],
  example: {
    about: {
      en: 'The fund at a fixed 18.3%, with benefits as projected. Amounts are in trillions of yen',
      ja: '保険料率を18.3%に固定し、給付を調整しない場合の積立金。金額は兆円単位です',
    },
    formula: `=PENSION.PICK(PENSION.FIXED_RATE_ACCOUNT(${SCHEME},18.3%),"closing fund")`,
    result: [[54.899], [53.325], [51.263], [48.699]],
  },
  args: [
    ...fixedRateScheme,
    optional(
      argument(
        'balanced',
        '均衡させる',
        yesNo,
        'TRUE adjusts benefits as BENEFIT_ADJUSTMENT does; FALSE by default',
        'TRUE で BENEFIT_ADJUSTMENT と同じ給付水準にします。既定は FALSE',
      ),
      false,
    ),
    slide,
    { ...degree, fallback: undefined } as Argument<number | undefined>,
    language,
  ],
  run: (rate, years, fund, contributionRate, balanced, slide, degree) => {
    const scheme = { rate, years, fund, contributionRate };
    if (balanced)
      return table(ACCOUNT_HEADERS, fixedRateAccount(scheme, benefitAdjustment(scheme, slide, degree).factors));
    if ((slide ?? degree) !== undefined) throw refusal('adjustment.notBalanced');
    return table(ACCOUNT_HEADERS, fixedRateAccount(scheme), ACCOUNT_COLUMNS);
  },
});
