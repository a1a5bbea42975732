import { months } from '../../cells/accounting/keys';
import { argument, type Argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { block } from '../../cells/result';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { reconcile, revaluationBand, rollForward, twoPoint } from '../../core/accounting/approximations';
import { language } from '../arguments';
import { entry } from '../entry';
import { inMillions } from '../samples';
import { properShare, singleDiscountRate } from './arguments';

const RECONCILIATION_KEYS = new Vocabulary('reconciliation keys', {
  opening: ['期首の退職給付債務'],
  serviceCost: ['勤務費用'],
  interestCost: ['利息費用'],
  benefitsPaid: ['退職給付の支払額'],
  pastServiceCost: ['過去勤務費用', '過去勤務費用の発生額'],
  actuarialLoss: ['数理計算上の差異', '数理計算上の差異の発生額'],
  experienceLoss: ['実績による差異'],
  assumptionLoss: ['基礎率の変更による差異', '計算基礎の変更による差異'],
  closing: ['期末の退職給付債務'],
});

export const OBLIGATION_RECONCILIATION = entry({
  name: 'OBLIGATION_RECONCILIATION',
  help: {
    en: 'From the opening to the closing obligation, with the actuarial loss as the balance',
    ja: '退職給付債務の期首残高と期末残高の調整表。差額が数理計算上の差異です',
  },
  formula: 'closing = opening + service cost + interest cost − benefits paid + past service cost + actuarial loss',
  search: ['roll-forward', 'remeasurement', '調整表', '数理計算上の差異', '注記'],
  example: {
    about: inMillions(
      'An obligation that was expected to close at 1,040 closes at 1,075',
      '期末の退職給付債務が、予測の1,040に対して1,075になった場合',
    ),
    formula: '=PENSION.PICK(PENSION.OBLIGATION_RECONCILIATION(1000,80,20,60,1075),"actuarial loss")',
    result: 35,
  },
  args: [
    argument('opening', '期首の退職給付債務', read.number, 'The opening obligation', '期首の退職給付債務の額'),
    argument('serviceCost', '勤務費用', read.number, "The year's service cost", '当期の勤務費用'),
    argument('interestCost', '利息費用', read.number, "The year's interest cost", '当期の利息費用'),
    argument(
      'benefitsPaid',
      '支払額',
      read.nonNegative,
      'Benefits paid, as a positive amount',
      '退職給付の支払額 (正の値)',
    ),
    argument('closing', '期末の退職給付債務', read.number, 'The closing obligation', '期末の退職給付債務の額'),
    optional(
      argument(
        'pastServiceCost',
        '過去勤務費用',
        read.number,
        'The cost of plan changes; 0 by default',
        '当期に発生した過去勤務費用。既定は0',
      ),
      0,
    ),
    optional(
      argument(
        'closingOnOldBasis',
        '期首の計算基礎による期末の債務',
        read.number,
        'The closing obligation on the opening assumptions, to split the loss',
        '計算基礎を変更しない場合の期末の債務。差異を実績と計算基礎の変更に分けます',
      ),
    ),
    language,
  ],
  run: (opening, serviceCost, interestCost, benefitsPaid, closing, pastServiceCost, closingOnOldBasis) =>
    block(
      RECONCILIATION_KEYS,
      reconcile({ opening, serviceCost, interestCost, benefitsPaid, closing, pastServiceCost, closingOnOldBasis }),
    ),
});

const knownRate = (n: number): Argument<number> =>
  argument(`rate${n}`, `割引率${n}`, read.rate, `The rate of valuation ${n}`, `${n}つ目の計算の割引率`);
const knownValue = (n: number): Argument<number> =>
  argument(`value${n}`, `債務${n}`, read.number, `The value at rate${n}`, `割引率${n}での債務の額`);

export const TWO_POINT = entry({
  name: 'TWO_POINT',
  help: {
    en: 'An obligation at another rate, from its values at two rates',
    ja: '2つの割引率での計算結果から、別の割引率での債務を求めます (二点補正)',
  },
  formula: 'V(i) = V₁((1 + i₁)/(1 + i))^D,  D = ln(V₁/V₂) / ln((1 + i₂)/(1 + i₁))',
  search: ['interpolation', '二点補正', '対数補間', '線形補間'],
  example: {
    about: {
      en: 'The obligation at 1%, from 10,000 at 0.2% and 9,700 at 0.5%',
      ja: '割引率0.2%で10,000、0.5%で9,700の債務を、1%に補正します',
    },
    formula: '=PENSION.TWO_POINT(1%,0.2%,10000,0.5%,9700)',
    result: 9221.72,
  },
  args: [
    singleDiscountRate,
    knownRate(1),
    knownValue(1),
    knownRate(2),
    knownValue(2),
    optional(
      argument(
        'method',
        '方法',
        keyword('two-point method', { log: ['対数', '対数補間'], linear: ['線形', '線形補間'] }),
        'log (default) or linear',
        '対数 (既定) または線形',
      ),
      'log',
    ),
  ],
  run: (rate, rate1, value1, rate2, value2, method) =>
    twoPoint(rate, { rate: rate1, value: value1 }, { rate: rate2, value: value2 }, method),
});

const BAND_KEYS = new Vocabulary('revaluation band keys', { lowest: ['下限'], highest: ['上限'] });

export const REVALUATION_BAND = entry({
  name: 'REVALUATION_BAND',
  help: {
    en: 'The discount rates between which the 10% rule needs no revaluation',
    ja: '重要性基準 (10%ルール) で割引率を見直さなくてよい範囲',
  },
  formula: '(1 + i)/1.1^(1/D) − 1  to  (1 + i)/0.9^(1/D) − 1',
  search: ['materiality', '10% rule', '重要性基準', '10%ルール'],
  example: {
    about: {
      en: "Last year's rate was 2%, and the duration is 10 years",
      ja: '前期末の割引率が2%、デュレーションが10年の場合',
    },
    formula: '=PENSION.REVALUATION_BAND(2%,10)',
    result: [
      ['lowest', 0.0103245],
      ['highest', 0.0308036],
    ],
  },
  args: [
    singleDiscountRate,
    argument(
      'duration',
      'デュレーション',
      read.positive,
      "The obligation's duration, in years",
      '退職給付債務のデュレーション (年)',
    ),
    optional(
      argument(
        'band',
        '変動率',
        properShare,
        'The change in the obligation that matters; 10% by default',
        '重要とみなす債務の変動率。既定は10%',
      ),
      0.1,
    ),
    language,
  ],
  run: (rate, duration, band) => block(BAND_KEYS, revaluationBand(rate, duration, band)),
});

export const ROLL_FORWARD = entry({
  name: 'ROLL_FORWARD',
  help: {
    en: 'The obligation at the year end, from a valuation at an earlier data date',
    ja: 'データ等の基準日の退職給付債務を、期末の額に調整します',
  },
  formula: 'D(1 + i·n/12) + SC(n/12)/(1 + i(12 − n)/12) − benefits paid',
  search: ['data date', 'データ基準日', '調整期間', '転がし計算', '退職給付会計'],
  example: {
    about: inMillions(
      'From data at 31 December to a year end of 31 March',
      '12月末のデータによる債務を、3月末に調整します',
    ),
    formula: '=PENSION.ROLL_FORWARD(2%,10000,600,3,120)',
    result: 10077.783,
  },
  args: [
    singleDiscountRate,
    argument('obligation', '退職給付債務', read.nonNegative, 'The obligation at the data date', '基準日の退職給付債務'),
    argument(
      'serviceCost',
      '勤務費用',
      read.number,
      "For the year from the data date, valued at that year's end",
      '基準日から1年間の勤務費用 (1年後の時点の額)',
    ),
    argument(
      'months',
      '月数',
      months,
      'From the data date to the year end: 0 to 12',
      '基準日から期末までの月数 (0から12)',
    ),
    optional(
      argument(
        'benefitsPaid',
        '支払額',
        read.nonNegative,
        'Benefits paid in those months; 0 by default',
        'その間の給付支払額。既定は0',
      ),
      0,
    ),
  ],
  run: (rate, obligation, serviceCost, months, benefitsPaid) =>
    rollForward(rate, { obligation, serviceCost, benefitsPaid }, months),
});
