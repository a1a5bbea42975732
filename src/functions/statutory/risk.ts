import { argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { assets } from '../../cells/statutory/rules';
import {
  riskAmount,
  riskContributionLimit,
  type RiskPosition,
  riskSharingFactor,
  statutoryReserve,
} from '../../core/statutory/risk';
import { entry } from '../entry';
import { fund } from '../funding/arguments';
import { inMillions } from '../samples';
import { rules } from './arguments';

export const RISK_AMOUNT = entry({
  name: 'RISK_AMOUNT',
  help: {
    en: 'The risk amount by the standard method, from the assets by class',
    ja: '標準算定方法による財政悪化リスク相当額',
  },
  formula: 'R = Σ assets × coefficient, grossed up for other assets',
  search: ['財政悪化リスク相当額', '標準算定方法'],
  example: {
    about: inMillions(
      'Domestic bonds count at 5% and domestic equity at 50%, and other assets at their mean',
      'リスク係数は国内債券が5%、国内株式が50%で、その他の資産はその加重平均です',
    ),
    formula: '=PENSION.RISK_AMOUNT({"domestic bonds",600;"domestic equity",300;"other assets",90})',
    result: 198,
  },
  args: [
    argument(
      'assets',
      '資産',
      assets,
      'A block of amounts: domestic bonds, domestic equity, foreign bonds, …',
      '資産区分ごとの金額のブロック: 国内債券、国内株式、外国債券など',
    ),
    rules,
    optional(
      argument(
        'rateFallLoss',
        '利率低下の損失',
        read.nonNegative,
        'For a risk-sharing plan, the loss from a fall of one point in the rate',
        'リスク分担型の場合、予定利率が1ポイント低下したときの損失額',
      ),
    ),
  ],
  run: riskAmount,
});

const position = [
  argument('pvBenefits', '給付現価', read.positive, 'B, the present value of benefits', '通常予測給付額の現価 B'),
  argument(
    'pvContributions',
    '掛金収入現価',
    read.number,
    'P, the present value of all contributions',
    '掛金収入現価 P (特別掛金なども含む)',
  ),
  fund,
  argument('riskAmount', 'リスク相当額', read.nonNegative, 'R, the risk amount', '財政悪化リスク相当額 R'),
] as const;

const ofPosition =
  (rule: (position: RiskPosition) => number) =>
  (pvBenefits: number, pvContributions: number, fund: number, riskAmount: number): number =>
    rule({ pvBenefits, pvContributions, fund, riskAmount });

export const RISK_CONTRIBUTION_LIMIT = entry({
  name: 'RISK_CONTRIBUTION_LIMIT',
  help: { en: 'The most that risk-responsive contributions may fund', ja: 'リスク対応額の上限' },
  formula: 'max(0, R − max(0, F + P − B)),  art. 46-2',
  search: ['リスク対応掛金'],
  example: {
    about: inMillions(
      'B is 1,000, P is 300, F is 750 and R is 200',
      '給付現価1,000、掛金収入現価300、積立金750、財政悪化リスク相当額200の場合',
    ),
    formula: '=PENSION.RISK_CONTRIBUTION_LIMIT(1000,300,750,200)',
    result: 150,
  },
  args: [
    position[0],
    {
      ...position[1],
      help: {
        en: 'P, the present value of normal and special contributions only',
        ja: '掛金収入現価 P (標準掛金と特別掛金のみ)',
      },
    },
    position[2],
    position[3],
  ],
  run: ofPosition(riskContributionLimit),
});

export const STATUTORY_RESERVE = entry({
  name: 'STATUTORY_RESERVE',
  help: {
    en: "The reserve as the DB rules define it, which is not FUNDING's textbook reserve",
    ja: '法令上の責任準備金。FUNDING の責任準備金 (数理債務) とは別のものです',
  },
  formula: 'F, held between B − P and B − P + R,  art. 53',
  search: ['責任準備金', '財政均衡'],
  example: {
    about: inMillions(
      'B is 1,000, P is 300, F is 750 and R is 200',
      '給付現価1,000、掛金収入現価300、積立金750、財政悪化リスク相当額200の場合',
    ),
    formula: '=PENSION.STATUTORY_RESERVE(1000,300,750,200)',
    result: 750,
  },
  args: position,
  run: ofPosition(statutoryReserve),
});

export const RISK_SHARING_FACTOR = entry({
  name: 'RISK_SHARING_FACTOR',
  help: { en: 'The factor on benefits in a risk-sharing plan', ja: 'リスク分担型企業年金の調整率' },
  formula: '1 while B ≤ F + P ≤ B + R; otherwise (F + P)/B or (F + P − R)/B,  art. 25-2',
  search: ['リスク分担型', '調整率'],
  example: {
    about: inMillions(
      'B is 1,000, P is 300, F is 650 and R is 200',
      '給付現価1,000、掛金収入現価300、積立金650、財政悪化リスク相当額200の場合',
    ),
    formula: '=PENSION.RISK_SHARING_FACTOR(1000,300,650,200)',
    result: 0.95,
  },
  args: position,
  run: ofPosition(riskSharingFactor),
});
