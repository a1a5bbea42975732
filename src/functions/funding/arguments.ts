import { argument, optional } from '../../cells/argument';
import { accounts as accountsBlock } from '../../cells/funding/accounts';
import { instalmentTiming } from '../../cells/funding/scenario';
import { fundingMethod, planValues } from '../../cells/funding/values';
import * as read from '../../cells/numbers';
import { Vocabulary } from '../../cells/vocabulary';

/** Arguments and labels that the functions on funding share. */

export const method = argument(
  'method',
  '財政方式',
  fundingMethod,
  'entry age, unit credit, attained age, closed aggregate, open aggregate, open fund, …',
  '加入年齢方式、単位積立方式、到達年齢方式、総合保険料方式、開放基金方式など',
);
export const values = argument(
  'values',
  '現価',
  planValues,
  'A block of present values, from VALUATION or typed by hand',
  '現価のブロック (VALUATION の結果または手入力)',
);
export const normalRate = argument(
  'normalRate',
  '標準掛金率',
  read.number,
  'The normal contribution rate',
  '標準掛金率',
);
export const fund = argument('fund', '積立金', read.number, 'The fund', '積立金 (年金資産) の額');
export const optionalFund = optional({
  ...fund,
  help: { en: 'The fund; by default the one in the values, or 0', ja: '積立金。既定は現価のブロックの値、なければ0' },
});
export const liability = argument(
  'liability',
  '債務',
  read.number,
  'The liability to pay off',
  '償却する過去勤務債務の額',
);
export const timing = optional(
  argument(
    'timing',
    '支払時期',
    instalmentTiming,
    'When in its period a payment falls: advance (default), middle or arrears',
    '期初払 (既定)、期央払、期末払',
  ),
  'advance',
);
export const accounts = argument(
  'accounts',
  '収支',
  accountsBlock,
  "A block of the year's fund, contributions and benefits",
  '積立金、掛金、給付額のブロック',
);
export const projectionYears = argument('years', '年数', read.integer(1, 200), 'Years to project', '予測する年数');
export const rateDecimals = optional(
  argument(
    'decimals',
    '桁数',
    read.decimals,
    'Decimal places to round the normal rate to before it is used',
    '標準掛金率を使う前に四捨五入する桁数。省略すると丸めません',
  ),
);

export const PERIOD_HEADERS = new Vocabulary('amortization headers', {
  period: ['期'],
  opening: ['期初残高'],
  added: ['発生額'],
  payment: ['償却額'],
  interest: ['利息'],
  closing: ['期末残高'],
  least: ['下限額'],
  most: ['上限額'],
});
export const SCHEDULE_COLUMNS = ['period', 'opening', 'payment', 'interest', 'closing'] as const;

export const MOVEMENT_KEYS = new Vocabulary('gain and loss keys', {
  openingUnfunded: ['期初未積立債務'],
  interestOnUnfunded: ['未積立債務の利息'],
  specialContributions: ['特別掛金'],
  interestOnSpecial: ['特別掛金の利息'],
  interestGain: ['利差損益'],
  reserveGain: ['責任準備金変動損益'],
  exitGain: ['脱退差損益'],
  payGain: ['昇給差損益'],
  entrantGain: ['新規加入者差損益'],
  mortalityGain: ['死差損益'],
  contributionGain: ['掛金差損益'],
  total: ['合計'],
  closingUnfunded: ['期末未積立債務'],
});
