import { argument, optional } from '../../cells/argument';
import { chooseTable } from '../../cells/life/choice';
import { readPublished, tableName, tableResult } from '../../cells/life/life-table';
import { expectations, improvement as improvementRates, publishedRange, selectRates } from '../../cells/life/rates';
import * as read from '../../cells/numbers';
import { table as spill } from '../../cells/result';
import { name } from '../../cells/text';
import { keyword, Vocabulary } from '../../cells/vocabulary';
import { BUILT_IN_TABLES } from '../../core/life/built-in';
import { adjustTable, blendTables, expectancyTable, lawTable, selectTable } from '../../core/life/derived-tables';
import { generationalTable, periodTable } from '../../core/life/improvement';
import { language } from '../arguments';
import { entry } from '../entry';
import { expectation, table, tableOfLife } from './arguments';

const firstAge = optional(
  argument('firstAge', '最初の年齢', read.wholeAge, "The table's first age; 0 by default", '表の最初の年齢。既定は0'),
  0,
);
const lastAge = optional(
  argument(
    'lastAge',
    '最終年齢',
    read.wholeAge,
    'The age in which all who are left die; 130 by default',
    '残存者が全員死亡する年齢。既定は130',
  ),
  130,
);
const b = argument(
  'b',
  '係数b',
  read.nonNegative,
  'The level of the force that grows with age',
  '年齢とともに増える死力の水準',
);
const c = argument(
  'c',
  '係数c',
  read.positive,
  'Its yearly growth factor, such as 1.1',
  'その1歳あたりの倍率 (例: 1.1)',
);
const improvement = argument(
  'improvement',
  '改善率',
  improvementRates,
  'One yearly rate, rates by age, or rates by age (down) and year (across)',
  '一律の年率、年齢別の率、または年齢 (縦) と暦年 (横) の表',
);
const baseYear = argument(
  'baseYear',
  '基準年',
  read.calendarYear,
  "The calendar year of the table's rates",
  '表の死亡率の暦年',
);

export const MAKEHAM_TABLE = entry({
  name: 'MAKEHAM_TABLE',
  help: {
    en: "A life table from Makeham's law; with b = 0, from a constant force",
    ja: 'メーカムの法則による生命表。b = 0 なら死力一定です',
  },
  formula: 'μx = a + b·cˣ',
  search: ['law', 'constant force', 'メーカム', '死亡法則'],
  example: {
    about: {
      en: 'The law of the built-in table SULT gives its published annuity at 65',
      ja: '組込みの生命表 SULT と同じ法則です。65歳の年金現価率が公表値と一致します',
    },
    formula: '=PENSION.ANNUITY_DUE(5%,"life",PENSION.MAKEHAM_TABLE(0.00022,0.0000027,1.124),65)',
    result: 13.5498,
  },
  args: [
    argument('a', '係数a', read.number, 'The force that is the same at every age', '年齢によらない死力'),
    b,
    c,
    firstAge,
    lastAge,
    language,
  ],
  run: (makehamA, makehamB, makehamC, firstAge, lastAge) =>
    tableResult(lawTable({ makehamA, makehamB, makehamC }, firstAge, lastAge)),
});

export const GOMPERTZ_TABLE = entry({
  name: 'GOMPERTZ_TABLE',
  help: { en: "A life table from Gompertz's law", ja: 'ゴンパーツの法則による生命表' },
  formula: 'μx = b·cˣ',
  search: ['law', 'ゴンパーツ', '死亡法則'],
  example: {
    about: { en: 'The expectation of life at 50 under the law itself', ja: '法則から厳密に求めた、50歳の平均余命' },
    formula: '=PENSION.LIFE_EXPECTANCY(PENSION.GOMPERTZ_TABLE(0.0003,1.07),50,,,"exact")',
    result: 26.691,
  },
  args: [b, c, firstAge, lastAge, language],
  run: (makehamB, makehamC, firstAge, lastAge) =>
    tableResult(lawTable({ makehamA: 0, makehamB, makehamC }, firstAge, lastAge)),
});

