import { type Cause, CAUSES } from '../../core/plan/inputs/cause';
import { type Cell, isBlank } from '../cell';
import { Fields } from '../fields';
import { orZero, special, timing, yesNo } from '../keywords';
import { form } from '../life/keywords';
import { text as message } from '../messages';
import { parseNumber, parseYears } from '../number-text';
import { age, frequency, integer, nonNegative, numberWhere, positive, proportion, rate, term, years } from '../numbers';
import type { CellReader } from '../reader';
import { text } from '../text';
import { groupNames } from './groups';
import {
  attribution,
  base,
  cause,
  contributionBase,
  partYears,
  payPeriod,
  retirementDate,
  retirementPay,
} from './keywords';

function causes(cell: Cell): readonly Cause[] {
  if (special.find(cell) === 'all') return CAUSES;
  return typeof cell === 'string'
    ? cell
        .split(/[,、，;/・+&]|\band\b/)
        .filter((part) => !isBlank(part))
        .map(cause)
    : [cause(cell)];
}

/** A number, or else a formula, which may be just the name of a table's column. */
function orFormula(read: CellReader<number>, parse = parseNumber): CellReader<number | string> {
  return (cell) => (typeof cell === 'string' && !isBlank(cell) && parse(cell) === undefined ? text(cell) : read(cell));
}

const figure = orFormula(nonNegative);
const month = integer(1, 12);

function conversionRate(cell: Cell): number | undefined {
  const word = special.find(cell);
  return word === 'none' ? undefined : word === 'zero' ? 0 : rate(cell);
}

const change = numberWhere((value) => value >= -1 && value < 10, message('plan.change'));

export const PLAN_KEYS = new Fields('plan keys', {
  retirementAge: [age, '定年年齢', '定年'],
  retirementPay: [retirementPay, '定年時給与'],
  contributionBase: [contributionBase, '掛金の基礎'],
  contributionFrequency: [
    (cell: Cell) => (special.find(cell) === 'continuous' ? Infinity : frequency(cell)),
    '掛金の払込回数',
  ],
  attribution: [attribution, '期間帰属'],
  yearsInForce: [years, '制度発足後の年数'],

  benefit: [text, '給付名', 'name'],
  paidOn: [causes, '支給事由'],
  minimumService: [years, '最低勤続年数', 'vesting'],
  serviceBelow: [years, '勤続年数未満'],
  minimumAge: [age, '最低年齢'],
  ageBelow: [age, '年齢未満'],

  benefitBase: [base, '給付の基礎', '算定方式'],
  multiple: [figure, '支給率', '支給乗率'],
  multiplePerYear: [figure, '1年あたり支給率'],
  factor: [figure, '乗率'],
  withdrawalFactor: [figure, '自己都合乗率', '生存脱退乗率'],
  deathFactor: [figure, '死亡乗率'],
  disabilityFactor: [figure, '障害乗率'],
  retirementFactor: [figure, '定年乗率'],
  serviceCap: [years, '勤続年数の上限'],
  wholeYears: [yesNo, '年未満切捨て'],
  floor: [figure, '下限額', '最低保証額'],
  cap: [figure, '上限額'],
  averageYears: [years, '平均する年数'],
  pointsPerYear: [figure, '年間ポイント'],
  unitPrice: [positive, 'ポイント単価', '単価'],
  payCredit: [figure, '持分付与率'],
  payCreditTiming: [timing, '持分付与の時期'],
  interestCredit: [orZero(rate), '再評価率', '指標利率'],
  interestFloor: [rate, '再評価率の下限'],
  interestCap: [rate, '再評価率の上限'],
  futureAccrualChange: [change, '将来分の変更率'],
  yearsSinceChange: [years, '変更後の年数'],

  form: [form, '給付形態'],
  term: [term, '支給期間'],
  guarantee: [years, '保証期間'],
  frequency: [frequency, '年間回数', '支給回数'],
  timing: [timing, '支払時期'],
  pensionGrowth: [orFormula(rate), '年金の増加率'],
  startAge: [orFormula(age, parseYears), '支給開始年齢'],
  deferralInterest: [rate, '繰下利率', '据置利率'],
  guaranteedInDeferral: [yesNo, '待期中も保証'],
  conversionRate: [conversionRate, '給付利率', '年金換算利率'],
  lumpSumTakeUp: [proportion, '一時金選択率'],
  spouseShare: [proportion, '配偶者の給付割合'],
  annuityFactor: [figure, '年金現価率'],

  group: [groupNames, 'グループ', '職種', '職群', 'groups'],
  condition: [(cell: Cell) => (typeof cell === 'boolean' ? Number(cell) : figure(cell)), '支給要件'],
  amount: [figure, '給付額'],
  earned: [figure, '発生済の給付額'],
  tiers: [yesNo, '累進方式'],
  involuntaryFactor: [figure, '会社都合乗率'],
  spouseInDeferral: [yesNo, '待期中も遺族給付'],
  payPeriod: [payPeriod, '給与の単位'],
  retirementDate: [retirementDate, '定年退職日'],
  fiscalYearEndMonth: [
    (cell: Cell) => month(typeof cell === 'string' ? cell.replace(/月$/, '') : cell),
    '事業年度末の月',
    '決算月',
  ],
  partYears: [partYears, '端数期間'],
  memberContribution: [orZero(orFormula(proportion)), '加入者掛金', '加入者掛金率', 'member contributions'],
});

export type PlanKey = (typeof PLAN_KEYS.keys)[number];
