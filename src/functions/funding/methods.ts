import { argument, optional } from '../../cells/argument';
import { fundingMethod, fundOf, namingValues, VALUE_KEYS } from '../../cells/funding/values';
import * as read from '../../cells/numbers';
import { block, Spill, table, word } from '../../cells/result';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { balanceOf, balanceSheet, fundingInForce } from '../../core/funding/balance-sheet';
import { changeValues, mergeValues, type Sharing, splitPlan } from '../../core/funding/changes';
import { steadyStates } from '../../core/funding/steady-state';
import { entryAge, language, singleRate } from '../arguments';
import { entry } from '../entry';
import { table as lifeTable } from '../life/arguments';
import { inMillions, VALUES } from '../samples';
import { fund, method, normalRate, optionalFund, rateDecimals, values } from './arguments';

const SHEET_KEYS = new Vocabulary('balance sheet keys', {
  normalRate: ['標準掛金率', '標準保険料率'],
  pvBenefits: ['給付現価'],
  pvNormalContributions: ['標準掛金収入現価'],
  reserve: ['責任準備金', '数理債務'],
  fund: ['積立金'],
  unfunded: ['未積立債務', '過去勤務債務'],
  pvSpecialContributions: ['特別掛金収入現価'],
  deficit: ['不足金'],
  pvMemberContributions: ['加入者掛金の現価', '加入者掛金収入現価'],
});

/** The lines of a balance sheet, in the order in which they foot. */
const SHEET_LINES = [
  'normalRate',
  'pvBenefits',
  'pvNormalContributions',
  'pvMemberContributions',
  'reserve',
  'fund',
  'unfunded',
  'pvSpecialContributions',
  'deficit',
] as const;

const special = optional(
  argument(
    'special',
    '特別掛金収入現価',
    read.number,
    'The value of special contributions still to come; 0 by default',
    '残りの特別掛金の現価。既定は0',
  ),
  0,
);

const rateInForce = optional({
  ...normalRate,
  help: {
    en: 'The normal rate in force, in place of the one solved for',
    ja: '現行の標準掛金率。計算した率の代わりに使います',
  },
});

export const FUNDING = entry({
  name: 'FUNDING',
  help: {
    en: 'The normal rate, reserve and unfunded liability under a funding method',
    ja: '財政方式ごとの標準掛金率、責任準備金、未積立債務',
  },
  formula: 'reserve = PV of benefits − normal rate × PV of pay;  unfunded = reserve − fund',
  search: ['cost method', '財政方式', '責任準備金', '数理債務', '過去勤務債務', '開放基金方式'],
  example: {
    about: inMillions('The open fund method, with a fund of 30,000', '開放基金方式で、積立金が30,000の場合'),
    formula: `=PENSION.FUNDING("open fund",${VALUES},30000)`,
    result: [
      ['normal rate', 0.22],
      ['reserve', 60000],
      ['unfunded', 30000],
    ],
  },
  args: [method, values, optionalFund, rateDecimals, language, rateInForce],
  run: (method, values, fund, decimals, _, inForce) => {
    const { normalRate, reserve, unfunded } = namingValues(() =>
      fundingInForce(method, values, { fund: fundOf(values, fund), decimals, normalRate: inForce }),
    );
    return block(SHEET_KEYS, { normalRate, reserve, unfunded });
  },
});

export const BALANCE_SHEET = entry({
  name: 'BALANCE_SHEET',
  help: {
    en: "A plan's balance sheet: benefits against contributions and the fund",
    ja: '年金財政の貸借対照表: 給付現価、掛金収入現価、積立金、不足金',
  },
  formula: 'deficit = PV of benefits − PV of normal, members’ and special contributions − fund',
  search: ['surplus', '貸借対照表', '不足金', '剰余金'],
  example: {
    about: inMillions(
      'The fund is 30,000, and special contributions are worth 24,000',
      '積立金が30,000、特別掛金収入現価が24,000の場合',
    ),
    formula: `=PENSION.PICK(PENSION.BALANCE_SHEET("open fund",${VALUES},30000,24000),"deficit")`,
    result: 6000,
  },
  args: [method, values, optionalFund, special, rateDecimals, language, rateInForce],
  run: (method, values, given, special, decimals, _, normalRate) => {
    const fund = fundOf(values, given);
    const funded = namingValues(() => fundingInForce(method, values, { fund, decimals, normalRate }));
    return block(SHEET_KEYS, balanceOf(funded, fund, special), SHEET_LINES);
  },
});

const CHANGE_HEADERS = new Vocabulary('plan change headers', {
  item: ['項目'],
  before: ['変更前'],
  after: ['変更後'],
  change: ['増減'],
});