export const DE_MOIVRE_TABLE = entry({
  name: 'DE_MOIVRE_TABLE',
  help: {
    en: "A life table from De Moivre's law, or any power of it",
    ja: 'ド・モアブルの法則 (またはそのべき乗) による生命表',
  },
  formula: 'lx ∝ (ω − x)^power',
  search: ['law', 'uniform', 'ド・モアブル', '死亡法則'],
  example: {
    about: {
      en: 'Survival from 60 to 80, when deaths are spread evenly up to 105',
      ja: '105歳まで毎年同じ人数が死亡する場合の、60歳から80歳までの生存確率',
    },
    formula: '=PENSION.SURVIVAL(PENSION.DE_MOIVRE_TABLE(105),60,20)',
    result: 0.555556,
  },
  args: [
    argument('limitingAge', '限界年齢', read.age, 'ω, the age that nobody reaches', '生存者がいなくなる年齢 ω'),
    optional(argument('power', '指数', read.positive, 'The power; 1 by default', 'べき指数。既定は1'), 1),
    firstAge,
    language,
  ],
  run: (limitingAge, power, firstAge) =>
    tableResult(lawTable({ limitingAge, power }, firstAge, Math.ceil(limitingAge) - 1)),
});

export const EXPECTANCY_TABLE = entry({
  name: 'EXPECTANCY_TABLE',
  help: { en: 'The life table behind a column of life expectancies', ja: '年齢別の平均余命から生命表を作ります' },
  formula: 'px = ex / (1 + e(x+1)),  e curtate',
  search: ['平均余命'],
  example: {
    about: {
      en: 'Rates from the expectations of life at 65, 66 and 67',
      ja: '65歳から67歳までの平均余命から、死亡率を逆算します',
    },
    formula: '=PENSION.EXPECTANCY_TABLE({65,19.97;66,19.16;67,18.37})',
    result: [
      ['age', 'qx', 'lx'],
      [65, 0.009664, 100000],
      [66, 0.011129, 99033.6],
    ],
  },
  args: [
    argument('expectations', '平均余命', expectations, 'Ages with their expectations of life', '年齢と平均余命の範囲'),
    expectation,
    language,
  ],
  run: ({ firstAge, values }, kind) => tableResult(expectancyTable(firstAge, values, kind)),
});

export const CHOOSE_TABLE = entry({
  name: 'CHOOSE_TABLE',
  help: {
    en: 'One life table out of a published sheet that holds several, by sex or year',
    ja: '男女別や年次別など複数の生命表を含む範囲から、1つを取り出します',
  },
  formula: 'The table whose heading, title, year or sex has every word of choice',
  search: ['national', 'paste', 'SSA', 'ONS', 'HMD', '簡易生命表', '貼り付け'],
  example: {
    about: {
      en: "The women's table, from a range with both sexes",
      ja: '男女が並んだ範囲から、女性の表を取り出します',
    },
    formula: '=PENSION.CHOOSE_TABLE({"age","male qx","female qx";60,0.0062,0.0028;61,0.0069,0.003},"female")',
    result: [
      ['age', 'qx', 'lx'],
      [60, 0.0028, 100000],
      [61, 0.003, 99720],
    ],
    names: { 'male qx': '男性', 'female qx': '女性' },
  },
  args: [
    argument(
      'tables',
      '生命表',
      publishedRange,
      'Life tables as they were published, with their headers',
      '公表されたままの生命表の範囲 (見出しを含む)',
    ),
    argument(
      'choice',
      '選ぶ表',
      name,
      'Words such as "female 2020", or the number of the table',
      '「女 2020」などの語句、または何番目の表か',
    ),
    language,
  ],
  run: (tables, choice) => tableResult(readPublished(chooseTable(tables, choice))),
});

