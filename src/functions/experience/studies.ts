import { argument, optional } from '../../cells/argument';
import { date } from '../../cells/dates';
import * as keywords from '../../cells/keywords';
import * as read from '../../cells/numbers';
import { BASIS_HEADERS } from '../../cells/plan/basis-keys';
import { toCensus } from '../../cells/plan/census';
import { crude } from '../../cells/experience/experience';
import { snapshots as snapshotTable } from '../../cells/experience/snapshots';
import { WITH_NO_PLAN } from '../../cells/plan/scheme';
import { table } from '../../cells/result';
import { keyword } from '../../cells/vocabulary';
import type { Graduation } from '../../core/experience/graduation';
import { payScale } from '../../core/experience/pay-scale';
import { BASIS_DEFAULTS } from '../../core/plan/inputs/basis';
import { agesOf } from '../../core/plan/inputs/dating';
import { language } from '../arguments';
import { entry } from '../entry';
import { basis, census, sex } from '../plan/arguments';
import { SNAPSHOTS } from '../samples';
import { crudeRateTable, graduated, studyTable } from './tables';

const snapshots = argument(
  'snapshots',
  '各年の加入者',
  snapshotTable,
  'Censuses one below another, under the headers year, id and age',
  '見出しが「年度」「ID」「年齢」の、各年度初の加入者を縦に並べた表',
);
const retirementAge = optional(
  argument(
    'retirementAge',
    '定年年齢',
    read.age,
    'Those who leave on reaching it are not counted as exits',
    'この年齢に達して退職した人は脱退に数えません',
  ),
);
const by = optional(
  argument(
    'by',
    '区分',
    keyword('grouping of experience', { age: ['年齢'], service: ['勤続年数'] }),
    'age (default) or service',
    '年齢 (既定) または勤続年数',
  ),
  'age',
);

export const CRUDE_RATES = entry({
  name: 'CRUDE_RATES',
  help: {
    en: 'Crude exit rates from yearly census snapshots, as a table for GRADUATE or a basis',
    ja: '各年度の加入者データから粗脱退率を求めます。GRADUATE や基礎率にそのまま使えます',
  },
  formula: 'exits / exposure',
  search: ['experience', 'turnover', '粗脱退率', '予定脱退率', '退職率'],
  example: {
    about: {
      en: 'One of four members aged 30 is gone a year later. A real study has every member, for three years or more',
      ja: '30歳の4人のうち1人が、翌年度にはいません。実際には、全加入者の3年分以上のデータを使います',
    },
    formula: `=PENSION.CRUDE_RATES(${SNAPSHOTS})`,
    result: [
      ['age', 'withdrawal', 'exposure', 'exits'],
      [30, 0.25, 4, 1],
    ],
  },
  args: [
    snapshots,
    retirementAge,
    by,
    optional(
      argument(
        'bySex',
        '男女別',
        keywords.yesNo,
        'TRUE for separate rates for men and women',
        'TRUE にすると男女別に求めます',
      ),
      false,
    ),
    language,
  ],
  run: crudeRateTable,
});

export const ACTUAL_EXPECTED = entry({
  name: 'ACTUAL_EXPECTED',
  help: {
    en: 'Actual exits against those that a basis expects, with a total',
    ja: '脱退者数の実績と、基礎率による予定との比較',
  },
  formula: 'actual / Σ expected rates of exit',
  search: ['A/E', 'experience study', '実績対予定'],
  example: {
    about: {
      en: 'One of four members aged 30 left, where the basis expects 5%',
      ja: '予定脱退率5%に対して、30歳の4人のうち1人が脱退した場合',
    },
    formula: `=PENSION.ACTUAL_EXPECTED(${SNAPSHOTS},{"age","withdrawal";30,0.05})`,
    result: [
      ['age', 'exposure', 'actual', 'expected', 'ratio'],
      [30, 4, 1, 0.2, 5],
    ],
  },
  args: [snapshots, basis, retirementAge, by, language],
  run: studyTable,
});

const graduation = keyword<Graduation>('graduation method', {
  'moving average': ['移動平均'],
  greville: ['グレヴィル', 'グレビル'],
  'whittaker henderson': ['ホイッタカー・ヘンダーソン', 'whittaker', 'WH'],
});

