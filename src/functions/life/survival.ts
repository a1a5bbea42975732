import { argument, optional } from '../../cells/argument';
import { LIFE_HEADERS } from '../../cells/life/headings';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { block, column as down, table as spill } from '../../cells/result';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { commutation, type CommutationColumn, lifeTableRows } from '../../core/life/columns';
import { lifeExpectancy } from '../../core/life/expectancy';
import { forceOfMortality, smoothForce } from '../../core/life/force';
import { type MannerOfEntry, populationPath, stationaryPopulation } from '../../core/life/stationary';
import { Life } from '../../core/life/status';
import { LifeTable } from '../../core/life/table';
import { span } from '../../core/numeric';
import { age, entryAge, language, rate } from '../arguments';
import { entry } from '../entry';
import { deferral, expectation, fractional, table, term } from './arguments';

const years = argument('years', '年数', read.years, 'Years; fractions are allowed', '年数。端数も可');

export const SURVIVAL = entry({
  name: 'SURVIVAL',
  help: { en: 'The probability of surviving a number of years', ja: '一定期間の生存確率' },
  formula: 'tpx = l(x + t) / l(x)',
  search: ['tpx', 'npx', '生存率'],
  example: {
    about: { en: 'A man of 60 lives to 80', ja: '60歳男性が80歳まで生存する確率' },
    formula: '=PENSION.SURVIVAL("JP23M",60,20)',
    result: 0.690145,
  },
  args: [table, age, years, fractional],
  run: (table, age, years, method) => new Life(table, age, method).alive(years),
});

export const DEATH_PROBABILITY = entry({
  name: 'DEATH_PROBABILITY',
  help: {
    en: 'The probability of dying within a number of years, after surviving any deferral',
    ja: '据置期間を生存した後、一定期間内に死亡する確率',
  },
  formula: 'u|tqx = (l(x + u) − l(x + u + t)) / l(x)',
  search: ['qx', 'tqx', '死亡率', '据置死亡率'],
  example: {
    about: { en: 'A man of 40 dies between 60 and 65', ja: '40歳男性が、60歳から65歳までの間に死亡する確率' },
    formula: '=PENSION.DEATH_PROBABILITY("JP23M",40,5,20)',
    result: 0.035868,
  },
  args: [
    table,
    age,
    optional(
      { ...years, help: { en: 'Years after the deferral; 1 by default', ja: '据置期間の後の年数。既定は1' } },
      1,
    ),
    deferral,
    fractional,
  ],
  run: (table, age, years, deferral, method) => new Life(table, age, method).failing(deferral, deferral + years),
});

export const FORCE_OF_MORTALITY = entry({
  name: 'FORCE_OF_MORTALITY',
  help: {
    en: "The force of mortality: the table's law, a smooth estimate, or what a method implies",
    ja: '死力。死亡法則の値、滑らかな推定値、または端数年齢の仮定による値です',
  },
  formula: 'μx ≈ −½ ln(p(x−1) · p(x))',
  search: ['μ', 'mu', 'hazard', '死力'],
  example: {
    about: { en: 'A man of 65', ja: '65歳男性の死力' },
    formula: '=PENSION.FORCE_OF_MORTALITY("JP23M",65)',
    result: 0.0096994,
  },
  args: [
    table,
    age,
    {
      ...optional(fractional),
      fallback: undefined,
      help: {
        en: 'udd, constant force, balducci or exact; smooth when omitted',
        ja: '一様分布、死力一定、バルドゥッチ、厳密。省略すると滑らかな推定値',
      },
    },
  ],
  run: (table, age, method) => {
    const life = new Life(table, age, method);
    return method ? forceOfMortality(table, life.age, method) : smoothForce(table, life.age);
  },
});