export const PLAN_CHANGE = entry({
  name: 'PLAN_CHANGE',
  help: {
    en: 'The balance sheet before and after a change of benefits, assumptions or method',
    ja: '給付、基礎率、財政方式の変更前後の貸借対照表',
  },
  formula: 'change = after − before',
  search: ['amendment', '制度変更', '給付改善', '給付減額', '財政方式の変更'],
  example: {
    about: inMillions(
      'The change in the reserve on moving from the open fund method to entry age',
      '開放基金方式から加入年齢方式に変更したときの、責任準備金の増減',
    ),
    formula: `=INDEX(PENSION.PLAN_CHANGE("open fund",${VALUES},${VALUES},30000,"entry age"),5,4)`,
    result: 17000,
  },
  args: [
    method,
    { ...values, name: { en: 'before', ja: '変更前' } },
    {
      ...values,
      name: { en: 'after', ja: '変更後' },
      help: {
        en: 'The values after the change, from VALUATION or CHANGE_VALUES',
        ja: '変更後の現価 (VALUATION または CHANGE_VALUES の結果)',
      },
    },
    optionalFund,
    optional({
      ...method,
      name: { en: 'methodAfter', ja: '変更後の方式' },
      help: { en: 'The method after the change; the same by default', ja: '変更後の財政方式。既定は変更なし' },
    }),
    special,
    rateDecimals,
    language,
  ],
  run: (method, first, second, fund, methodAfter = method, special, decimals) => {
    const before = namingValues(() => balanceSheet(method, first, fundOf(first, fund), special, decimals));
    const after = namingValues(() => balanceSheet(methodAfter, second, second.fund ?? before.fund, special, decimals));
    return table(
      CHANGE_HEADERS,
      SHEET_LINES.filter((key) => key in before || key in after).map((key) => ({
        item: word(SHEET_KEYS, key),
        before: before[key] ?? 0,
        after: after[key] ?? 0,
        change: (after[key] ?? 0) - (before[key] ?? 0),
      })),
    );
  },
});

export const CHANGE_VALUES = entry({
  name: 'CHANGE_VALUES',
  help: {
    en: 'Present values scaled for a benefit change, a general pay rise, or repriced points',
    ja: '給付改定、ベースアップ、ポイント単価の改定などに応じて現価を比例的に変更します',
  },
  formula: 'each value × its factor',
  search: ['給付改善', 'ベースアップ', 'ポイント単価', '給付利率の引下げ'],
  example: {
    about: {
      en: 'Pay rises by 3%, and the benefits of active members with it',
      ja: '3%のベースアップで、給与と加入者の給付が増える場合',
    },
    formula: `=PENSION.CHANGE_VALUES(${VALUES},1.03,1.03,1.03)`,
    result: [
      ['pv pensioners', 20000],
      ['pv past service', 41200],
      ['pv future service', 20600],
    ],
  },
  args: [
    values,
    optional(
      argument(
        'pastBenefits',
        '過去分の倍率',
        read.nonNegative,
        "Factor on active members' benefits for past service; 1 by default",
        '加入者の過去分の給付に掛ける倍率。既定は1',
      ),
      1,
    ),
    optional(
      argument(
        'futureBenefits',
        '将来分の倍率',
        read.nonNegative,
        "Factor on benefits for future service, entrants' included; 1 by default",
        '将来分の給付 (将来加入者を含む) に掛ける倍率。既定は1',
      ),
      1,
    ),
    optional(
      argument(
        'pay',
        '給与の倍率',
        read.nonNegative,
        'Factor on the contribution base; 1 by default',
        '掛金の基礎となる給与に掛ける倍率。既定は1',
      ),
      1,
    ),
    optional(
      argument(
        'pensions',
        '受給権者の倍率',
        read.nonNegative,
        'Factor on pensions already awarded; 1 by default',
        '受給権者の給付に掛ける倍率。既定は1',
      ),
      1,
    ),
    optional(
      argument(
        'entrants',
        '将来加入者の倍率',
        read.nonNegative,
        'Factor on the number of future entrants; 1 by default',
        '将来加入者の人数に掛ける倍率。既定は1',
      ),
      1,
    ),
    language,
  ],
  run: (values, pastBenefits, futureBenefits, pay, pensions, entrants) =>
    block(VALUE_KEYS, changeValues(values, { pastBenefits, futureBenefits, pay, pensions, entrants })),
});

export const MERGE_VALUES = entry({
  name: 'MERGE_VALUES',
  help: { en: 'The present values and funds of two plans, as one plan', ja: '2つの制度の現価と積立金を合算します' },
  formula: 'values1 + values2',
  search: ['merger', '合併', '統合'],
  example: {
    about: inMillions('Two plans merge', '2つの制度を統合します'),
    formula: '=PENSION.MERGE_VALUES({"pv past service",8400;"fund",7900},{"pv past service",2300;"fund",1800})',
    result: [
      ['pv past service', 10700],
      ['fund', 9700],
    ],
  },
  args: [
    { ...values, name: { en: 'values1', ja: '現価1' } },
    { ...values, name: { en: 'values2', ja: '現価2' } },
    language,
  ],
  run: (first, second) =>
    block(
      VALUE_KEYS,
      namingValues(() => mergeValues(first, second)),
    ),
});

