import type { Cohort } from '../../core/public-pension/cohort';
import { type Keyed, Lookup } from '../../core/public-pension/lookup';
import type { NewAwards, Pensions, SchemeAssumptions, SchemeYear } from '../../core/public-pension/projection';
import { Block } from '../block';
import { type Cell, type Grid, isBlank, isMissing } from '../cell';
import { refusal, text as message } from '../messages';
import { Fields, type FieldSet, type KeyOf, type Values } from '../fields';
import { calendarYear, monthsOfYear, nonNegative, number, proportion, rate, wholeAge } from '../numbers';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { consecutive } from '../sequence';
import { Table, tableOf } from '../table';
import { name, text } from '../text';
import { keyword } from '../vocabulary';

export const months = monthsOfYear;

const anyYear = (cell: Cell): number | undefined => (isBlank(cell) ? undefined : calendarYear(cell));

const PENSION_FIELDS = {
  kind: [name, '種別', '年金種別'],
  age: [wholeAge, '年齢'],
  count: [nonNegative, '人数', '件数'],
  earnings: [nonNegative, '厚生年金相当'],
  occupational: [nonNegative, '職域'],
  supplement: [nonNegative, '加給'],
  months: [nonNegative, '組合員期間'],
  'months before 1961': [nonNegative, '昭和36年4月前の期間'],
  protectedCount: [nonNegative, '従前額保障の人数'],
  protectedAmount: [nonNegative, '従前額'],
  unprotectedAmount: [nonNegative, '本来額'],
} as const;

export const PENSION_HEADERS = new Fields('pensions headers', {
  ...PENSION_FIELDS,
  additionalShare: [proportion, '追加費用率'],
});
export const AWARD_HEADERS = new Fields('new awards headers', {
  ...PENSION_FIELDS,
  year: [anyYear, '年度'],
  'pre-scheme share': [proportion, '施行日前期間の割合'],
  basicPart: [nonNegative, '基礎年金相当'],
  survival: [proportion, '年度末までの残存率'],
});
const REQUIRED = ['kind', 'age', 'count', 'earnings'] as const;
type Required = (typeof REQUIRED)[number];

/** A row's amounts and months are per head; the protected amounts are per protected head. */
function cohortOf(row: Values<typeof PENSION_FIELDS, Required>, additionalShare: number): Cohort {
  const {
    count,
    earnings,
    occupational = 0,
    supplement = 0,
    months = 0,
    'months before 1961': monthsBefore1961 = 0,
    protectedCount = 0,
    protectedAmount = 0,
    unprotectedAmount = 0,
  } = row;
  const frozen = protectedCount * protectedAmount;
  if (
    protectedCount > count ||
    frozen > count * (earnings + occupational + supplement) * (1 + 1e-9) ||
    monthsBefore1961 > months
  )
    throw refusal('publicPension.partOverWhole');
  if (new Set([protectedCount, protectedAmount, unprotectedAmount].map(Boolean)).size > 1)
    throw refusal('publicPension.protectedTogether');
  return {
    count,
    parts: [earnings, occupational, supplement].map((part) => part * count),
    months: months * count,
    monthsBefore1961: monthsBefore1961 * count,
    additionalShare,
    protectedCount,
    protectedAmount: frozen,
    unprotectedAmount: protectedCount * unprotectedAmount,
  };
}

function eachRow<F extends FieldSet, R extends KeyOf<F>, T>(
  fields: Fields<F>,
  required: readonly R[],
  make: (row: Values<F, R>) => T,
): RangeReader<T[]> {
  return {
    range: (grid) => {
      const table = Table.strict({ grid }, fields, required);
      return table.rows<R>().map((row, at) => {
        try {
          return make(row);
        } catch (error) {
          throw table.blame(error, at);
        }
      });
    },
  };
}

export const pensions = eachRow(PENSION_HEADERS, REQUIRED, (row): Pensions => ({
  kind: row.kind,
  age: row.age,
  cohort: cohortOf(row, row.additionalShare ?? 0),
}));

export const newAwards = eachRow(AWARD_HEADERS, REQUIRED, (row): NewAwards => {
  const { kind, age, year, survival, earnings, occupational = 0, basicPart = 0, 'pre-scheme share': share = 0 } = row;
  const both = earnings + occupational;
  if (share > 0 && basicPart >= both) throw refusal('publicPension.basicPart');
  if (survival === 0) throw refusal('publicPension.blankSurvival');
  return { kind, age, year, survival, cohort: cohortOf(row, share && (share * both) / (both - basicPart)) };
});