export const LIFE_EXPECTANCY = entry({
  name: 'LIFE_EXPECTANCY',
  help: { en: 'The complete or curtate expectation of life', ja: '平均余命 (完全・略算)' },
  formula: 'e̊x = ∫ tpx dt;  ex = Σ kpx',
  search: ['ex', 'e̊x', '平均寿命', '略算平均余命'],
  example: {
    about: {
      en: 'A man of 65. The ministry publishes the same figure',
      ja: '65歳男性の平均余命。厚生労働省の公表値と一致します',
    },
    formula: '=PENSION.LIFE_EXPECTANCY("JP23M",65)',
    result: 19.97,
  },
  args: [
    table,
    age,
    expectation,
    { ...term, help: { en: 'Count only this many years; "life" by default', ja: '数える年数の上限。既定は「終身」' } },
    fractional,
  ],
  run: (table, age, kind, term, method) => lifeExpectancy(new Life(table, age, method), kind, term),
});

export const LIFE_TABLE = entry({
  name: 'LIFE_TABLE',
  help: {
    en: 'The whole life table: qx, px, lx, dx and the complete expectation of life',
    ja: '生命表の全体: 死亡率、生存率、生存数、死亡数、平均余命',
  },
  formula: 'l(x+1) = l(x) · (1 − qx)',
  search: ['lx', 'dx', '生命表'],
  example: {
    about: { en: "Japan's 23rd life table, for men", ja: '第23回生命表 (男)' },
    formula: '=PENSION.LIFE_TABLE("JP23M")',
    result: [
      ['age', 'qx', 'px', 'lx', 'dx', 'ex'],
      [0, 0.00184, 0.99816, 100000, 184, 81.56],
      [1, 0.00024044, 0.99975956, 99816, 24, 80.71],
    ],
  },
  args: [
    table,
    optional(
      argument(
        'radix',
        '基数',
        read.positive,
        "l at the first age; the table's own, or 100,000, by default",
        '最初の年齢の生存数。既定は表の値、なければ100,000',
      ),
    ),
    language,
  ],
  run: (table, radix) =>
    spill(LIFE_HEADERS, lifeTableRows(new LifeTable(table.firstAge, table.q, radix ?? table.radix))),
});

const COLUMNS = {
  D: ['Dx'],
  N: ['Nx'],
  S: ['Sx'],
  C: ['Cx'],
  M: ['Mx'],
  R: ['Rx'],
  Cbar: ['C̄x', 'C̄'],
  Mbar: ['M̄x', 'M̄'],
  Rbar: ['R̄x', 'R̄'],
} as const;
const commutationColumn = keyword<CommutationColumn>('commutation column', COLUMNS);
const COMMUTATION_HEADERS = new Vocabulary('commutation headers', { age: ['年齢'], ...COLUMNS });

export const COMMUTATION = entry({
  name: 'COMMUTATION',
  help: {
    en: 'Commutation functions: one value, one column, one age, or the whole table',
    ja: '計算基数。1つの値、1列、1つの年齢、または表全体を返します',
  },
  formula: 'Dx = vˣ lx;  Cx = vˣ⁺¹ dx;  C̄x = vˣ⁺½ dx;  N, M, M̄ sum them;  S, R, R̄ sum those',
  search: ['Dx', 'Nx', 'Sx', 'Cx', 'Mx', 'Rx', '計算基数', '基数表'],
  example: {
    about: {
      en: 'N₆₅ / D₆₀: a pension from 65, for a man of 60',
      ja: 'N₆₅ / D₆₀。60歳男性の、65歳開始の据置終身年金の現価率',
    },
    formula: '=PENSION.COMMUTATION(2.5%,"JP23M","N",65)/PENSION.COMMUTATION(2.5%,"JP23M","D",60)',
    result: 13.33781,
  },
  args: [
    rate,
    table,
    optional(
      argument(
        'column',
        '基数',
        commutationColumn,
        'D, N, S, C, M, R, Cbar, Mbar or Rbar; all when omitted',
        'D、N、S、C、M、R、Cbar、Mbar、Rbar。省略するとすべて',
      ),
    ),
    optional(argument('age', '年齢', read.wholeAge, 'A whole age; all when omitted', '整数の年齢。省略すると全年齢')),
    language,
  ],
  run: (rate, table, column, age) => {
    const ages = age === undefined ? span(table.firstAge, table.endAge - 1) : [age];
    const values = (name: CommutationColumn): number[] => commutation(rate, table, name, ages);
    if (column) return age === undefined ? down(values(column)) : values(column)[0];
    const columns = commutationColumn.words.keys.map((name) => [name, values(name)] as const);
    return spill(
      COMMUTATION_HEADERS,
      ages.map((x, at) => ({ age: x, ...Object.fromEntries(columns.map(([name, all]) => [name, all[at]])) })),
    );
  },
});

