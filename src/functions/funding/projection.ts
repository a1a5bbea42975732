import { argument, optional } from '../../cells/argument';
import { fundOf, namingValues } from '../../cells/funding/values';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { block } from '../../cells/result';
import { keyword } from '../../cells/vocabulary';
import { firstCrossing, fundLimit, projectFund } from '../../core/funding/fund-projection';
import { gainAndLoss } from '../../core/funding/gain-loss';
import { language, singleRate } from '../arguments';
import { entry } from '../entry';
import { inMillions, STATIONARY } from '../samples';
import { accounts, fund, method, MOVEMENT_KEYS, projectionYears, values } from './arguments';
import { fundTable, scenario, testRules, yearlyValues } from './projection-arguments';

export const PROJECT_FUND = entry({
  name: 'PROJECT_FUND',
  help: {
    en: 'The fund, contributions and reserve year by year, under a method and a scenario',
    ja: '財政方式とシナリオに基づく、積立金・掛金・責任準備金の将来予測',
  },
  formula: 'F(t+1) = (F(t) + C − B)(1 + return)',
  search: ['simulation', 'forecast', '財政予測', '収支予測', '積立金の推移'],
  example: {
    about: inMillions(
      'A stationary plan starts with a fund of 10,000, under the closed aggregate method',
      '積立金10,000から始まる、総合保険料方式の定常的な制度',
    ),
    formula: `=PENSION.PICK(PENSION.PROJECT_FUND(${STATIONARY},10),"closing fund")`,
    result: [[10188.5], [10366.26], [10533.88]],
  },
  args: [singleRate, method, yearlyValues, fund, projectionYears, scenario, language, testRules],
  run: (rate, method, values, fund, years, scenario, _, rules) =>
    fundTable(
      namingValues(() => projectFund(rate, method, values, fundOf(values[0], fund), years, { ...scenario, rules })),
    ),
});

export const FUND_LIMIT = entry({
  name: 'FUND_LIMIT',
  help: {
    en: "The level that a stationary plan's fund tends to; an error if there is none",
    ja: '定常的な制度の積立金の極限値。収束しなければエラーです',
  },
  formula: 'F such that F = (F + C(F) − B(F))(1 + return)',
  search: ['long run', '極限', '収束'],
  example: {
    about: inMillions(
      'A stationary plan starts with a fund of 10,000, under the closed aggregate method',
      '積立金10,000から始まる、総合保険料方式の定常的な制度',
    ),
    formula: `=PENSION.FUND_LIMIT(${STATIONARY})`,
    result: 13307.02,
  },
  args: [singleRate, method, values, fund, scenario],
  run: (rate, method, values, fund, scenario) =>
    namingValues(() => fundLimit(rate, method, values, fundOf(values, fund), scenario)),
});

export const FIRST_CROSSING = entry({
  name: 'FIRST_CROSSING',
  help: {
    en: 'The first year in which a projected column passes a level',
    ja: '予測した値が、ある水準を初めて超える (下回る) 年度',
  },
  formula: 'the least t with value(t) > level, or < level',
  search: ['ruin', 'exhausted', '枯渇', '到達年度'],
  example: {
    about: {
      en: 'The year in which the fund of the example of PROJECT_FUND passes 12,000',
      ja: 'PROJECT_FUND の例の積立金が、12,000を初めて超える年度',
    },
    formula: `=PENSION.FIRST_CROSSING(PENSION.PICK(PENSION.PROJECT_FUND(${STATIONARY},30),"closing fund"),12000)`,
    result: 16,
  },
  args: [
    argument('values', '値', list(read.number), 'A value for each year, from year 1', '第1年度からの各年度の値'),
    argument('level', '水準', read.number, 'The level', '基準とする水準'),
    optional(
      argument(
        'direction',
        '方向',
        keyword('direction', { above: ['上回る'], below: ['下回る'] }),
        'above or below; by default, away from the first value',
        '上回る、または下回る。既定は最初の値と反対の側',
      ),
    ),
  ],
  run: firstCrossing,
});

export const GAIN_LOSS = entry({
  name: 'GAIN_LOSS',
  help: {
    en: "A year's movement in the unfunded liability by source, from totals; gains are positive",
    ja: '総額による未積立債務の増減分析 (利源分析)。益が正です',
  },
  formula: 'opening unfunded − closing unfunded = Σ gains',
  search: ['surplus analysis', '利源分析', '利差損益', '損益分析'],
  example: {
    about: inMillions(
      'The reserve goes from 11,600 to 13,000, and the fund from 7,600 to 9,200',
      '責任準備金が11,600から13,000に、積立金が7,600から9,200になった年度',
    ),
    formula:
      '=PENSION.GAIN_LOSS(2.5%,11600,13000,{"opening fund",7600;"closing fund",9200;"normal contributions",2400;"benefits",1300;"benefit timing","end"})',
    result: [
      ['opening unfunded', 4000],
      ['interest on unfunded', -100],
      ['special contributions', 0],
      ['interest on special', 0],
      ['interest gain', 250],
      ['reserve gain', 50],
      ['total', 200],
    ],
  },
  args: [
    singleRate,
    argument(
      'openingReserve',
      '期初責任準備金',
      read.number,
      'The reserve at the start of the year',
      '期初の責任準備金',
    ),
    argument('closingReserve', '期末責任準備金', read.number, 'The reserve at its end', '期末の責任準備金'),
    accounts,
    language,
  ],
  run: (rate, opening, closing, accounts) => block(MOVEMENT_KEYS, gainAndLoss(rate, accounts, opening, closing)),
});
