import { argument, optional } from '../../cells/argument';
import { cashTiming } from '../../cells/funding/values';
import { yesNo } from '../../cells/keywords';
import { list } from '../../cells/list';
import { text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { block, table } from '../../cells/result';
import { allowanceMethod } from '../../cells/statutory/tables';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { ceilingDeduction, type DeductionMethod } from '../../core/statutory/deduction';
import { recoveryPlan } from '../../core/statutory/recovery-plan';
import {
  discontinuanceContribution,
  discontinuanceTest,
  goingConcernTest,
  yearAfterNextTest,
} from '../../core/statutory/tests';
import { frequency, language, rate } from '../arguments';
import { entry } from '../entry';
import { fund } from '../funding/arguments';
import { tableShowing } from '../results';
import { inMillions } from '../samples';
import { floorRate, marketValue, minimum, normalContribution, rules } from './arguments';

const GOING_CONCERN_KEYS = new Vocabulary('going-concern keys', {
  allowance: ['許容繰越不足金'],
  threshold: ['判定基準額'],
  margin: ['余裕額'],
  recalculate: ['再計算が必要'],
  shortfall: ['責任準備金に対する不足額'],
});

export const GOING_CONCERN_TEST = entry({
  name: 'GOING_CONCERN_TEST',
  help: {
    en: 'Whether the fund is so far below the reserve that contributions must be recalculated',
    ja: '継続基準の財政検証。掛金の再計算が必要かどうかを判定します',
  },
  formula: 'recalculate when fund < reserve − allowance,  art. 56',
  search: ['継続基準', '許容繰越不足金', '財政検証'],
  example: {
    about: inMillions('The reserve is 1,000 and the fund 840', '責任準備金が1,000、積立金が840の場合'),
    formula: '=PENSION.GOING_CONCERN_TEST(1000,840)',
    result: [
      ['allowance', 150],
      ['threshold', 850],
      ['margin', -10],
      ['recalculate', true],
    ],
  },
  args: [
    argument('reserve', '責任準備金', read.number, 'The statutory reserve', '法令上の責任準備金'),
    fund,
    optional(
      argument(
        'method',
        '方法',
        allowanceMethod,
        'The allowance is a share of the reserve (default), of contributions, or the smaller',
        '許容繰越不足金の基準: 責任準備金 (既定)、標準掛金、小さい方',
      ),
      'reserve',
    ),
    normalContribution,
    optional({
      ...rate,
      help: {
        en: 'The valuation rate, where the allowance rests on contributions',
        ja: '予定利率。許容繰越不足金を標準掛金から求める場合に指定します',
      },
    }),
    optional(
      argument(
        'smoothed',
        '数理的評価',
        yesNo,
        'TRUE when the fund is a smoothed value',
        '積立金が数理的評価額なら TRUE',
      ),
      false,
    ),
    optional(
      argument(
        'share',
        '割合',
        read.proportion,
        "The plan's own share; the most allowed by default",
        '規約で定める率。既定は上限の率',
      ),
    ),
    rules,
    language,
    optional(
      argument(
        'showShortfall',
        '不足額の表示',
        yesNo,
        'TRUE adds what the fund is below the reserve itself',
        'TRUE にすると、責任準備金そのものに対する不足額も返します',
      ),
      false,
    ),
    optional(
      argument(
        'contributionShare',
        '標準掛金の割合',
        read.proportion,
        "smaller: the plan's share of contributions, if it differs from that of the reserve",
        '小さい方: 標準掛金に掛ける率が責任準備金に掛ける率と異なる場合の率',
      ),
    ),
  ],
  run: (reserve, fund, method, normalContribution, rate, smoothed, share, rules, _, showShortfall, contributionShare) =>
    block(GOING_CONCERN_KEYS, {
      ...goingConcernTest(
        { fund, reserve, method, normalContribution, rate, smoothed, share, contributionShare },
        rules,
      ),
      shortfall: showShortfall ? Math.max(0, reserve - fund) : undefined,
    }),
});

export const DISCONTINUANCE_CONTRIBUTION = entry({
  name: 'DISCONTINUANCE_CONTRIBUTION',
  help: {
    en: 'The least extra contribution under the discontinuance test; 0 when funded',
    ja: '非継続基準に抵触した場合の特例掛金の下限額。抵触しなければ0です',
  },
  formula: 'shortfall below 0.8M / 5 + from 0.8M to 0.9M / 10 + from 0.9M to M / 15,  arts. 58–59',
  search: ['非継続基準', '特例掛金'],
  example: {
    about: inMillions(
      'A fund of 420 against 600: 60/5 + 60/10 + 60/15',
      '最低積立基準額600、積立金420の場合で、60/5 + 60/10 + 60/15 です',
    ),
    formula: '=PENSION.DISCONTINUANCE_CONTRIBUTION(600,420)',
    result: 22,
  },
  args: [minimum, fund, rules],
  run: discontinuanceContribution,
});

const DISCONTINUANCE_KEYS = new Vocabulary('discontinuance keys', {
  fundedRatio: ['積立比率'],
  least: ['特例掛金の下限'],
  most: ['特例掛金の上限'],
  waivable: ['拠出を省略できる'],
  adjustedRatio: ['翌年度の見込みを織り込んだ積立比率'],
});

export const DISCONTINUANCE_TEST = entry({
  name: 'DISCONTINUANCE_TEST',
  help: {
    en: 'The funded ratio, the range of the extra contribution, and whether it may be waived',
    ja: '非継続基準の財政検証: 積立比率、特例掛金の範囲、拠出を省略できるか',
  },
  formula: 'fund / minimumFunding,  arts. 58–59',
  search: ['非継続基準', '特例掛金', '財政検証'],
  example: {
    about: inMillions(
      'A fund of 570 against 600, after two funded years out of three',
      '最低積立基準額600、積立金570で、過去3年度のうち2年度は積立比率が1.0以上の場合',
    ),
    formula: '=PENSION.DISCONTINUANCE_TEST(600,570,{1.02,0.97,1})',
    result: [
      ['funded ratio', 0.95],
      ['least', 2],
      ['most', 30],
      ['waivable', true],
    ],
  },
  args: [
    { ...minimum, reader: read.positive },
    fund,
    optional(
      argument(
        'pastRatios',
        '過去の積立比率',
        list(read.numberWhere((ratio) => ratio >= 0 && ratio < 20, text('statutory.ratio'))),
        'The funded ratios of the three years before',
        '過去3事業年度の積立比率',
      ),
    ),
    rules,
    language,
    optional(
      argument(
        'nextMinimumFunding',
        '翌年度の最低積立基準額',
        read.positive,
        "For payment in the year after next: next year's expected amount; this year's by default",
        '翌々事業年度に拠出する場合の、翌年度の最低積立基準額の見込額。既定は当年度の額',
      ),
    ),
    optional(
      argument(
        'fundChange',
        '積立金の増加見込額',
        read.number,
        "For payment in the year after next: next year's expected change in the fund; 0 by default",
        '翌々事業年度に拠出する場合の、翌年度の積立金の増加見込額 (減少は負)。既定は0',
      ),
    ),
  ],
  run: (minimumFunding, fund, pastRatios, rules, _, next, fundChange) =>
    block(
      DISCONTINUANCE_KEYS,
      next === undefined && fundChange === undefined
        ? discontinuanceTest(minimumFunding, fund, pastRatios, rules)
        : yearAfterNextTest(
            { minimumFunding, fund, pastRatios },
            { minimumFunding: next ?? minimumFunding, fundChange: fundChange ?? 0 },
            rules,
          ),
    ),
});

const RECOVERY_HEADERS = new Vocabulary('recovery plan headers', {
  year: ['経過年数'],
  required: ['必要な掛金'],
  extra: ['特例掛金'],
  paid: ['拠出額'],
  benefits: ['給付額'],
  income: ['運用収益'],
  fund: ['積立金'],
  minimumFunding: ['最低積立基準額'],
  fundedRatio: ['積立比率'],
});

export const RECOVERY_PLAN = entry({
  name: 'RECOVERY_PLAN',
  help: {
    en: 'The contributions that bring the fund up to the minimum funding amount within seven years',
    ja: '回復計画。7年以内に積立比率を1.0以上にするための掛金',
  },
  formula: 'fund = minimumFunding in the last year,  supplementary art. 4 of 2012',
  search: ['回復計画', '非継続基準', '特例掛金'],
  example: {
    about: inMillions(
      'A fund of 850 must reach 1,050 in five years, with benefits of 45 and a return of 2%',
      '積立金850を5年後に1,050にします。給付は毎年45、運用利回りは2%です',
    ),
    formula: '=PENSION.PICK(PENSION.RECOVERY_PLAN({1000,1010,1020,1030,1040,1050},850,40,45,2%),"paid")',
    result: [[40], [92.656], [66.328]],
  },
  args: [
    argument(
      'minimumFunding',
      '最低積立基準額',
      list(read.positive, { trim: true }),
      "This year end's amount, then that expected at each year end of the plan: at most 9 in all",
      '当年度末の額と、回復計画の各年度末の見込額 (合わせて9個まで)',
    ),
    marketValue,
    argument(
      'contribution',
      '掛金',
      read.nonNegative,
      "Next year's contributions as already set, members' included",
      '既に定めている翌年度の掛金 (加入者負担分を含む)',
    ),
    argument(
      'benefits',
      '給付額',
      list(read.nonNegative, { trim: true }),
      "Each coming year's benefits; the last figure goes on",
      '翌年度以後の各年度の給付額。最後の値が続きます',
    ),
    argument(
      'fundReturn',
      '運用利回り',
      list(read.rate),
      "Each coming year's return; the last figure goes on",
      '翌年度以後の各年度の運用利回り。最後の値が続きます',
    ),
    optional(
      argument(
        'rises',
        '引上げ率',
        list(read.rate),
        'The yearly rise in contributions from the year after next; level by default',
        '翌々事業年度以後の掛金の伸び率。既定は平準',
      ),
    ),
    optional(
      argument(
        'returnLimits',
        '利回りの上限',
        list(read.rate),
        "To check the return: this and next year's prescribed rates, the five-year mean return, the valuation rate",
        '運用利回りの確認用: 当年度と翌年度の告示の率、5年平均の実績、予定利率',
      ),
    ),
    optional(
      argument(
        'timing',
        '時期',
        cashTiming,
        'When cash moves in the year: start, middle (default) or end',
        '掛金と給付の時期: 期初、期央 (既定)、期末',
      ),
      'middle',
    ),
    rules,
    language,
  ],
  run: (minimumFunding, fund, contribution, benefits, fundReturn, rises, returnLimits, timing, rules) =>
    table(
      RECOVERY_HEADERS,
      recoveryPlan({ minimumFunding, fund, contribution, benefits, fundReturn, rises, returnLimits, timing }, rules),
    ),
});

const DEDUCTION_HEADERS = new Vocabulary('deduction headers', {
  time: ['時点'],
  opening: ['控除前の超過額'],
  contribution: ['控除前の掛金'],
  deduction: ['控除額'],
  payable: ['控除後の掛金'],
  closing: ['控除後の超過額'],
  membersAtMost: ['加入者負担の上限'],
});
const deductionMethod = keyword<DeductionMethod>('deduction method', {
  first: ['前詰め'],
  level: ['元利均等', '均等'],
});

export const CEILING_DEDUCTION = entry({
  name: 'CEILING_DEDUCTION',
  help: {
    en: 'How a fund above the ceiling comes off contributions',
    ja: '積立金が積立上限額を上回った場合の掛金の控除',
  },
  formula: 'deduction = min(contribution, excess with interest at the floor rate),  arts. 60–61',
  search: ['contribution holiday', '積立上限額', '掛金の控除', 'コントリビューション・ホリデー'],
  example: {
    about: inMillions(
      'An excess of 100 comes off contributions of 60 a year',
      '超過額100を、年60の掛金から前詰めで控除します',
    ),
    formula: '=PENSION.PICK(PENSION.CEILING_DEDUCTION(100,0.3%,60),"deduction")',
    result: [[60], [40.4209]],
  },
  args: [
    argument(
      'excess',
      '超過額',
      read.nonNegative,
      'The fund less the ceiling, at the year end',
      '年度末の積立金が積立上限額を上回った額',
    ),
    floorRate,
    argument(
      'contributions',
      '掛金',
      list(read.nonNegative, { trim: true }),
      "Each year's contributions from the start, members' included; the last figure goes on",
      '控除開始以後の各年の掛金 (加入者負担分を含む)。最後の値が続きます',
    ),
    optional(
      argument(
        'method',
        '方法',
        deductionMethod,
        'first (default): as soon as possible; level: evenly to the end of the year after next',
        '前詰め (既定)、または翌々事業年度末までの元利均等',
      ),
      'first',
    ),
    optional(
      argument(
        'start',
        '開始時点',
        read.years,
        'Years from the year end to the first deduction; 1, the latest, by default',
        '年度末から控除開始までの年数。既定は最も遅い1',
      ),
      1,
    ),
    frequency,
    optional(
      argument(
        'memberContributions',
        '加入者掛金',
        list(read.nonNegative, { trim: true }),
        "The members' part of each year's contributions",
        '各年の掛金のうち加入者が負担する額',
      ),
    ),
    language,
  ],
  run: (excess, floorRate, contributions, method, start, frequency, memberContributions) =>
    tableShowing(
      DEDUCTION_HEADERS,
      ceilingDeduction({ excess, floorRate, contributions, method, start, frequency, memberContributions }),
      { membersAtMost: !!memberContributions },
    ),
});
