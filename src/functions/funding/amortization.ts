import { argument, optional } from '../../cells/argument';
import { type Cell, isGiven } from '../../cells/cell';
import { Fields } from '../../cells/fields';
import { amortizationMethod } from '../../cells/funding/scenario';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import type { CellReader } from '../../cells/reader';
import { table } from '../../cells/result';
import { tableOf } from '../../cells/table';
import { amortize, balanceAt } from '../../core/funding/amortization';
import { amortizationTerm, specialRate } from '../../core/funding/instalments';
import { amortizeLayers } from '../../core/funding/layers';
import { round } from '../../core/rounding';
import { decimals, frequency, language, rate, singleRate } from '../arguments';
import { entry } from '../entry';
import { inMillions } from '../samples';
import { liability, PERIOD_HEADERS, SCHEDULE_COLUMNS, timing } from './arguments';

const years = argument('years', '償却年数', read.years, 'Years to pay it over', '償却する年数');
const terms = [
  optional({
    ...years,
    help: {
      en: 'Years to pay it over; for percent and interest only, the years to show (20 by default)',
      ja: '償却する年数。定率と永久償却では表示する年数 (既定は20)',
    },
  }),
  optional(
    argument(
      'method',
      '償却方法',
      amortizationMethod,
      'level (default), percent, growing, stepped or interest only',
      '元利均等 (既定)、定率、逓増、段階引上げ、永久償却',
    ),
    'level',
  ),
  optional(
    argument(
      'parameter',
      'パラメータ',
      read.number,
      "percent: the year's share; growing: the growth; stepped: each year's rise; level with no years: the payment",
      '定率: 年間の償却割合、逓増: 増加率、段階引上げ: 毎年の引上げ額、元利均等で年数なし: 償却額',
    ),
  ),
  frequency,
  timing,
  decimals,
] as const;

export const AMORTIZE = entry({
  name: 'AMORTIZE',
  help: {
    en: 'A schedule that pays off a liability; with decimals, every row foots exactly',
    ja: '過去勤務債務の償却表。桁数を指定すると各行の計算が端数まで一致します',
  },
  formula: 'closing = opening − payment + interest',
  search: ['amortisation', 'special contribution', '償却', '特別掛金', '元利均等', '定率償却'],
  example: {
    about: {
      en: '¥300 million in ten level payments, to the yen',
      ja: '3億円を10年で元利均等償却します。円未満は四捨五入します',
    },
    formula: '=PENSION.AMORTIZE(2.5%,300000000,10,,,,,0)',
    result: [
      ['period', 'opening', 'payment', 'interest', 'closing'],
      [1, 300000000, 33441589, 6663960, 273222371],
      [2, 273222371, 33441589, 5994520, 245775302],
    ],
  },
  args: [rate, liability, ...terms, language],
  run: (rate, liability, years, method, parameter, frequency, timing, decimals) =>
    table(
      PERIOD_HEADERS,
      amortize({ rate, liability, years, method, parameter, frequency, timing, decimals }),
      SCHEDULE_COLUMNS,
    ),
});

export const AMORTIZATION_BALANCE = entry({
  name: 'AMORTIZATION_BALANCE',
  help: {
    en: 'What is left of a liability at any time, before any payment in advance or mid-period that falls then',
    ja: '任意の時点の未償却残高 (その時点の期初払・期央払の償却額を払う前)',
  },
  formula: 'the last balance, less any payment made since, with interest to the time',
  search: ['outstanding', '未償却残高', '特別掛金収入現価'],
  example: {
    about: {
      en: 'What is left of ¥300 million after three years of paying 20%',
      ja: '3億円を毎年20%ずつ定率償却した、3年後の残高',
    },
    formula: '=PENSION.AMORTIZATION_BALANCE(2.5%,300000000,3,,"percent",20%)',
    result: 165410400,
  },
  args: [
    rate,
    liability,
    argument('time', '時点', read.years, 'Years from the start; fractions are allowed', '償却開始からの年数。端数も可'),
    ...terms,
  ],
  run: (rate, liability, time, years, method, parameter, frequency, timing, decimals) =>
    round(balanceAt({ rate, liability, years, method, parameter, frequency, timing, decimals }, time), decimals),
});

