import { argument, optional } from '../cells/argument';
import { text } from '../cells/messages';
import { assets, dbRules, dbRulesResult } from '../cells/statutory/rules';
import { yesNo } from '../cells/keywords';
import { list } from '../cells/list';
import * as read from '../cells/numbers';
import { ageFactors } from '../cells/plan/plan-tables';
import { block, table } from '../cells/result';
import { keyword, Vocabulary } from '../cells/vocabulary';
import type { Protection } from '../core/statutory/minimum-funding';
import {
  type RiskPosition,
  riskAmount,
  riskContributionLimit,
  riskSharingFactor,
  statutoryReserve,
} from '../core/statutory/risk';
import { DB_RULES as DEFAULTS } from '../core/statutory/rules';
import { type SpecialPattern, type Purpose, specialContributions } from '../core/statutory/special-contributions';
import {
  type AllowanceMethod,
  discontinuanceContribution,
  discontinuanceTest,
  goingConcernTest,
} from '../core/statutory/tests';
import { decimals, frequency, language, rate } from './arguments';
import { entry } from './entry';
import { basis, census, normalRate, plan, SAMPLE } from './plan/arguments';
import { Inputs } from './plan/inputs';
import { fund, liability, PERIOD_HEADERS, SCHEDULE_COLUMNS, timing } from './funding/arguments';

const rules = optional(
  argument(
    'rules',
    '基準',
    dbRules,
    'A block that overrides any of the thresholds in DB_RULES',
    'DB_RULES の基準値を上書きするブロック',
  ),
);
const minimum = argument(
  'minimumFunding',
  '最低積立基準額',
  read.nonNegative,
  'The minimum funding amount',
  '最低積立基準額',
);
const normalContribution = optional(
  argument('normalContribution', '標準掛金', read.nonNegative, "A year's normal contributions", '1年分の標準掛金額'),
);

export const DB_RULES = entry({
  name: 'DB_RULES',
  help: {
    en: 'The thresholds of the DB funding rules, as a block to copy and override',
    ja: '確定給付企業年金の財政ルールの基準値。コピーして上書きに使えます',
  },
  formula: '確定給付企業年金法施行規則',
  search: ['thresholds', 'ordinance', '施行規則', '基準値'],
  example: { formula: '=PENSION.PICK(PENSION.DB_RULES(),"longest term")', result: 20 },
  args: [language],
  run: () => dbRulesResult(DEFAULTS),
});

const pattern = keyword<SpecialPattern>('pattern of special contributions', {
  level: ['元利均等', '原則的方法'],
  percent: ['定率', '定率償却'],
  stepped: ['段階引上げ'],
  flexible: ['弾力償却', '弾力'],
});
const purpose = keyword<Purpose>('purpose of special contributions', {
  ordinary: ['通常'],
  'rate cut': ['予定利率引下げ'],
  risk: ['リスク対応'],
});

export const SPECIAL_CONTRIBUTIONS = entry({
  name: 'SPECIAL_CONTRIBUTIONS',
  help: {
    en: 'A schedule of special or risk-responsive contributions, within the legal limits',
    ja: '法令の範囲内での特別掛金・リスク対応掛金の償却表',
  },
  formula: 'arts. 46 and 46-2',
  search: ['特別掛金', '弾力償却', '定率償却', '段階引上げ', 'リスク対応掛金'],
  example: {
    formula: '=PENSION.PICK(PENSION.SPECIAL_CONTRIBUTIONS(0,1200,4,"flexible",400),"payment")',
    result: [[400], [400], [400]],
  },
  args: [
    rate,
    liability,
    optional(
      argument(
        'years',
        '償却年数',
        read.years,
        'The term; for percent, the years to show (30 by default)',
        '予定償却期間。定率では表示する年数 (既定は30)',
      ),
    ),
    optional(
      argument(
        'method',
        '償却方法',
        pattern,
        'level (default), percent, stepped or flexible',
        '元利均等 (既定)、定率、段階引上げ、弾力償却',
      ),
      'level',
    ),
    optional(
      argument(
        'parameter',
        'パラメータ',
        list(read.number, { trim: true }),
        "percent: the share; stepped: the rises in years 2, 3, …; flexible: each year's payment",
        '定率: 償却割合、段階引上げ: 2年目以降の引上げ額、弾力償却: 各年の償却額',
      ),
    ),
    frequency,
    timing,
    decimals,
    optional(
      argument(
        'purpose',
        '目的',
        purpose,
        'ordinary (default), rate cut or risk',
        '通常 (既定)、予定利率引下げ、リスク対応',
      ),
      'ordinary',
    ),
    {
      ...normalContribution,
      help: {
        en: "percent: a year's normal contributions; a balance no larger is paid at once",
        ja: '定率: 1年分の標準掛金額。残高がこれ以下なら一括償却します',
      },
    },
    rules,
    language,
  ],
  run: (
    rate,
    liability,
    years,
    pattern,
    parameter,
    frequency,
    timing,
    decimals,
    purpose,
    normalContribution,
    rules,
  ) => {
    const rows = specialContributions(
      { rate, liability, years, pattern, parameter, frequency, timing, decimals, purpose, normalContribution },
      rules,
    );
    return table(
      PERIOD_HEADERS,
      rows,
      pattern === 'flexible' ? [...SCHEDULE_COLUMNS, 'least', 'most'] : SCHEDULE_COLUMNS,
    );
  },
});

