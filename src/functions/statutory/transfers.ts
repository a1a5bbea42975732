import { argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { block, table } from '../../cells/result';
import { memberAmounts } from '../../cells/statutory/tables';
import { Vocabulary } from '../../cells/vocabulary';
import { dcTransfer, exitContribution, fundTransfer } from '../../core/statutory/transfers';
import { language } from '../arguments';
import { entry } from '../entry';
import { fund } from '../funding/arguments';
import { inMillions } from '../samples';
import { marketValue, minimum } from './arguments';

const TRANSFER_HEADERS = new Vocabulary('DC transfer headers', {
  id: ['ID'],
  before: ['変更前'],
  after: ['変更後'],
  transfer: ['移換相当額'],
});

export const DC_TRANSFER = entry({
  name: 'DC_TRANSFER',
  help: {
    en: "What goes to each member's DC account when their DB benefit is cut",
    ja: '給付の減額に伴い確定拠出年金へ移換する、個人別の移換相当額',
  },
  formula: 'minimum funding before − minimum funding after,  Order art. 54-2',
  search: ['DC移行', '移換相当額', '確定拠出年金'],
  example: {
    about: { en: "30% of two members' benefits move to DC", ja: '2人の給付の30%を確定拠出年金に移行する場合' },
    formula:
      '=PENSION.PICK(PENSION.DC_TRANSFER({"id","minimum funding";1001,3100000;1002,15200000},{"id","minimum funding";1001,2170000;1002,10640000}),"transfer")',
    result: [[930000], [4560000]],
  },
  args: [
    argument(
      'amountsBefore',
      '変更前',
      memberAmounts,
      'MINIMUM_FUNDING_BY_MEMBER without the cut',
      '減額前の MINIMUM_FUNDING_BY_MEMBER の結果',
    ),
    argument(
      'amountsAfter',
      '変更後',
      memberAmounts,
      'The same with the cut, for the same ids',
      '同じIDについての、減額後の結果',
    ),
    language,
  ],
  run: (before, after) => table(TRANSFER_HEADERS, dcTransfer(before, after)),
});

const FUND_TRANSFER_KEYS = new Vocabulary('fund transfer keys', {
  assets: ['移換する積立金'],
  dueAtOnce: ['一括拠出額'],
});

export const FUND_TRANSFER = entry({
  name: 'FUND_TRANSFER',
  help: {
    en: 'The fund that goes with part of a plan, and what the employer must add at once for a transfer to DC',
    ja: '分割や移換で按分する積立金と、確定拠出年金への移換に必要な一括拠出額',
  },
  formula: 'assets = fund × part / whole;  due at once = max(0, transfer − assets),  arts. 87-2 and 96-2',
  search: ['一括拠出', '分割', '権利義務移転', 'DC移行'],
  example: {
    about: inMillions(
      '300 of a minimum funding amount of 1,000 moves to DC, and the fund is 900',
      '積立金900の制度で、最低積立基準額1,000のうち300を確定拠出年金に移換します',
    ),
    formula: '=PENSION.FUND_TRANSFER(900,1000,300,300)',
    result: [
      ['assets', 270],
      ['due at once', 30],
    ],
  },
  args: [
    { ...fund, reader: read.nonNegative },
    argument(
      'whole',
      '全体の額',
      read.positive,
      "The whole plan's value of benefits, liability or minimum funding amount",
      '制度全体の給付現価、数理債務または最低積立基準額',
    ),
    argument(
      'part',
      '移換部分の額',
      read.nonNegative,
      'The same for the part that leaves',
      '移換する部分についての同じ額',
    ),
    optional(
      argument(
        'transfer',
        '移換相当額',
        read.nonNegative,
        'The total of DC_TRANSFER',
        'DC_TRANSFER の移換相当額の合計',
      ),
    ),
    optional(
      argument(
        'pensioners',
        '受給権者の額',
        read.nonNegative,
        'To provide for former members first: their share of the whole',
        '受給権者等を優先する場合の、全体の額のうち受給権者等の分',
      ),
    ),
    optional(
      argument(
        'pensionersPart',
        '移換する受給権者の額',
        read.nonNegative,
        'Their share of the part that leaves; 0 by default',
        '移換部分の額のうち受給権者等の分。既定は0',
      ),
    ),
    language,
  ],
  run: (fund, whole, part, transfer, pensioners, pensionersPart) =>
    block(FUND_TRANSFER_KEYS, fundTransfer({ fund, whole, part, transfer, pensioners, pensionersPart })),
});

const EXIT_KEYS = new Vocabulary('exit contribution keys', {
  special: ['特別掛金収入現価 (1号)'],
  withDeficits: ['不足金等を加算 (2号)'],
  minimumShortfall: ['非継続基準の不足額 (3号)'],
  largerWithSpecial: ['1号と3号の大きい額'],
  largerWithDeficits: ['2号と3号の大きい額'],
});

export const EXIT_CONTRIBUTION = entry({
  name: 'EXIT_CONTRIBUTION',
  help: {
    en: 'The sum due at once from an employer that leaves the plan, by each method',
    ja: '実施事業所の減少に伴う一括拠出額を、方法ごとに返します',
  },
  formula: 'special;  special + share × deficits;  share × (minimumFunding − marketValue);  or the larger,  art. 88-2',
  search: ['withdrawal liability', '一括拠出', '一括徴収', '事業所の減少', '任意脱退'],
  example: {
    about: inMillions(
      'An employer with a 10% share leaves a plan with a fund of 900, a reserve of 950 and a minimum funding amount of 1,200',
      '積立金900、責任準備金950、最低積立基準額1,200の制度から、負担割合10%の事業所が脱退します',
    ),
    formula: '=PENSION.EXIT_CONTRIBUTION(20,10%,900,950,1200)',
    result: [
      ['special', 20],
      ['with deficits', 25],
      ['minimum shortfall', 30],
      ['larger with special', 30],
      ['larger with deficits', 30],
    ],
  },
  args: [
    argument(
      'special',
      '特別掛金収入現価',
      read.nonNegative,
      'The value of the special contributions that this employer would have paid',
      '減少する事業所の特別掛金収入現価',
    ),
    argument(
      'share',
      '割合',
      read.proportion,
      "Its share of the plan's shortfalls",
      '制度全体の不足額のうち、その事業所が負担する割合',
    ),
    marketValue,
    argument('reserve', '責任準備金', read.number, "The whole plan's statutory reserve", '制度全体の責任準備金'),
    minimum,
    optional({
      ...fund,
      help: {
        en: 'The fund as valued for contributions; market value by default',
        ja: '掛金の計算に用いる評価による積立金。既定は時価',
      },
    }),
    optional(
      argument(
        'other',
        'その他の加算額',
        read.nonNegative,
        'Its part of any other rise in contributions; 0 by default',
        'その他の要因による掛金の増加のうち、その事業所の負担額。既定は0',
      ),
    ),
    language,
  ],
  run: (special, share, marketValue, reserve, minimumFunding, fund, other) =>
    block(EXIT_KEYS, exitContribution({ special, share, marketValue, reserve, minimumFunding, fund, other })),
});
