import { spellingsOf } from '../../cells/fields';
import { refusal } from '../../cells/messages';
import { PROJECTION_FIELDS } from '../../cells/public-pension/projection';
import { YEAR_FIELDS } from '../../cells/public-pension/scheme';
import { type Spill, table } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import {
  MOVEMENTS,
  type NewAwards,
  type Pensions,
  rollScheme,
  type SchemeAssumptions,
  schemeTotals,
  type SchemeYear,
} from '../../core/public-pension/projection';
import { tableShowing } from '../results';

const SCHEME_HEADERS = new Vocabulary('scheme projection headers', {
  year: spellingsOf(YEAR_FIELDS.year),
  kind: ['種別'],
  age: ['年齢'],
  openingCount: ['前年度末人数'],
  ceased: ['失権者数'],
  awarded: ['新規裁定者数'],
  count: ['年度末人数'],
  openingAmount: ['前年度末年金額'],
  ceasedAmount: ['失権年金額'],
  revision: ['改定額'],
  release: ['従前額の解消額'],
  awardedAmount: ['新規裁定額'],
  amount: ['年度末年金額'],
  protectedCount: ['従前額保障の人数'],
  protectedAmount: ['従前額'],
  earnings: ['厚生年金相当'],
  occupational: ['職域'],
  supplement: ['加給'],
  benefits: ['給付費'],
  basicContribution: ['基礎年金拠出金'],
  interScheme: spellingsOf(YEAR_FIELDS.interScheme),
  expenses: spellingsOf(YEAR_FIELDS.expenses),
  outgo: spellingsOf(PROJECTION_FIELDS.outgo),
  stateShare: ['国庫負担'],
  additionalCost: ['追加費用'],
  basicGrant: spellingsOf(YEAR_FIELDS.basicGrant),
  reimbursed: spellingsOf(YEAR_FIELDS.reimbursed),
  otherIncome: spellingsOf(PROJECTION_FIELDS.otherIncome),
  payroll: spellingsOf(YEAR_FIELDS.payroll),
});

/** The totals of each year or, with `detailYear`, that year by kind and age. */
export function schemeTable(
  pensions: readonly Pensions[],
  assumptions: SchemeAssumptions,
  inputs: readonly SchemeYear[],
  newAwards?: readonly NewAwards[],
  detailYear?: number,
): Spill {
  const awards = newAwards ?? [];
  const years = inputs.map(({ year }) => year);
  const stray = [detailYear, ...awards.map(({ year }) => year && Math.min(year, years[0]))].find(
    (year) => year !== undefined && !years.includes(year),
  );
  if (stray !== undefined)
    throw refusal('publicPension.strayYear', { year: stray, first: years[0], last: years[years.length - 1] });
  const rolled = rollScheme(
    pensions,
    awards,
    assumptions,
    years.filter((year) => year <= (detailYear ?? Infinity)),
  );
  if (detailYear !== undefined) return table(SCHEME_HEADERS, rolled[rolled.length - 1], ['kind', 'age', ...MOVEMENTS]);
  const totals = rolled.map((cohorts, at) => schemeTotals(cohorts, inputs[at], assumptions));
  return tableShowing(SCHEME_HEADERS, totals, { kind: false, age: false });
}