export const ADJUST_TABLE = entry({
  name: 'ADJUST_TABLE',
  help: {
    en: 'A life table with its rates multiplied, its ages shifted, or closed at an age',
    ja: '死亡率に乗率を掛ける、年齢をずらす、または最終年齢で閉じた生命表',
  },
  formula: 'q′x = min(1, multiplier · q(x + ageShift))',
  search: ['rating', 'setback', 'loading', '乗率', '年齢修正'],
  example: {
    about: {
      en: 'A life pension for a man of 65, on 84% of the rates',
      ja: '死亡率に0.84を掛けた場合の、65歳男性の終身年金現価率',
    },
    formula: '=PENSION.ANNUITY_DUE(2.5%,"life",PENSION.ADJUST_TABLE("JP23M",84%),65)',
    result: 16.4864,
  },
  args: [
    table,
    optional(
      argument(
        'multiplier',
        '乗率',
        read.multiplier,
        'Multiplies every rate, such as 84%; 1 by default',
        '死亡率に掛ける率 (例: 84%)。既定は1',
      ),
      1,
    ),
    optional(
      argument(
        'ageShift',
        '年齢のずれ',
        read.integer(-100, 100),
        'Years older that each life is treated as; 0 by default',
        '何歳年上とみなすか (負なら年下)。既定は0',
      ),
      0,
    ),
    optional(
      argument(
        'lastAge',
        '最終年齢',
        read.wholeAge,
        'Close the table with a rate of 1 at this age',
        'この年齢の死亡率を1にして表を閉じます',
      ),
    ),
    language,
  ],
  run: (table, multiplier, ageShift, lastAge) => tableResult(adjustTable(table, multiplier, ageShift, lastAge)),
});

export const BLEND_TABLES = entry({
  name: 'BLEND_TABLES',
  help: { en: 'A life table whose rates are a weighted mean of two', ja: '2つの生命表の死亡率を加重平均した生命表' },
  formula: 'qx = weight · q₁x + (1 − weight) · q₂x',
  search: ['unisex', '男女計', '合成'],
  example: {
    about: { en: 'The rate at 65, with men weighted 70% and women 30%', ja: '男性70%、女性30%で加重した65歳の死亡率' },
    formula: '=PENSION.DEATH_PROBABILITY(PENSION.BLEND_TABLES("JP23M","JP23F",70%),65)',
    result: 0.0083253,
  },
  args: [
    tableOfLife(1),
    tableOfLife(2),
    optional(
      argument('weight', '割合', read.proportion, 'The share of table1; 50% by default', '生命表1の割合。既定は50%'),
      0.5,
    ),
    language,
  ],
  run: (first, second, weight) => tableResult(blendTables(first, second, weight)),
});

export const SELECT_TABLE = entry({
  name: 'SELECT_TABLE',
  help: {
    en: 'The ordinary table of one life, from a select-and-ultimate table',
    ja: '選択表と終局表から、ある加入年齢の人の生命表を作ります',
  },
  formula: 'q[x], q[x]+1, …, then q(x + s), …',
  search: ['[x]', '選択表', '終局表'],
  example: {
    about: {
      en: 'A man selected at 60, who joins the ultimate table after two years',
      ja: '60歳で加入し、2年後から終局表に従う男性',
    },
    formula: '=PENSION.SELECT_TABLE({"age",1,2;60,0.003,0.005},"JP23M",60)',
    result: [
      ['age', 'qx', 'lx'],
      [60, 0.003, 92781.9],
      [61, 0.005, 92503.5],
      [62, 0.007649, 92041],
    ],
  },
  args: [
    argument(
      'select',
      '選択表',
      selectRates,
      'Select rates, with ages down the side and durations along the top',
      '左端が年齢、上端が経過年数の選択死亡率の表',
    ),
    { ...table, name: { en: 'ultimate', ja: '終局表' } },
    argument('age', '加入年齢', read.wholeAge, 'The age at selection', '選択時の年齢'),
    optional(
      argument(
        'keyedBy',
        '行の年齢',
        keyword('select rows', { selection: ['加入年齢', 'issue'], attained: ['到達年齢'] }),
        "What a row's age is: at selection (default) or attained",
        '各行の年齢の意味: 加入年齢 (既定) または到達年齢',
      ),
      'selection',
    ),
    language,
  ],
  run: (select, ultimate, age, keyedBy) => tableResult(selectTable(select, ultimate, age, keyedBy)),
});