export const GRADUATE = entry({
  name: 'GRADUATE',
  help: {
    en: 'Smooths a column of figures, or the rates of a table by age or service',
    ja: '1列の数値、または年齢別・勤続年数別の率の表を補整 (平滑化) します',
  },
  formula: 'Whittaker–Henderson: min Σ w(g − u)² + λ Σ (Δᶻg)²',
  search: ['smoothing', 'Greville', 'Whittaker', '補整', '移動平均', '平滑化'],
  example: {
    about: {
      en: 'Crude withdrawal rates at five ages, by a three-term average',
      ja: '5つの年齢の粗脱退率を、3項の移動平均で補整します',
    },
    formula: '=PENSION.GRADUATE({0.082;0.064;0.07;0.052;0.046},"moving average")',
    result: [[0.082], [0.072], [0.062], [0.056], [0.046]],
  },
  args: [
    argument(
      'crude',
      '粗率',
      crude,
      'One column, or a headed table; its exposure column gives Whittaker–Henderson weights',
      '1列の数値、または見出し付きの表 (経過者数の列は重みになります)',
    ),
    argument(
      'method',
      '方法',
      graduation,
      'moving average, greville or whittaker henderson',
      '移動平均、グレヴィル、ホイッタカー・ヘンダーソン',
    ),
    optional(
      argument(
        'parameter',
        'パラメータ',
        read.positive,
        'moving average: the terms (3 by default); whittaker henderson: λ',
        '移動平均: 項数 (既定は3)、ホイッタカー・ヘンダーソン: 平滑化の重み λ',
      ),
    ),
    optional(
      argument(
        'order',
        '階数',
        read.integer(1, 6),
        'whittaker henderson: the order of differences; 2 by default',
        'ホイッタカー・ヘンダーソンの階差の階数。既定は2',
      ),
    ),
    language,
  ],
  run: graduated,
});

export const PAY_SCALE = entry({
  name: 'PAY_SCALE',
  help: {
    en: 'A pay scale from a census, as a table for a basis',
    ja: '加入者データから給与指数を求めます。基礎率にそのまま使えます',
  },
  formula: 'bx = smoothed mean pay at min(x, peakAge) / that at baseAge',
  search: ['salary scale', '給与指数', '予定昇給率'],
  example: {
    about: {
      en: 'Pay at 22, 23 and 25 gives a scale for every age from 22',
      ja: '22歳、23歳、25歳の給与から、22歳を1とする各年齢の給与指数を求めます',
    },
    formula: '=PENSION.PICK(PENSION.PAY_SCALE({"age","pay";22,220000;23,231000;25,253000},22),"pay scale")',
    result: [[1], [1.05], [1.1], [1.15]],
  },
  args: [
    census,
    argument('baseAge', '基準年齢', read.wholeAge, 'The age whose scale is 1', '給与指数を1とする年齢'),
    optional(
      argument(
        'peakAge',
        '頭打ち年齢',
        read.wholeAge,
        'The scale is level after this age',
        'この年齢より後は給与指数を一定にします',
      ),
    ),
    optional(
      argument(
        'lastAge',
        '最終年齢',
        read.wholeAge,
        "The last age to give; the oldest member's by default",
        '表の最終年齢。既定は最年長の加入者の年齢',
      ),
    ),
    optional(
      argument(
        'smoothing',
        '平滑化の重み',
        read.nonNegative,
        'Whittaker–Henderson λ, against head counts; 1,000 by default, and 0 for none',
        '人数を重みとするホイッタカー・ヘンダーソン法の λ。既定は1,000、0なら補整なし',
      ),
      1000,
    ),
    {
      ...sex,
      help: { en: 'male or female, to use only those members', ja: '男性または女性の加入者だけを使う場合に指定します' },
    },
    optional(
      argument(
        'valuationDate',
        '計算基準日',
        date,
        'The date to take ages at, for a census of birth dates',
        '生年月日から年齢を求める基準日',
      ),
    ),
    language,
  ],
  run: (members, baseAge, peakAge, lastAge, smoothing, sex, valuationDate) => {
    const census = toCensus(members, { ...WITH_NO_PLAN, valuationDate });
    const rows = payScale(
      { ...census, age: agesOf(census, { ...BASIS_DEFAULTS, valuationDate }) },
      {
        baseAge,
        peakAge,
        lastAge,
        smoothing,
        includes: sex && ((row) => census.sex?.[row] === sex),
      },
    );
    return table(BASIS_HEADERS, rows, ['age', 'payScale', 'meanPay', 'exposure']);
  },
});