const POPULATION_KEYS = new Vocabulary('population keys', {
  year: ['経過年数'],
  size: ['総人数'],
  meanAge: ['平均年齢'],
  meanStay: ['平均加入期間'],
  meanExitAge: ['平均脱退年齢'],
});

const exitAge = optional(
  argument(
    'exitAge',
    '脱退年齢',
    read.age,
    'The age at which survivors leave; none by default',
    '残存者が全員脱退する年齢。既定はなし',
  ),
);
const entrants = optional(
  argument(
    'entrants',
    '新規加入者数',
    read.nonNegative,
    'Entrants a year in the stationary state; 1 by default',
    '定常状態での年間の新規加入者数。既定は1',
  ),
  1,
);
const entering = optional(
  argument(
    'entry',
    '加入時期',
    keyword<MannerOfEntry>('manner of entry', { continuous: ['連続'], yearly: ['年1回', '期初'] }),
    'continuous (default), or yearly: counted just after entry',
    '連続 (既定)、または年1回 (加入直後に数えます)',
  ),
  'continuous',
);

export const STATIONARY_POPULATION = entry({
  name: 'STATIONARY_POPULATION',
  help: {
    en: 'The size, mean age and mean stay of a stationary population',
    ja: '定常人口の総人数、平均年齢、平均加入期間',
  },
  formula: 'size = entrants · ∫ l(x) dx / l(e)',
  search: ['Tx', '定常人口', '定常状態'],
  example: {
    about: {
      en: '50 men join each year at 22, and stay until death or 60',
      ja: '毎年50人の男性が22歳で加入し、死亡しなければ60歳で脱退する集団',
    },
    formula: '=PENSION.STATIONARY_POPULATION("JP23M",22,60,50)',
    result: [
      ['size', 1866.73],
      ['mean age', 40.833],
      ['mean stay', 37.335],
      ['mean exit age', 59.335],
    ],
  },
  args: [table, entryAge, exitAge, entrants, entering, fractional, language],
  run: (table, entryAge, exitAge = Infinity, entrants, entry, method) =>
    block(POPULATION_KEYS, stationaryPopulation(new Life(table, entryAge, method), exitAge, entry, entrants)),
});

export const POPULATION_PATH = entry({
  name: 'POPULATION_PATH',
  help: {
    en: 'The size and mean age of a stationary population, year by year after its intake changes',
    ja: '定常人口の新規加入者数が変わった後の、年ごとの総人数と平均年齢',
  },
  formula: 'size(n) = Σ intake(n − k) · L(e + k) / l(e)',
  search: ['recruitment', '定常人口', '採用'],
  example: {
    about: {
      en: 'Men join at 22 and leave at 60, and the intake falls from 50 a year to 30',
      ja: '22歳加入、60歳脱退の集団で、毎年の新規加入者が50人から30人に減る場合',
    },
    formula: '=PENSION.POPULATION_PATH("JP23M",22,30,10,60,50)',
    result: [
      ['year', 'size', 'mean age'],
      [0, 1866.73, 40.833],
      [1, 1846.73, 41.031],
      [2, 1826.75, 41.223],
    ],
  },
  args: [
    table,
    entryAge,
    argument(
      'intake',
      '変更後の新規加入者数',
      list(read.nonNegative),
      'Entrants in each coming year; the last figure goes on',
      '今後の各年の新規加入者数。最後の値がその後も続きます',
    ),
    argument('years', '年数', read.integer(1, 1000), 'Years to show', '表示する年数'),
    exitAge,
    entrants,
    entering,
    fractional,
    language,
  ],
  run: (table, entryAge, intake, years, exitAge = Infinity, entrants, entry, method) => {
    const path = populationPath(new Life(table, entryAge, method), exitAge, entry, entrants, intake, years);
    return spill(
      POPULATION_KEYS,
      path.map((state, year) => ({ year, ...state })),
      ['year', 'size', 'meanAge'],
    );
  },
});