const sharing = keyword<Sharing>('way of sharing a fund', {
  reserve: ['責任準備金比'],
  'past service': ['過去分給付現価比'],
  'pensioners first': ['受給権者優先'],
});

export const SPLIT_PLAN = entry({
  name: 'SPLIT_PLAN',
  help: {
    en: 'A plan split in two with its fund shared out: a column for what stays, and one for what leaves',
    ja: '制度を分割し積立金を按分します。存続する制度と分割される制度の2列を返します',
  },
  formula: 'fund that leaves = fund × its reserve / the whole reserve',
  search: ['spin-off', '分割', '移換'],
  example: {
    about: inMillions(
      'A fifth of the active members leave, and a fund of 30,000 is shared by reserve',
      '加入者の20%を分割し、積立金30,000を責任準備金比で按分します',
    ),
    formula: `=PENSION.PICK(PENSION.SPLIT_PLAN("open fund",${VALUES},20%,30000),"fund")`,
    result: [[26000, 4000]],
  },
  args: [
    method,
    values,
    argument(
      'share',
      '割合',
      read.proportion,
      'The share of active members and entrants that leaves',
      '分割される加入者と将来加入者の割合',
    ),
    optionalFund,
    optional(
      argument(
        'pensionerShare',
        '受給権者の割合',
        read.proportion,
        'The share of pensioners that leaves; 0 by default',
        '分割される受給権者の割合。既定は0',
      ),
      0,
    ),
    optional(
      argument(
        'sharing',
        '按分方法',
        sharing,
        'By reserve (default), by past service, or pensioners first',
        '責任準備金比 (既定)、過去分給付現価比、受給権者優先',
      ),
      'reserve',
    ),
    language,
  ],
  run: (method, values, share, fund, pensionerShare, sharing) => {
    const parts = namingValues(() => splitPlan(method, values, fundOf(values, fund), share, pensionerShare, sharing));
    const keys = VALUE_KEYS.keys.filter((key) => parts.every((part) => part[key] !== undefined));
    return new Spill(
      'table',
      keys.map((key) => [word(VALUE_KEYS, key), ...parts.map((part) => part[key])]),
    );
  },
});

const STEADY_HEADERS = new Vocabulary('steady state headers', {
  method: ['財政方式'],
  contribution: ['掛金'],
  normalRate: ['1人あたり掛金'],
  fund: ['積立金'],
  interest: ['利息'],
  benefits: ['給付額'],
});

export const STEADY_STATE = entry({
  name: 'STEADY_STATE',
  help: {
    en: "The Trowbridge plan's steady contribution and fund under every funding method",
    ja: 'トローブリッジ・モデルの定常状態における、財政方式ごとの掛金と積立金',
  },
  formula: 'C + d·F = B',
  search: ['Trowbridge', 'equation of maturity', '極限方程式', '定常状態', 'トローブリッジ'],
  example: {
    about: {
      en: '100 men join each year at 22, and get 1 a year for life from 60',
      ja: '毎年100人の男性が22歳で加入し、60歳から年額1の終身年金を受け取る制度',
    },
    formula: '=PENSION.STEADY_STATE(2.5%,"JP23M",22,60,100)',
    result: [
      ['method', 'contribution', 'normal rate', 'fund'],
      ['pay as you go', 2309.07, 0.617965, 0],
      ['terminal funding', 1691.35, 0.452648, 25326.51],
    ],
  },
  args: [
    singleRate,
    lifeTable,
    { ...entryAge, reader: read.wholeAge },
    argument(
      'retirementAge',
      '定年年齢',
      read.wholeAge,
      'The age from which 1 a year is paid for life',
      '年額1の終身年金が始まる年齢',
    ),
    optional(
      argument(
        'entrants',
        '新規加入者数',
        read.positive,
        "Entrants a year; the table's l at entry by default",
        '年間の新規加入者数。既定は加入年齢の生存数',
      ),
    ),
    optional(
      {
        ...fund,
        help: {
          en: 'The fund that the open aggregate method starts with, and keeps; 0 by default',
          ja: '開放型総合保険料方式が維持する当初の積立金。既定は0',
        },
      },
      0,
    ),
    language,
  ],
  run: (rate, lives, entryAge, retirementAge, entrants, fund) =>
    table(
      STEADY_HEADERS,
      steadyStates(rate, lives, entryAge, retirementAge, entrants, fund).map((state) => ({
        ...state,
        method: word(fundingMethod.words, state.method),
      })),
    ),
});
