import { LifeTable } from '../../core/life/table';
import { CAUSE_WORDS } from '../../core/plan/inputs/cause';
import type { Cell } from '../cell';
import { ageConvention, date, serviceConvention } from '../dates';
import { Fields } from '../fields';
import { orZero, sex, special, yesNo } from '../keywords';
import { method } from '../life/keywords';
import { builtInTable } from '../life/life-table';
import {
  age,
  calendarYear,
  integer,
  multiplier,
  nonNegative,
  number,
  numberBetween,
  positive,
  proportion,
  rate,
  ratio,
  wholeAge,
} from '../numbers';
import type { CellReader } from '../reader';
import { Vocabulary } from '../vocabulary';
import { text as message } from '../messages';
import { name } from '../text';
import { groupNames } from './groups';
import { accruedPay, averagePayOver, entryTiming, exitTiming, rateKind, yearsRunFrom } from './keywords';

const BASIS_VALUES = new Vocabulary('basis values', { lx: ['残存数'], stationary: ['定常', '定常人口'] });

function mortality(cell: Cell): LifeTable | 'lx' {
  return BASIS_VALUES.find(cell) === 'lx' ? 'lx' : builtInTable(cell);
}

const NO_DEATHS = new LifeTable(0, new Array<number>(150).fill(0));

function inDeferral(cell: Cell): LifeTable {
  return special.find(cell) === 'none' ? NO_DEATHS : builtInTable(cell);
}

function orStationary(read: CellReader<number>): CellReader<number | undefined> {
  return (cell) => (BASIS_VALUES.find(cell) === 'stationary' ? undefined : read(cell));
}

export const BASIS_KEYS = new Fields('basis keys', {
  exitTiming: [exitTiming, '脱退時期'],
  exitRates: [rateKind, '脱退率の種類'],
  payGrowth: [orZero(rate), 'ベースアップ率', 'general pay growth', 'ベースアップ'],
  mortality: [mortality, '予定死亡率', '死亡率'],
  maleMortality: [mortality, '予定死亡率(男)', '男性死亡率', '死亡率(男)'],
  femaleMortality: [mortality, '予定死亡率(女)', '女性死亡率', '死亡率(女)'],
  mortalityMultiplier: [multiplier, '死亡率の乗率'],
  maleMortalityMultiplier: [multiplier, '死亡率の乗率(男)'],
  femaleMortalityMultiplier: [multiplier, '死亡率の乗率(女)'],
  improvementRate: [orZero(rate), '死亡率の改善率'],
  baseYear: [calendarYear, '死亡率の基準年'],
  mortalityInService: [yesNo, '加入中も予定死亡率'],
  annuityMethod: [method, '年金現価の方法'],
  marriedShare: [orZero(proportion), '有配偶率'],
  spouseAgeDifference: [orZero(numberBetween(-30, 30, message('basis.ageDifference'))), '夫婦の年齢差'],
  entryAge: [age, '加入年齢', '新規加入年齢'],
  entrants: [orStationary(orZero(nonNegative)), '新規加入者数'],
  entrantPay: [orStationary(positive), '新規加入者の給与'],
  entryTiming: [entryTiming, '加入時期'],
  entrantYears: [integer(1, 1000), '将来加入者の見込年数'],
  valuationDate: [date, '計算基準日', '基準日', '評価基準日', 'データ基準日'],
  ageConvention: [ageConvention, '年齢の数え方'],
  serviceConvention: [serviceConvention, '勤続年数の数え方'],
  group: [groupNames, 'グループ', '職種', '職群', 'groups'],
  yearsRunFrom: [yearsRunFrom, '年度の起点'],
  accruedPay: [accruedPay, '発生給付の給与'],
  averagePayOver: [averagePayOver, '平均給与の期間'],
  deferredMortality: [inDeferral, '待期中の死亡率', 'mortality in deferral'],
  maleDeferredMortality: [inDeferral, '待期中の死亡率(男)'],
  femaleDeferredMortality: [inDeferral, '待期中の死亡率(女)'],
  disabledMortality: [builtInTable, '障害者の死亡率', 'mortality of the disabled'],
  maleDisabledMortality: [builtInTable, '障害者の死亡率(男)'],
  femaleDisabledMortality: [builtInTable, '障害者の死亡率(女)'],
  spouseMortality: [builtInTable, '配偶者の死亡率', 'mortality of spouses'],
  maleSpouseMortality: [builtInTable, '配偶者の死亡率(男)'],
  femaleSpouseMortality: [builtInTable, '配偶者の死亡率(女)'],
});

const exitRate = ratio((cell) => nonNegative(cell));

export const BASIS_HEADERS = new Fields('basis table headers', {
  age: [wholeAge, '年齢'],
  service: [wholeAge, '勤続年数', '加入期間'],
  sex: [sex, '性別'],
  lx: [nonNegative, '残存数', 'l', '生存数'],
  withdrawal: [
    exitRate,
    ...CAUSE_WORDS.withdrawal,
    '脱退率',
    '生存脱退率',
    '予定脱退率',
    '生存脱退力',
    'withdrawal rate',
    '退職率',
    '予定退職率',
    '自己都合退職率',
    '中途退職率',
    '生存退職率',
    '離職率',
    'turnover',
  ],
  death: [
    exitRate,
    ...CAUSE_WORDS.death,
    '死亡脱退率',
    '死亡脱退力',
    'death rate',
    '死亡率',
    '死亡退職率',
    '在職死亡率',
  ],
  disability: [exitRate, ...CAUSE_WORDS.disability, '障害脱退率', '障害脱退力', 'disability rate'],
  retirement: [exitRate, ...CAUSE_WORDS.retirement, '定年脱退率', '定年退職率', 'retirement rate'],
  exactRetirement: [proportion, '誕生日の退職率'],
  payScale: [nonNegative, '給与指数', 'salary scale', '昇給指数', '予定昇給指数', '予想昇給指数'],
  qx: [proportion, '脱退後死亡率', '基準死亡率'],
  maleQx: [proportion, '脱退後死亡率(男)'],
  femaleQx: [proportion, '脱退後死亡率(女)'],
  improvement: [rate, '改善率'],
  maleImprovement: [rate, '改善率(男)'],
  femaleImprovement: [rate, '改善率(女)'],
  // Read past, so that the results of SERVICE_TABLE, CRUDE_RATES and PAY_SCALE are bases.
  exposure: [nonNegative, '経過者数'],
  exits: [nonNegative, '脱退者数'],
  meanPay: [number, '平均給与'],
  D: [number, 'Dx'],
  N: [number, 'Nx'],
  C: [number, 'Cx'],
  M: [number, 'Mx'],
  'pay D': [number, '給与Dx'],
  'pay N': [number, '給与Nx'],
  'pay C': [number, '給与Cx'],
  'pay M': [number, '給与Mx'],
  involuntary: [exitRate, ...CAUSE_WORDS.involuntary, '会社都合退職率', '会社都合脱退率', 'involuntary rate'],
  group: [groupNames, 'グループ', '職種', '職群'],
  deferredQx: [proportion, '待期中死亡率'],
  disabledQx: [proportion, '障害者死亡率'],
  spouseQx: [proportion, '配偶者死亡率'],
  year: [calendarYear, '暦年', 'calendar year', '年', '年度'],
  payGrowth: [rate, 'ベースアップ率'],
  column: [name, '列名'],
  entrantValue: [(cell: Cell) => cell, '新規加入者の値'],
});
