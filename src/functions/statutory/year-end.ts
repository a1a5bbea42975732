import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { block, word } from '../../cells/result';
import { dbRulesResult } from '../../cells/statutory/rules';
import { Vocabulary } from '../../cells/vocabulary';
import { InputError } from '../../core/errors';
import { assumptionLimits } from '../../core/statutory/assumptions';
import { DB_RULES as DEFAULTS } from '../../core/statutory/rules';
import { simplifiedAmount, smoothedAssets, surplusAccount, unrecognizedRise } from '../../core/statutory/year-end';
import { language, singleRate } from '../arguments';
import { entry } from '../entry';
import { basis } from '../plan/arguments';
import { tableShowing } from '../results';
import { inMillions } from '../samples';
import { floorRate, marketValue, rules } from './arguments';

export const DB_RULES = entry({
  name: 'DB_RULES',
  help: {
    en: 'The thresholds of the DB funding rules, as a block to copy and override',
    ja: '確定給付企業年金の財政運営基準の基準値。コピーして上書きに使えます',
  },
  formula: '確定給付企業年金法施行規則',
  search: ['thresholds', 'ordinance', '施行規則', '基準値'],
  example: {
    about: { en: 'The longest term of special contributions', ja: '特別掛金の償却期間の上限' },
    formula: '=PENSION.PICK(PENSION.DB_RULES(),"longest term")',
    result: 20,
  },
  args: [language],
  run: () => dbRulesResult(DEFAULTS),
});

export const SMOOTHED_ASSETS = entry({
  name: 'SMOOTHED_ASSETS',
  help: { en: 'The fund with short-term movements of the market smoothed', ja: '積立金の数理的評価額' },
  formula: 'market value − Σ excess(k) × (n − 1 − k)/n, within the corridor,  art. 48',
  search: ['actuarial value of assets', '数理的評価', '数理上資産額', '資産評価調整額'],
  example: {
    about: inMillions(
      "Most of the latest year's loss of 200 is still deferred",
      '直近の年度の損失200の大部分が、まだ繰り延べられています',
    ),
    formula: '=PENSION.SMOOTHED_ASSETS(1000,{-200,50,100,0})',
    result: 1090,
  },
  args: [
    marketValue,
    argument(
      'excessReturns',
      '超過収益',
      list(read.number, { trim: true }),
      "Each year's investment income less that expected, the latest year first",
      '各年度の運用収益から基準収益を引いた額。直近の年度から順に',
    ),
    optional(
      argument(
        'years',
        '平滑化期間',
        read.integer(1, 100),
        'The years that each is spread over; 5 by default',
        '平滑化する年数。既定は5',
      ),
      5,
    ),
    optional(
      argument(
        'corridor',
        '許容乖離率',
        read.proportion,
        'How far from market value it may be; 15% by default',
        '時価からの乖離の上限。既定は15%',
      ),
      0.15,
    ),
  ],
  run: smoothedAssets,
});

const SURPLUS_KEYS = new Vocabulary('surplus account keys', {
  added: ['別途積立金積増額'],
  drawn: ['別途積立金取崩額'],
  surplusReserve: ['別途積立金'],
  deficitCarried: ['繰越不足金'],
});

export const SURPLUS_ACCOUNT = entry({
  name: 'SURPLUS_ACCOUNT',
  help: {
    en: "Where the year's surplus or deficit goes: the surplus reserve, or the deficit carried forward",
    ja: '当年度の剰余金・不足金の処分。別途積立金と繰越不足金を返します',
  },
  formula: 'surplus reserve − deficit carried = the same a year ago + result,  art. 112',
  search: ['別途積立金', '繰越不足金', '基本金', '剰余金'],
  example: {
    about: inMillions('A deficit of 100, with a surplus reserve of 30', '当年度不足金が100、別途積立金が30の場合'),
    formula: '=PENSION.SURPLUS_ACCOUNT(-100,30)',
    result: [
      ['added', 0],
      ['drawn', 30],
      ['surplus reserve', 0],
      ['deficit carried', 70],
    ],
  },
  args: [
    argument(
      'result',
      '当年度剰余金',
      read.number,
      "The year's surplus; below 0 for a deficit",
      '当年度の剰余金。不足金は負の値',
    ),
    optional(
      argument(
        'surplusReserve',
        '別途積立金',
        read.nonNegative,
        'The surplus reserve brought forward; 0 by default',
        '前年度末の別途積立金。既定は0',
      ),
      0,
    ),
    optional(
      argument(
        'deficitCarried',
        '繰越不足金',
        read.nonNegative,
        'The deficit brought forward; 0 by default',
        '前年度末の繰越不足金。既定は0',
      ),
      0,
    ),
    language,
  ],
  run: (result, reserve, deficit) => block(SURPLUS_KEYS, surplusAccount(result, reserve, deficit)),
});