const ifGiven =
  (reader: CellReader<number>) =>
  (cell: Cell): number | undefined =>
    isGiven(cell) ? reader(cell) : undefined;

const LAYER_HEADERS = new Fields('layer headers', {
  start: [read.years, '開始時点'],
  liability: [read.number, '債務'],
  years: [ifGiven(read.years), '償却年数'],
  method: [amortizationMethod, '償却方法'],
  parameter: [ifGiven(read.number), 'パラメータ'],
});

export const AMORTIZE_LAYERS = entry({
  name: 'AMORTIZE_LAYERS',
  help: {
    en: 'Several liabilities, each with its own start and method, as one schedule',
    ja: '発生時点や償却方法が異なる複数の債務を、1つの償却表にまとめます',
  },
  formula: 'closing = opening + added − payment + interest',
  search: ['bases', '後発債務', '後発過去勤務債務'],
  example: {
    about: {
      en: '¥300 million over ten years, and from two years on ¥80 million over five',
      ja: '3億円を10年で、2年後に発生する8,000万円を5年で償却します',
    },
    formula:
      '=PENSION.PICK(PENSION.AMORTIZE_LAYERS(2.5%,{"start","liability","years";0,300000000,10;2,80000000,5}),"payment")',
    result: [[33441589.2], [33441589.2], [50241344.2]],
  },
  args: [
    singleRate,
    argument(
      'layers',
      '債務の表',
      tableOf(LAYER_HEADERS, ['liability'], { strict: true }),
      'A table with the headers start, liability, years, method and parameter',
      '見出しが「開始時点」「債務」「償却年数」「償却方法」「パラメータ」の表',
    ),
    frequency,
    timing,
    decimals,
    language,
  ],
  run: (rate, layers, frequency, timing, decimals) => {
    const rows = amortizeLayers(
      { rate, frequency, timing },
      layers.map((layer) => ({ ...layer, start: layer.start ?? 0, method: layer.method ?? 'level' })),
      decimals,
    );
    return table(PERIOD_HEADERS, rows, ['period', 'opening', 'added', 'payment', 'interest', 'closing']);
  },
});

export const SPECIAL_RATE = entry({
  name: 'SPECIAL_RATE',
  help: { en: 'The rate on payroll that pays off a liability over a term', ja: '債務を一定の年数で償却する特別掛金率' },
  formula: 'liability / Σ payroll(t) · v^t',
  search: ['特別掛金率', '特別保険料'],
  example: {
    about: inMillions(
      'A liability of 4,000 over five years, on a monthly payroll of 200',
      '過去勤務債務4,000を、給与月額の総額200に対する率で、5年間の月払で償却します',
    ),
    formula: '=PENSION.SPECIAL_RATE(2%,4000,5,200,12)',
    result: 0.349819,
  },
  args: [
    rate,
    liability,
    years,
    argument(
      'payroll',
      '給与総額',
      list(read.nonNegative),
      'Payroll per payment: one figure, or one for each year',
      '1回あたりの給与総額。1つの値、または各年の値',
    ),
    frequency,
    timing,
  ],
  run: (rate, liability, years, payroll, frequency, timing) =>
    specialRate({ rate, frequency, timing }, liability, years, payroll),
});

export const AMORTIZATION_TERM = entry({
  name: 'AMORTIZATION_TERM',
  help: {
    en: 'The number of payments that pays off a liability, rounded up',
    ja: '債務の償却に必要な支払回数 (切上げ)',
  },
  formula: 'the least n with payment × Σ v^t ≥ liability',
  search: ['NPER', '償却期間', '償却年数'],
  example: {
    about: inMillions(
      'The months that it takes to pay 6,400 at 91 a month',
      '過去勤務債務6,400を毎月91ずつ償却するのに必要な月数',
    ),
    formula: '=PENSION.AMORTIZATION_TERM(2%,6400,91,12)',
    result: 75,
  },
  args: [
    rate,
    liability,
    argument('payment', '償却額', read.positive, 'Each payment', '1回あたりの償却額'),
    frequency,
    timing,
  ],
  run: (rate, liability, payment, frequency, timing) =>
    amortizationTerm({ rate, frequency, timing }, liability, payment),
});
