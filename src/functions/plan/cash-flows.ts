import type { Grid } from '../../cells/cell';
import { Spill } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import type { Rate } from '../../core/interest/rate';
import { CAUSE_WORDS } from '../../core/plan/inputs/cause';
import type { Part, YearOfPayments } from '../../core/plan/reports/cash-flows';
import { tableShowing } from '../results';
import { type Inputs, isContributory } from './inputs';
import { partLabel } from './results';

const FLOW_HEADERS = new Vocabulary('cash-flow headers', {
  year: ['年度'],
  time: ['時点'],
  withdrawal: CAUSE_WORDS.withdrawal,
  death: CAUSE_WORDS.death,
  disability: CAUSE_WORDS.disability,
  retirement: CAUSE_WORDS.retirement,
  pensioners: ['受給権者'],
  total: ['合計'],
  pv: ['現価'],
  payroll: ['給与総額'],
  involuntary: CAUSE_WORDS.involuntary,
  memberContributions: ['加入者掛金'],
});

/** Expected payments by year. With `by`, each part has its own rows. The payroll is blank for a census with no pay. */
export function cashFlowTable(inputs: Inputs, rate: Rate, census: Grid, part: Part, by?: string): Spill {
  const { plan, basis } = inputs;
  const valuation = inputs.valuation(rate, census);
  const shown = { involuntary: basis.hasInvoluntary, memberContributions: isContributory(plan) };
  const { pay, status } = inputs.census(census);
  const hasActives = !status || Array.from(status).includes('active');
  const lacksPay = !pay && hasActives && plan.plans.some(({ contributionBase }) => contributionBase === 'pay');
  const laidOut = (years: readonly YearOfPayments[]): Spill =>
    tableShowing(
      FLOW_HEADERS,
      years.map((year) => (lacksPay ? { ...year, payroll: undefined } : year)),
      shown,
    );
  if (!by) return laidOut(valuation.cashFlows(part));
  const parts = [...valuation.cashFlowsBy(by, part)].flatMap(([label, years]) =>
    laidOut(years)
      .rows.slice(1)
      .map((cells) => [partLabel(label), ...cells]),
  );
  return new Spill('table', [[by, ...laidOut([]).rows[0]], ...parts]);
}