export const UNRECOGNIZED_RISE = entry({
  name: 'UNRECOGNIZED_RISE',
  help: {
    en: 'The part of a rise in benefits that the minimum funding amount may still leave out',
    ja: '給付改善のうち、最低保全給付から控除できる未認識額',
  },
  formula: 'rise × max(0, 5 − whole years)/5,  art. 54(2)',
  search: ['phasing in', '未認識額', '給付改善', '給付増額'],
  example: {
    about: {
      en: 'Two whole years after a rise of 100, three fifths may still be left out',
      ja: '100の給付改善から満2年が経過すると、5分の3を控除できます',
    },
    formula: '=PENSION.UNRECOGNIZED_RISE(100,2.9)',
    result: 60,
  },
  args: [
    argument(
      'rise',
      '増加額',
      read.nonNegative,
      'The rise in the protected benefit, or in its value',
      '給付改善による最低保全給付 (またはその現価) の増加額',
    ),
    argument(
      'years',
      '経過年数',
      read.years,
      'Years from when the rise took effect to the year end',
      '規約の施行日から年度末までの年数',
    ),
    rules,
  ],
  run: unrecognizedRise,
});

export const SIMPLIFIED_AMOUNT = entry({
  name: 'SIMPLIFIED_AMOUNT',
  help: {
    en: 'The minimum funding amount, or the ceiling, of a plan on the simplified basis',
    ja: '簡易な基準による最低積立基準額または積立上限額',
  },
  formula: 'liability × baseAmount / baseLiability,  arts. 65–66',
  search: ['簡易な基準', '簡易基準', '最低積立基準額', '積立上限額'],
  example: {
    about: {
      en: 'The liability has grown from 1,000 to 1,100 since the minimum funding amount was 900',
      ja: '最低積立基準額が900だった計算基準日から、数理債務が1,000から1,100に増えた場合',
    },
    formula: '=PENSION.SIMPLIFIED_AMOUNT(1100,900,1000)',
    result: 990,
  },
  args: [
    argument('liability', '数理債務', read.nonNegative, 'The liability at this year end', '当年度末の数理債務'),
    argument(
      'baseAmount',
      '基準日の額',
      read.nonNegative,
      'The amount at the last calculation of contributions',
      '掛金の計算基準日の最低積立基準額または積立上限額',
    ),
    argument('baseLiability', '基準日の数理債務', read.positive, 'The liability then', '掛金の計算基準日の数理債務'),
    optional(
      argument(
        'members',
        '加入者数',
        read.positive,
        'The active members then, to check that they were under 500',
        '計算基準日の加入者数。500人未満であることを確認します',
      ),
    ),
    rules,
  ],
  run: (now, amount, liability, members, rules) => simplifiedAmount(now, { amount, liability, members }, rules),
});

const LIMIT_HEADERS = new Vocabulary('assumption limit headers', {
  item: ['項目'],
  value: ['値'],
  least: ['下限'],
  most: ['上限'],
  met: ['適合'],
  group: ['グループ'],
});
const LIMIT_ITEMS = new Vocabulary('assumption limit items', {
  rate: ['予定利率'],
  maleMultiplier: ['死亡率の乗率(男)'],
  femaleMultiplier: ['死亡率の乗率(女)'],
  improvement: ['死亡率の改善'],
  members: ['加入者数'],
  exitsOrPayRises: ['脱退率・昇給率'],
});

export const ASSUMPTION_CHECK = entry({
  name: 'ASSUMPTION_CHECK',
  help: {
    en: 'Whether the interest rate and mortality are within the legal limits',
    ja: '予定利率と予定死亡率が法令の範囲内かどうかを確認します',
  },
  formula: 'arts. 43(2) and 52(1)',
  search: ['下限予定利率', '基礎率', '簡易な基準'],
  example: {
    about: {
      en: 'A multiplier of 0.66 is too low for men, and allowed for women',
      ja: '死亡率の乗率0.66は、男子では下限を下回り、女子では範囲内です',
    },
    formula: '=PENSION.PICK(PENSION.ASSUMPTION_CHECK(2%,0.3%,{"mortality","JP23M";"mortality multiplier",0.66}),"met")',
    result: [[true], [false], [true], [true]],
  },
  args: [
    singleRate,
    floorRate,
    basis,
    optional(
      argument(
        'simplifiedMembers',
        '簡易な基準の加入者数',
        read.positive,
        'For the limits of the simplified basis, the number of active members',
        '簡易な基準の要件を確認する場合の加入者数',
      ),
    ),
    rules,
    language,
  ],
  run: (rate, floorRate, { names, basisOf }, simplifiedMembers, rules) => {
    const rows = [...names, undefined].flatMap((group) => {
      try {
        const limits = assumptionLimits(basisOf(group), { rate, floorRate, simplifiedMembers }, rules);
        return limits.map((limit) => ({ ...limit, group, item: word(LIMIT_ITEMS, limit.item) }));
      } catch (error) {
        // A basis of named groups need not have figures for everyone else.
        if (group === undefined && names.length > 0 && error instanceof InputError) return [];
        throw error;
      }
    });
    return tableShowing(LIMIT_HEADERS, rows, { group: names.length > 0 });
  },
});