export const GENERATIONAL_TABLE = entry({
  name: 'GENERATIONAL_TABLE',
  help: {
    en: 'The ordinary table of one birth cohort, from a base table and rates of improvement',
    ja: '基準の生命表と改善率から、ある生年の世代生命表を作ります',
  },
  formula: 'q(x, birthYear + x) = qx · Π (1 − r(x, y))',
  search: ['cohort', 'improvement', 'projection', '世代生命表', '死亡率改善'],
  example: {
    about: {
      en: 'The expectation of life at 65 of a man born in 1960, if rates fall by 1% a year from 2020',
      ja: '死亡率が2020年から毎年1%改善する場合の、1960年生まれの男性の65歳の平均余命',
    },
    formula: '=PENSION.LIFE_EXPECTANCY(PENSION.GENERATIONAL_TABLE("JP23M",1%,2020,1960),65)',
    result: 21.66,
  },
  args: [
    table,
    improvement,
    baseYear,
    argument('birthYear', '生年', read.calendarYear, 'The year of birth', '生まれた暦年'),
    language,
  ],
  run: (table, improvement, baseYear, birthYear) =>
    tableResult(generationalTable(table, improvement, baseYear, birthYear)),
});

export const PERIOD_TABLE = entry({
  name: 'PERIOD_TABLE',
  help: {
    en: 'A life table with every rate improved to one calendar year',
    ja: 'すべての年齢の死亡率をある暦年まで改善させた生命表',
  },
  formula: 'q(x, year) = qx · Π (1 − r(x, y))',
  search: ['improvement', 'static', '死亡率改善'],
  example: {
    about: {
      en: "A man's rate at 65 in 2040, if rates fall by 1% a year from 2020",
      ja: '死亡率が2020年から毎年1%改善する場合の、2040年の65歳男性の死亡率',
    },
    formula: '=PENSION.DEATH_PROBABILITY(PENSION.PERIOD_TABLE("JP23M",1%,2020,2040),65)',
    result: 0.0082489,
  },
  args: [
    table,
    improvement,
    baseYear,
    argument('year', '暦年', read.calendarYear, 'The year to improve to', '改善後の暦年'),
    language,
  ],
  run: (table, improvement, baseYear, year) => tableResult(periodTable(table, improvement, baseYear, year)),
});

const LIST_HEADERS = new Vocabulary('built-in table headers', {
  name: ['名前'],
  firstAge: ['最初の年齢'],
  lastAge: ['最終年齢'],
  description: ['内容'],
  source: ['出典'],
});

export const LIST_TABLES = entry({
  name: 'LIST_TABLES',
  help: { en: 'The built-in life tables, with their ages and sources', ja: '組込みの生命表の一覧と出典' },
  formula: 'JP23M, JP23F, SULT, ILT',
  search: ['built-in', '第23回生命表', '完全生命表'],
  example: {
    formula: '=PENSION.PICK(PENSION.LIST_TABLES(),"name")',
    result: [['JP23M'], ['JP23F'], ['SULT'], ['ILT']],
  },
  args: [language],
  run: () =>
    spill(
      LIST_HEADERS,
      tableName.words.keys.map((name) => {
        const { table, description, source } = BUILT_IN_TABLES[name];
        return { name, firstAge: table.firstAge, lastAge: table.endAge - 1, description, source };
      }),
    ),
});
