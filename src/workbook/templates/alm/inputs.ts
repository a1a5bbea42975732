import {
  discontinuancePayment,
  policy,
  SCENARIO_KEYS,
  surplusPolicy,
  yearlyAllowance,
} from '../../../cells/funding/scenario';
import { VALUE_HEADERS } from '../../../cells/funding/values';
import { CURVE_HEADERS } from '../../../cells/interest/curve';
import {
  ASSET_HEADERS,
  BOND_HEADERS,
  contributionBasis,
  MARKET_KEYS,
  PAYMENT_HEADERS,
  profile,
} from '../../../cells/risk/market-words';
import { presentValue } from '../../../core/interest/cash-flows';
import { span } from '../../../core/numeric';
import { round } from '../../../core/rounding';
import { parseArea } from '../../address';
import { FORMATS } from '../../looks';
import { type Line, repeat, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';

const { amount, percent, plain } = FORMATS;

export const ALM_YEARS = 20;
/** Rows kept for the payments, one for each year until the last pensioner's death. */
const PAYMENT_ROWS = 120;
export const ALM_RATE = 0.02;

/** Made-up payments for past service, at the middle of each year. */
const PAYMENTS = span(0, 69).map((year) => ({
  time: year + 0.5,
  amount: round(440_000_000 * Math.exp(-((year / 26) ** 2)), -3),
}));

function holdingNames(w: Wording): string[] {
  return [
    w.say('domestic equity', '国内株式'),
    w.say('foreign equity', '外国株式'),
    w.say('foreign bonds', '外国債券'),
    w.say('cash', '短期資産'),
    w.say('domestic bonds', '国内債券'),
  ];
}

/** The names on the market's sheet, in the order that weights are given in: the assets, then the bonds. */
export const HOLDINGS = [
  'INDEX(Asset_names,1,1)',
  'INDEX(Asset_names,2,1)',
  'INDEX(Asset_names,3,1)',
  'INDEX(Bond_names,1,1)',
  'INDEX(Bond_names,2,1)',
];

export function policyLines(w: Wording): Line[] {
  return [
    w.choice(w.word(SCENARIO_KEYS, 'amortization'), policy, 'payroll'),
    w.key(SCENARIO_KEYS, 'amortizationYears', 10),
    w.choice(w.word(SCENARIO_KEYS, 'surplus'), surplusPolicy, 'keep'),
    w.key(SCENARIO_KEYS, 'recalculationYears', 5),
    w.choice(w.word(SCENARIO_KEYS, 'goingConcernTest'), yearlyAllowance, 'reserve'),
    w.key(SCENARIO_KEYS, 'minimumFundingMultiple', 1, '0.00'),
    w.choice(w.word(SCENARIO_KEYS, 'discontinuancePayment'), discontinuancePayment, 'least with waiver'),
    w.key(SCENARIO_KEYS, 'smoothingYears', '-'),
    w.key(SCENARIO_KEYS, 'contributionCap', '-', percent),
    w.key(SCENARIO_KEYS, 'expenseRate', 0.002, percent),
  ];
}

export function marketSheet(w: Wording): SheetPlan {
  const title = w.say('Market', '市場');
  const sheet = new SheetBuilder(title, [22, 18, ...repeat(16, 5)]).title(
    title,
    w.inputNote,
    w.say(
      'Bonds earn what the simulated curve gives them, and the reserve is revalued on it by the payments at the foot.',
      '割引債の収益率は、生成した金利で決まります。責任準備金は、末尾の給付額を使ってその金利で再評価します。',
    ),
  );
  const [home, abroad, foreignBonds, cash, bonds] = holdingNames(w);
  sheet.figures('A5', [
    w.key(MARKET_KEYS, 'meanReversion', 0.1, '0.00'),
    w.key(MARKET_KEYS, 'rateVolatility', 0.004, percent),
    w.key(MARKET_KEYS, 'priceOfRisk', 0.1, '0.00'),
    w.choice(w.word(MARKET_KEYS, 'paymentProfile'), profile, 'constant'),
    w.choice(w.word(MARKET_KEYS, 'contributionBasis'), contributionBasis, 'valuation rate'),
  ]);
  sheet.inputTable(
    'A11',
    [
      [...w.words(ASSET_HEADERS, ['asset', 'return', 'volatility', 'rateCorrelation']), home, abroad, foreignBonds],
      [home, 0.055, 0.18, 0.15, 1, 0.65, 0.25],
      [abroad, 0.065, 0.2, 0.1, 0.65, 1, 0.5],
      [foreignBonds, 0.03, 0.09, -0.1, 0.25, 0.5, 1],
    ],
    ['General', percent, percent, ...repeat('0.00', 4)],
  );
  sheet.inputTable(
    'A16',
    [w.words(BOND_HEADERS, ['zeroCouponBond', 'term', 'spread']), [cash, 1, 0], [bonds, 15, 0.001]],
    ['General', plain, percent],
  );
  sheet.inputTable(
    'A20',
    [w.words(CURVE_HEADERS), [1, 0.01], [5, 0.014], [10, 0.018], [20, 0.022], [30, 0.024]],
    [plain, percent],
    'Alm_curve',
  );
  sheet.names.push(
    { name: 'Asset_names', area: parseArea('A12:A14') },
    { name: 'Bond_names', area: parseArea('A17:A18') },
    { name: 'Bond_term', area: parseArea('B18') },
  );
  sheet.inputTable(
    'A27',
    [w.words(PAYMENT_HEADERS), ...PAYMENTS.map((payment) => [payment.time, payment.amount])],
    ['0.0', amount],
  );
  const last = 27 + PAYMENT_ROWS;
  sheet.names.push(
    { name: 'Alm_market', area: parseArea(`A5:G${last}`) },
    { name: 'Payment_times', area: parseArea(`A28:A${last}`) },
    { name: 'Payment_amounts', area: parseArea(`B28:B${last}`) },
  );
  return sheet;
}

/** A made-up plan that grows by 1% a year, and has neither gain nor loss when it earns the valuation rate. */
export function valuesSheet(w: Wording): SheetPlan {
  const title = w.say('Future values', '将来の現価');
  const accrued = presentValue(ALM_RATE, PAYMENTS);
  const cost = 380_000_000;
  const benefits = cost + (accrued * (ALM_RATE - 0.01)) / (1 + ALM_RATE);
  const rows = span(0, ALM_YEARS).map((year) => [
    year,
    ...[0.35 * accrued, 0.65 * accrued, 5_000_000_000, cost, benefits].map((first) => round(first * 1.01 ** year, 0)),
  ]);
  const sheet = new SheetBuilder(title, [10, ...repeat(22, 19)]).title(
    title,
    w.inputNote,
    w.say(
      `For your own plan, clear this table and enter PROJECT_VALUATION for ${ALM_YEARS} years in A5. Other funding methods need its other columns.`,
      `実際の制度では、この表を消して A5 に${ALM_YEARS}年分の PROJECT_VALUATION を入力します。他の財政方式には、その残りの列が必要です。`,
    ),
  );
  const headers = w.words(VALUE_HEADERS, [
    'year',
    'pvPensioners',
    'pvPastService',
    'payroll',
    'unitCreditCost',
    'benefits',
  ]);
  sheet.inputTable('A5', [headers, ...rows], [plain, ...repeat(amount, 5)]);
  sheet.names.push({ name: 'Alm_values', area: parseArea(`A5:X${6 + ALM_YEARS}`) });
  return sheet;
}
