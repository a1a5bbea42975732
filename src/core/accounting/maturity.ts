import { refusal } from '../messages';
import { sumOf } from '../numeric';
import type { Valued } from '../plan/engine/valuer';
import { type YearOfPayments, yearlyCashFlows } from '../plan/reports/cash-flows';

/** The payments of the years `from` to `to`, counted from 1. The last band has no end. */
export interface MaturityBand {
  readonly from: number;
  readonly to?: number;
  /** Undiscounted: all that present members are expected to be paid, and the part that past service has earned. */
  readonly expectedBenefits: number;
  readonly accruedBenefits: number;
  readonly obligation: number;
}

const USUAL_BANDS = [1, 2, 3, 4, 5, 10, 20];

/** When the obligation falls due (IAS 19, para. 147(c)). `bands` are the last years of all bands but the last. */
export function maturityProfile(groups: readonly Valued[], bands: readonly number[] = USUAL_BANDS): MaturityBand[] {
  if (bands.some((end, at) => !Number.isInteger(end) || end <= (bands[at - 1] ?? 0))) throw refusal('maturity.bands');
  const expected = yearlyCashFlows(groups, 'total');
  const accrued = yearlyCashFlows(groups, 'past');
  return [...bands, undefined].map((to, at) => {
    const before = bands[at - 1] ?? 0;
    const within = (years: YearOfPayments[], key: 'total' | 'pv'): number =>
      sumOf(years.slice(before, to), (year) => year[key]);
    return {
      from: before + 1,
      to,
      expectedBenefits: within(expected, 'total'),
      accruedBenefits: within(accrued, 'total'),
      obligation: within(accrued, 'pv'),
    };
  });
}
