import type { Protection } from '../../core/statutory/minimum-funding';
import type { ResetMethod, SpecialLayer } from '../../core/statutory/reset';
import type { AllowanceMethod } from '../../core/statutory/tests';
import type { MemberAmount } from '../../core/statutory/transfers';
import { type Cell, isGiven } from '../cell';
import { Fields } from '../fields';
import { nonNegative, orWithMonths, years } from '../numbers';
import { CENSUS_HEADERS } from '../plan/census-headers';
import type { RangeReader } from '../reader';
import { Table, tableOf } from '../table';
import { keyword } from '../vocabulary';

/** The tables and keywords that the functions on the DB rules read. */

export const ALLOWANCE_METHODS = {
  reserve: ['責任準備金'],
  contributions: ['標準掛金'],
  smaller: ['小さい方'],
} as const;

export const allowanceMethod = keyword<AllowanceMethod>('allowance method', ALLOWANCE_METHODS);

export const protection = keyword<Protection>('minimum protected benefit', {
  'benefit formula': ['給付算定式'],
  service: ['加入期間比'],
  'leaving benefit': ['要支給額'],
  scale: ['支給率比'],
});

export const resetMethod = keyword<ResetMethod>('way of resetting special contributions', {
  'new layer': ['上乗せ'],
  'new term': ['期間変更'],
  merge: ['合算'],
});

export const layerPurpose = keyword('purpose of a layer', { ordinary: ['通常'], 'rate cut': ['予定利率引下げ'] });

export const SPECIAL_LAYER_HEADERS = new Fields('special layer headers', {
  purpose: [(cell: Cell) => (isGiven(cell) ? layerPurpose(cell) : undefined), '目的'],
  liability: [nonNegative, '未償却額'],
  payment: [nonNegative, '掛金年額'],
  yearsLeft: [orWithMonths(years), '残存年数'],
  yearsRun: [years, '経過年数'],
});

/** A plan with no special contributions has a header alone. `liability` is there so that a result can be read back. */
export const specialLayers: RangeReader<SpecialLayer[]> = {
  range: (grid) => Table.readRows({ grid }, SPECIAL_LAYER_HEADERS, ['payment', 'yearsLeft']),
};

export const MINIMUM_HEADERS = new Fields('minimum funding headers', {
  id: CENSUS_HEADERS.fields.id,
  minimumFunding: [nonNegative, '最低積立基準額'],
});

export const memberAmounts: RangeReader<MemberAmount[]> = tableOf(MINIMUM_HEADERS, ['id', 'minimumFunding']);
