import type { CashTiming } from '../../core/funding/fund';
import { type FundingMethod, MissingValue } from '../../core/funding/methods';
import { MEMBER_KEYS, type PlanValues } from '../../core/funding/values';
import { blockOf } from '../block';
import { type Grid, isBlank } from '../cell';
import { Fields } from '../fields';
import { refusal, text } from '../messages';
import { parseNumber } from '../number-text';
import { integer, nonNegative, number } from '../numbers';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { consecutive } from '../sequence';
import { withoutHeading } from '../subtotals';
import { Table } from '../table';
import { findLayout } from '../table-layout';
import { keyword } from '../vocabulary';

export const fundingMethod = keyword<FundingMethod>('funding method', {
  'pay as you go': ['賦課方式', 'PAYG'],
  'terminal funding': ['退職時年金現価積立方式', 'terminal'],
  'traditional unit credit': ['伝統的単位積立方式', 'TUC'],
  'unit credit': ['単位積立方式', 'projected unit credit', 'PUC', '予測単位積立方式'],
  'entry age': ['加入年齢方式', 'entry age normal', 'level premium', '特定年齢方式', '平準積立方式'],
  'individual entry age': ['個別加入年齢方式'],
  'individual level premium': ['個人平準保険料方式'],
  'attained age': ['到達年齢方式'],
  'closed aggregate': ['総合保険料方式', 'aggregate', '閉鎖型総合保険料方式'],
  'open aggregate': ['開放型総合保険料方式'],
  'open fund': ['開放基金方式', 'OAN'],
  'initial funding': ['加入時積立方式', 'initial'],
  'complete funding': ['完全積立方式', 'complete'],
  given: ['指定値'],
});

export const cashTiming = keyword<CashTiming>('cash-flow timing', {
  start: ['期初', 'advance', '期始', '期首', '期初払'],
  middle: ['期央', '年央', 'mid-year'],
  end: ['期末', 'arrears', '期末払'],
});

const FIELDS = {
  pvPensioners: [nonNegative, '受給権者の給付現価'],
  pvPastService: [nonNegative, '過去分の給付現価'],
  pvFutureService: [number, '将来分の給付現価'],
  pvEntrants: [nonNegative, '将来加入者の給付現価'],
  pvPay: [nonNegative, '給与現価'],
  pvEntrantPay: [nonNegative, '将来加入者の給与現価'],
  payroll: [nonNegative, '給与総額'],
  members: [nonNegative, '加入者数'],
  unitCreditCost: [number, '単位積立掛金'],
  benefits: [number, '給付額'],
  pvNewBenefits: [number, '新規脱退者の給付現価'],
  pvIntake: [number, '新規加入者の給付現価'],
  pvAccruedBenefits: [number, '発生給付の現価'],
  accruedBenefitCost: [number, '発生給付の掛金'],
  individualEntryAgeCost: [number, '個別加入年齢掛金'],
  pvIndividualEntryAgeCost: [number, '個別加入年齢掛金の現価'],
  levelPremiumCost: [number, '個人平準掛金'],
  pvLevelPremiumCost: [number, '個人平準掛金の現価'],
  normalContribution: [number, '標準掛金'],
  reserve: [number, '責任準備金', '数理債務'],
  fund: [number, '積立金', '年金資産'],
  pvMemberContributions: [nonNegative, '加入者掛金の現価'],
  pvEntrantMemberContributions: [nonNegative, '将来加入者の加入者掛金の現価'],
  memberContributions: [nonNegative, '加入者掛金'],
} as const;

export const VALUE_KEYS = new Fields('valuation keys', FIELDS);
export const VALUE_HEADERS = new Fields('projected valuation headers', {
  year: [integer(0, 9999), '経過年数'],
  ...FIELDS,
});

const valueBlock = blockOf(VALUE_KEYS);

/** A block of values. Several value columns broadcast, with or without the heading of a block of subtotals. */
export const planValues: RangeReader<PlanValues> = {
  range: (grid) => valueBlock.range(withoutHeading(grid)),
  split: (grid) => valueBlock.split?.(withoutHeading(grid)) ?? [grid],
};

function isByYear(grid: Grid): boolean {
  const layout = findLayout(withoutHeading(grid), VALUE_HEADERS);
  return layout?.grid[layout.headerRow].some((cell) => VALUE_HEADERS.find(cell) === 'year') ?? false;
}

/** The keys that stand with a figure above a table by year. Any other line there is a title. */
function keysAbove(grid: Grid): PlanValues {
  const layout = findLayout(grid, VALUE_HEADERS);
  const lines = grid
    .slice(0, layout?.across ? 0 : layout?.headerRow)
    .map((row) => row.filter((cell) => !isBlank(cell)).slice(0, 2))
    .filter(([key, figure]) => VALUE_KEYS.find(key ?? '') && parseNumber(String(figure)) !== undefined);
  return lines.length > 0 ? valueBlock.range(lines) : {};
}

/** A key above the table holds for every year. One that has a column too may only repeat its first figure. */
function withKeys(years: readonly PlanValues[], keys: PlanValues): PlanValues[] {
  const differs = VALUE_KEYS.keys.find((key) => {
    const above = keys[key] ?? NaN;
    return Math.abs((years[0][key] ?? NaN) - above) > 1e-9 * Math.abs(above);
  });
  if (differs) throw refusal('agreement.keyAndColumn', { key: word(VALUE_KEYS, differs) });
  return years.map((year) => ({ ...keys, ...year }));
}

/** One valuation for every year, as a block; or one for each year, as a table with a `year` column. */
export const valuesByYear: RangeReader<PlanValues[]> = {
  split: (grid) => (isByYear(grid) ? [grid] : (planValues.split?.(grid) ?? [grid])),
  range: (grid) => {
    if (!isByYear(grid)) return [planValues.range(grid)];
    const rows = Table.readRows({ grid }, VALUE_HEADERS, ['year']);
    if (rows.length < 2) throw refusal('funding.oneYear');
    const years = consecutive(rows, ({ year }) => year, text('place.yearsOn'));
    return withKeys(years, keysAbove(grid));
  },
};

/** Runs `job`, naming any value that it lacks as the user would type it. */
export function namingValues<T>(job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof MissingValue)) throw error;
    const details = { key: word(VALUE_KEYS, error.key) };
    if (MEMBER_KEYS.some((key) => key === error.key)) throw refusal('funding.needsMemberValue', details);
    const ofEntrants = error.key === 'pvEntrants' || error.key === 'pvEntrantPay';
    throw refusal(ofEntrants ? 'funding.needsEntrants' : 'funding.needsValue', details);
  }
}

/** The fund, from its argument or from the block. */
export function fundOf(values: PlanValues, fund: number | undefined): number {
  if (fund === undefined || values.fund === undefined || fund === values.fund) return fund ?? values.fund ?? 0;
  throw refusal('funding.twoFunds');
}
