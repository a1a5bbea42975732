import type { AdjustableYear } from '../../core/public-pension/adjustment';
import type { ProjectedYear } from '../../core/public-pension/balance';
import { type Cell, isMissing } from '../cell';
import { Fields } from '../fields';
import { nonNegative, number, rate, ratio } from '../numbers';
import type { RangeReader } from '../reader';
import { tableOf } from '../table';
import { inYearOrder, YEAR_FIELDS } from './scheme';

/** A scheme's projected outgo and income by year, from which its balance is worked out. */

export const PROJECTION_FIELDS = {
  year: YEAR_FIELDS.year,
  outgo: [nonNegative, '支出'],
  otherIncome: [number, 'その他の収入'],
  payroll: YEAR_FIELDS.payroll,
} as const;

const fundReturn = (cell: Cell): number | undefined => (isMissing(cell) ? undefined : rate(cell));

const BALANCE_FIELDS = {
  ...PROJECTION_FIELDS,
  fundReturn: [ratio(fundReturn), '運用利回り', 'return'],
} as const;
const FLOWS = ['year', 'outgo', 'otherIncome', 'payroll'] as const;

export const projection: RangeReader<ProjectedYear[]> = inYearOrder(
  tableOf(new Fields('balance projection headers', BALANCE_FIELDS), FLOWS),
);

const ADJUSTABLE_HEADERS = new Fields('adjustable projection headers', {
  ...BALANCE_FIELDS,
  adjustableOutgo: [nonNegative, '調整対象の支出'],
  adjustableIncome: [nonNegative, '調整対象の収入'],
});

export const adjustableProjection: RangeReader<AdjustableYear[]> = inYearOrder(tableOf(ADJUSTABLE_HEADERS, FLOWS));