const RATES = {
  cessation: [proportion, '失権率'],
  startAge: [wholeAge, '支給開始年齢'],
  revision: [rate, '改定率'],
  earningsRevision: [rate, '厚生年金相当の改定率'],
  occupationalRevision: [rate, '職域の改定率'],
  supplementRevision: [rate, '加給の改定率'],
  awardIndex: [nonNegative, '新規裁定額の指数'],
  awardVolume: [nonNegative, '新規裁定者数の指数'],
} as const;

const survivalMethod = keyword('survival method', {
  'mean rate': ['前後の年齢の平均', '2009'],
  'closing age': ['年度末年齢', '2024'],
});
const paymentMethod = keyword('payment method', {
  'mean amount': ['年度末の平均', '2009'],
  'by instalment': ['支払期別', '2024'],
});

const ASSUMPTION_KEYS = new Fields('scheme assumptions keys', {
  ...RATES,
  revisionMonths: [months, '改定の月数'],
  basicStateShare: [proportion, '基礎年金拠出金の国庫負担割合'],
  survivalMethod: [survivalMethod, '残存率の方式'],
  paymentMethod: [paymentMethod, '給付費の方式'],
});
export const ASSUMPTION_HEADERS = new Fields('scheme assumptions headers', {
  year: [anyYear, '年度'],
  kind: [text, '種別', '年金種別'],
  age: PENSION_FIELDS.age,
  ...RATES,
});

function readAssumptions(grid: Grid): SchemeAssumptions {
  const block = new Block(grid, ASSUMPTION_KEYS, ASSUMPTION_HEADERS);
  const keys = block.values();
  const tables = block.tables.map((section) => Table.strict(section, ASSUMPTION_HEADERS, []));
  const lookup = (key: keyof typeof RATES): [string, Lookup][] => {
    const rows = tables
      .filter((table) => table.has(key))
      .flatMap((table) =>
        table.indices.flatMap((row): Keyed | [] => {
          const kind = table.given(row, 'kind');
          const year = table.value(row, 'year');
          if (isMissing(table.cell(row, key))) return [];
          const age = table.has('age') ? table.value(row, 'age') : undefined;
          return { kind, year, age, value: table.value(row, key) };
        }),
      );
    const constant = keys[key];
    const all = constant === undefined ? rows : [{ value: constant }, ...rows];
    return all.length === 0 ? [] : [[key, new Lookup(word(ASSUMPTION_KEYS, key), all)]];
  };
  const { cessation, ...rates } = Object.fromEntries((Object.keys(RATES) as (keyof typeof RATES)[]).flatMap(lookup));
  if (!cessation) throw block.absent('cessation');
  const { revisionMonths = 4, basicStateShare = 0, survivalMethod, paymentMethod } = keys;
  if (paymentMethod === 'by instalment' && keys.revisionMonths !== undefined)
    throw refusal('adjustment.revisionMonths');
  return { cessation, rates, revisionMonths, basicStateShare, survivalMethod, paymentMethod };
}

export const assumptions: RangeReader<SchemeAssumptions> = { range: readAssumptions };

export function inYearOrder<T extends { readonly year: number }>(rows: RangeReader<T[]>): RangeReader<T[]> {
  return {
    range: (grid) => {
      const all = rows.range(grid);
      if (all.length > 1000) throw refusal('publicPension.tooManyYears');
      return consecutive(all, ({ year }) => year, message('place.year'));
    },
  };
}

export const YEAR_FIELDS = {
  year: [calendarYear, '年度'],
  payroll: [nonNegative, '総報酬額', '給与総額'],
  interScheme: [number, '財政調整拠出金'],
  expenses: [nonNegative, '事務費'],
  basicGrant: [nonNegative, '基礎年金交付金'],
  reimbursed: [nonNegative, '公務給付の負担金'],
} as const;

export const YEAR_HEADERS = new Fields('scheme years headers', {
  ...YEAR_FIELDS,
  members: [nonNegative, '第2号被保険者数', '組合員数'],
  spouses: [nonNegative, '第3号被保険者数'],
  unitCost: [nonNegative, '拠出金単価'],
});

/** The basic-pension contribution is a product, so one factor without the other would pass for none. */
function readYears(grid: Grid): SchemeYear[] {
  const years = tableOf(YEAR_HEADERS, ['year', 'payroll'], { strict: true }).range(grid);
  const table = Table.read(grid, YEAR_HEADERS, []);
  if (!table.has('unitCost') && years.some(({ members, spouses }) => members || spouses))
    throw refusal('agreement.needsUnitCost');
  if (!table.has('members') && !table.has('spouses') && years.some(({ unitCost }) => unitCost))
    throw refusal('agreement.needsInsured');
  return years;
}

export const schemeYears: RangeReader<SchemeYear[]> = inYearOrder({ range: readYears });
