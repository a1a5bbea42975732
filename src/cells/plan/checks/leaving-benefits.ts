import { partOf } from '../../../core/plan/checks/bad-rows';
import type { Cause } from '../../../core/plan/inputs/cause';
import type { Scheme } from '../../../core/plan/inputs/scheme';
import { valueCensus } from '../../../core/plan/value-census';
import { round } from '../../../core/rounding';
import { isMissing } from '../../cell';
import { text } from '../../messages';
import { CENSUS_HEADERS } from '../census-headers';
import type { CheckedCensus } from './census';
import { explained, type Listed } from './report';

/** The employer's own 要支給額 against the plan's. */

/** A difference of less than this share is more likely rounding than a rule. */
const ROUNDING = 0.001;

function causeIn(heading: string): Cause | undefined {
  if (/会社都合|involuntary/i.test(heading)) return 'involuntary';
  if (/自己都合|voluntary/i.test(heading)) return 'withdrawal';
  if (/定年|retirement/i.test(heading)) return 'retirement';
  return /死亡|death/i.test(heading) ? 'death' : undefined;
}

export function checkLeavingBenefits(checked: CheckedCensus, scheme: Scheme, at: number): Listed[] {
  const { table, census } = checked;
  const column = String(table.header[at]);
  const rows = checked.rows.filter(
    (row) => (census.status?.[row] ?? 'active') === 'active' && !isMissing(table.cellAt(row, at)),
  );
  const amounts = valueCensus(0, scheme, partOf(census, rows)).leavingBenefits(causeIn(column));
  const differences = amounts.flatMap(({ row: place, amount }): Listed | [] => {
    const row = rows[place];
    const where = { ...checked.placeOf(row), column };
    try {
      const stated = CENSUS_HEADERS.reader('leavingBenefit')(table.cellAt(row, at));
      const ours = amount / (census.count?.[row] ?? 1);
      const gap = Math.abs(ours - stated);
      if (gap < 1 && gap <= ROUNDING * ours) return [];
      const message = text('check.differs', { stated, ours: round(ours, 2), difference: round(ours - stated, 2) });
      return { level: gap <= ROUNDING * ours ? 'note' : 'warning', ...where, message };
    } catch (error) {
      return { level: 'warning', ...where, message: explained(error).text };
    }
  });
  const message = text('check.agrees', { agreed: amounts.length - differences.length, rows: amounts.length });
  return [{ level: 'note', column, message }, ...differences];
}
