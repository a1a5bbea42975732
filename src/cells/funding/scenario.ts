import type { AmortizationMethod } from '../../core/funding/amortization';
import type { InstalmentTiming } from '../../core/funding/instalments';
import type { AmortizationPolicy, DiscontinuancePayment, Scenario } from '../../core/funding/scenario';
import type { AllowanceMethod } from '../../core/statutory/tests';
import { Block } from '../block';
import type { Cell, Grid } from '../cell';
import { Fields } from '../fields';
import { TIMINGS as PAYMENT_TIMINGS, yesNo } from '../keywords';
import { refusal, text } from '../messages';
import { parseNumber } from '../number-text';
import {
  calendarYear,
  integer,
  multiplier,
  nonNegative,
  number,
  numberBetween,
  numberWhere,
  positive,
  proportion,
  rate,
  ratio,
} from '../numbers';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { consecutive } from '../sequence';
import { ALLOWANCE_METHODS } from '../statutory/tables';
import { Table } from '../table';
import { keyword } from '../vocabulary';
import { cashTiming } from './values';

const SHARED = {
  level: ['元利均等', '元利均等償却', '定額', '定額償却'],
  percent: ['定率', '定率償却', 'fixed percentage'],
  'interest only': ['永久償却', '利息のみ'],
} as const;

export const amortizationMethod = keyword<AmortizationMethod>('amortization method', {
  ...SHARED,
  growing: ['逓増', '逓増償却'],
  stepped: ['段階引上げ', '段階引上げ償却'],
});

export const instalmentTiming = keyword<InstalmentTiming>('amortization timing', {
  ...PAYMENT_TIMINGS,
  middle: ['期央払', '期央', '年央', 'mid-year', 'mid-period'],
});

export const policy = keyword<AmortizationPolicy>('amortization policy', {
  none: ['なし'],
  ...SHARED,
  payroll: ['給与比例'],
  rolling: ['毎年再計算'],
  layers: ['発生年度別', 'layered'],
});

export const surplusPolicy = keyword('surplus policy', { keep: ['留保'], spread: ['償却'] });

export const yearlyAllowance = keyword<AllowanceMethod | 'none'>('yearly going-concern test', {
  none: ['なし'],
  ...ALLOWANCE_METHODS,
});

export const discontinuancePayment = keyword<DiscontinuancePayment>('discontinuance payment', {
  least: ['下限額'],
  'least with waiver': ['下限額(免除あり)'],
  most: ['上限額'],
});

const share = ratio(numberWhere((value) => value > 0 && value <= 1, text('policy.share')));
const cap = numberWhere((value) => value > 0, text('policy.cap'));

export const change = ratio(numberBetween(-1, 1, text('number.change')));

export const YEARLY = {
  fundReturn: [rate, '運用利回り', 'return'],
  payRise: [change, '予定外のベースアップ'],
  benefitRise: [change, '給付の改定率'],
  contributionChange: [change, '掛金の増減率'],
  outgoChange: [change, '給付支払の増減率'],
} as const;

const YEARLY_AMOUNTS = {
  expenses: [nonNegative, '事務費'],
  minimumFunding: [nonNegative, '最低積立基準額'],
} as const;

export const TIMINGS = {
  contributionTiming: [cashTiming, '掛金の時期'],
  benefitTiming: [cashTiming, '給付の時期'],
} as const;

export const SCENARIO_KEYS = new Fields('scenario keys', {
  ...YEARLY,
  ...TIMINGS,
  benefitsFollowFund: [yesNo, '給付を積立比率に連動'],
  amortization: [policy, '償却方法', 'amortisation'],
  amortizationYears: [integer(1, 100), '償却年数', 'amortisation years'],
  amortizationShare: [proportion, '償却割合', 'amortisation share'],
  normalRate: [number, '標準掛金率'],
  specialRate: [nonNegative, '特別掛金率'],
  amortizationGrowth: [rate, '償却額の増加率', 'amortisation growth'],
  surplus: [surplusPolicy, '剰余金の扱い'],
  smoothingWeight: [share, '時価の反映割合'],
  smoothingYears: [integer(2, 30), '平滑化期間'],
  corridor: [share, '許容乖離率'],
  openingSmoothedFund: [positive, '期初の数理的評価額'],
  contributionFloor: [number, '掛金率の下限'],
  contributionCap: [cap, '掛金率の上限'],
  expenseRate: [proportion, '運用報酬率'],
  recalculationYears: [integer(1, 100), '再計算の間隔'],
  goingConcernTest: [yearlyAllowance, '継続基準'],
  allowanceShare: [proportion, '許容繰越不足金の率'],
  minimumFundingMultiple: [multiplier, '最低積立基準額の倍率'],
  discontinuancePayment: [discontinuancePayment, '特例掛金の額'],
  ...YEARLY_AMOUNTS,
});

/** A year counted from 1, or by the calendar. */
function yearOfScenario(cell: Cell): number {
  const isCounted = (typeof cell === 'string' ? (parseNumber(cell) ?? Infinity) : Number(cell)) <= 1000;
  return isCounted ? integer(1, 1000)(cell) : calendarYear(cell);
}

const SCENARIO_HEADERS = new Fields('scenario table headers', {
  year: [yearOfScenario, '年度'],
  ...YEARLY,
  ...YEARLY_AMOUNTS,
});

const YEARLY_KEYS = SCENARIO_HEADERS.keys.filter((key) => key !== 'year');
type YearlyKey = (typeof YEARLY_KEYS)[number];

/** The columns whose last figure goes on after the table. The others are changes, which stop. */
const LASTING: readonly string[] = ['fundReturn', 'expenses', 'minimumFunding'];

function readScenario(grid: Grid): Scenario {
  const block = new Block(grid, SCENARIO_KEYS, SCENARIO_HEADERS);
  const keys = block.values();
  const tables = block.tables.map((section) => Table.strict(section, SCENARIO_HEADERS, ['year']));
  const starts = tables.map((table) => table.column('year').sort((a, b) => a - b)[0]);
  const [first, second] = new Set(starts.filter((year) => year > 1000));
  if (second) throw refusal('funding.twoStarts', { first, second });
  const yearly = (key: YearlyKey): number[] | undefined => {
    const [table, ...others] = tables.filter((candidate) => candidate.has(key));
    const constant = keys[key];
    if (!table) return constant === undefined ? undefined : [constant];
    const rows = consecutive(table.indices, (row) => table.value(row, 'year'), text('place.year'));
    const start = starts[tables.indexOf(table)];
    if (others.length > 0 || !(start === 1 || start > 1000))
      throw refusal('funding.oneTable', { key: word(SCENARIO_KEYS, key) });
    const later = constant ?? (LASTING.includes(key) ? [] : 0);
    return rows.map((row) => table.value(row, key)).concat(later);
  };
  return {
    ...keys,
    ...(Object.fromEntries(YEARLY_KEYS.map((key) => [key, yearly(key)])) as Record<YearlyKey, number[] | undefined>),
    goingConcernTest: keys.goingConcernTest === 'none' ? undefined : keys.goingConcernTest,
  };
}

/** After a table's last year, the key of the same name applies; without one, changes stop and the rest go on. */
export const scenario: RangeReader<Scenario> = { range: readScenario };