export const RISK_AMOUNT = entry({
  name: 'RISK_AMOUNT',
  help: {
    en: 'The risk amount by the standard method, from the assets by class',
    ja: '標準算定方法による財政悪化リスク相当額',
  },
  formula: 'R = Σ assets × coefficient, grossed up for other assets',
  search: ['財政悪化リスク相当額', '標準算定方法'],
  example: {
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
  ],
  run: riskAmount,
});

const position = [
  argument('pvBenefits', '給付現価', read.positive, 'B, the present value of benefits', '給付現価 B'),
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
  example: { formula: '=PENSION.RISK_CONTRIBUTION_LIMIT(1000,300,750,200)', result: 150 },
  args: position,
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
  example: { formula: '=PENSION.STATUTORY_RESERVE(1000,300,750,200)', result: 750 },
  args: position,
  run: ofPosition(statutoryReserve),
});

export const RISK_SHARING_FACTOR = entry({
  name: 'RISK_SHARING_FACTOR',
  help: { en: 'The factor on benefits in a risk-sharing plan', ja: 'リスク分担型企業年金の調整率' },
  formula: '1 while B ≤ F + P ≤ B + R; otherwise (F + P)/B or (F + P − R)/B,  art. 25-2',
  search: ['リスク分担型', '調整率'],
  example: { formula: '=PENSION.RISK_SHARING_FACTOR(1000,300,650,200)', result: 0.95 },
  args: position,
  run: ofPosition(riskSharingFactor),
});

const GOING_CONCERN_KEYS = new Vocabulary('going-concern keys', {
  allowance: ['許容繰越不足金'],
  threshold: ['判定基準額'],
  margin: ['余裕額'],
  recalculate: ['再計算が必要'],
});
const allowanceMethod = keyword<AllowanceMethod>('allowance method', {
  reserve: ['責任準備金'],
  contributions: ['標準掛金'],
  smaller: ['小さい方'],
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
    optional(rate),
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
  ],
  run: (reserve, fund, method, normalContribution, rate, smoothed, share, rules) =>
    block(
      GOING_CONCERN_KEYS,
      goingConcernTest({ fund, reserve, method, normalContribution, rate, smoothed, share }, rules),
    ),
});

export const DISCONTINUANCE_CONTRIBUTION = entry({
  name: 'DISCONTINUANCE_CONTRIBUTION',
  help: {
    en: 'The least extra contribution under the discontinuance test; 0 when funded',
    ja: '非継続基準に抵触した場合の特例掛金の下限額。抵触しなければ0です',
  },
  formula: 'shortfall below 0.8M / 5 + from 0.8M to 0.9M / 10 + from 0.9M to M / 15,  arts. 58–59',
  search: ['非継続基準', '特例掛金'],
  example: { formula: '=PENSION.DISCONTINUANCE_CONTRIBUTION(600,420)', result: 22 },
  args: [minimum, fund, rules],
  run: discontinuanceContribution,
});

const DISCONTINUANCE_KEYS = new Vocabulary('discontinuance keys', {
  fundedRatio: ['積立比率'],
  least: ['特例掛金の下限'],
  most: ['特例掛金の上限'],
  waivable: ['拠出を省略できる'],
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
  ],
  run: (minimum, fund, pastRatios, rules) =>
    block(DISCONTINUANCE_KEYS, discontinuanceTest(minimum, fund, pastRatios, rules)),
});

const protection = keyword<Protection>('minimum protected benefit', {
  'benefit formula': ['給付算定式'],
  service: ['加入期間比'],
  'leaving benefit': ['要支給額'],
});

export const MINIMUM_FUNDING = entry({
  name: 'MINIMUM_FUNDING',
  help: {
    en: 'The minimum funding amount of a census, at the prescribed rate',
    ja: '最低積立基準額。予定利率には告示の率を指定します',
  },
  formula: 'PV of minimum protected benefits, with mortality × 0.84 and 0.825,  arts. 54–55',
  search: ['最低積立基準額', '最低保全給付', '非継続基準'],
  example: { formula: `=PENSION.MINIMUM_FUNDING(${SAMPLE.all},${SAMPLE.census})`, result: 512 },
  args: [
    rate,
    plan,
    basis,
    census,
    optional(
      argument(
        'method',
        '方法',
        protection,
        'The retirement benefit as accrued by benefit formula (default) or service; or the leaving benefit',
        '標準給付を給付算定式 (既定) か加入期間比で按分、または要支給額',
      ),
      'benefit formula',
    ),
    optional(
      argument(
        'ageFactors',
        '年齢別の率',
        ageFactors,
        'For the leaving benefit: a table of age and factor; 1 by default',
        '要支給額に掛ける、見出しが「年齢」「乗率」の表。既定は1',
      ),
    ),
    rules,
  ],
  run: (rate, plan, basis, census, protection, ageFactor, rules) =>
    Inputs.of(plan, basis).valuation(rate, census).minimumFunding({ protection, ageFactor, rules }),
});

export const FUNDING_CEILING = entry({
  name: 'FUNDING_CEILING',
  help: {
    en: 'The funding ceiling of a census, at the floor rate',
    ja: '積立上限額。利率には下限予定利率を指定します',
  },
  formula: '1.5 × max(minimumFunding, liability with no deaths in service),  art. 62',
  search: ['積立上限額', '下限予定利率'],
  example: { formula: `=PENSION.FUNDING_CEILING(${SAMPLE.all},${SAMPLE.census},0.5,512)`, result: 843 },
  args: [rate, plan, basis, census, normalRate, minimum, rules],
  run: (rate, plan, basis, census, normalRate, minimum, rules) =>
    Inputs.of(plan, basis).valuation(rate, census).fundingCeiling({ normalRate, minimum, rules }),
});
