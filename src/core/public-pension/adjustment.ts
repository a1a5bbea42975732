import { noAnswer, refusal } from '../messages';
import { continued, NOISE } from '../numeric';
import { checkSize } from '../size';
import { account, type AccountYear, type ProjectedYear } from './balance';
import { exhaustionYear } from './solvency';

/** A projected year, with the parts of it that follow the benefit level. */
export interface AdjustableYear extends ProjectedYear {
  /** The part of the outgo that the benefit level scales: all of it by default. */
  readonly adjustableOutgo?: number;
  /** The part of the other income that falls with it, such as the state's share of benefits: none by default. */
  readonly adjustableIncome?: number;
}

/** A scheme whose contribution rate is fixed (保険料水準固定方式). The fund opens the first year. */
export interface FixedRateScheme {
  readonly rate: number;
  readonly years: readonly AdjustableYear[];
  readonly fund: number;
  readonly contributionRate: number;
}

/** The benefit levels that balance a scheme. */
export interface BenefitAdjustment {
  /** The benefit level of each year, where 1 is the projection's own. */
  readonly factors: readonly number[];
  /** The level from the end of the adjustment on. */
  readonly benefitFactor: number;
  /** The last year of a slide, and the part of it that is needed then. Absent where there is no slide. */
  readonly finalYear?: number;
  readonly lastSlide?: number;
}

/** The account with each year's benefits at a level: 1 by default. */
export function fixedRateAccount(
  { rate, years, fund, contributionRate }: FixedRateScheme,
  factors: readonly number[] = [1],
): (AccountYear & { readonly benefitFactor: number })[] {
  const adjusted = years.map((year, at) => {
    const { outgo, otherIncome, adjustableOutgo = outgo, adjustableIncome = 0 } = year;
    const most = Math.min(adjustableOutgo, Math.max(0, otherIncome));
    if (adjustableOutgo > outgo * (1 + NOISE) || adjustableIncome > most * (1 + NOISE))
      throw refusal('adjustment.partOverWhole', { year: year.year });
    const cut = 1 - continued(factors, at);
    return { ...year, outgo: outgo - cut * adjustableOutgo, otherIncome: otherIncome - cut * adjustableIncome };
  });
  const rows = account({ rate, years: adjusted, fund, startRate: contributionRate, step: 0, monthsAtOldRate: 0 });
  return rows.map((row, at) => ({ ...row, benefitFactor: continued(factors, at) }));
}

const percent = (level: number): number => Number((100 * level).toFixed(2));

/**
 * The benefit level at which the last year opens with `degree` times its outgo. Without `slide` it is one factor from
 * the first year. With it (マクロ経済スライド), the level falls by each year's slide until the year in which a part of
 * the slide is enough. A slide never raises benefits.
 */
export function benefitAdjustment(scheme: FixedRateScheme, slide?: readonly number[], degree = 1): BenefitAdjustment {
  const { years } = scheme;
  if (years.length < 2) throw refusal('publicPension.tooFewYears');
  checkSize('terms', 20 * years.length ** 2);
  const excess = (factors: readonly number[]): number => {
    const { openingFund, outgo } = fixedRateAccount(scheme, factors)[years.length - 1];
    return openingFund - degree * outgo;
  };
  /** The level that balances when held after the `earlier` ones. The excess is linear in it. */
  const levelAfter = (earlier: readonly number[]): number => {
    const atNothing = excess([...earlier, 0]);
    const cost = atNothing - excess([...earlier, 1]);
    return cost > 0 ? atNothing / cost : NaN;
  };
  const single = levelAfter([]);
  if (Number.isNaN(single)) throw refusal('adjustment.nothingToAdjust');
  if (single <= 0) throw noAnswer('adjustment.noFactor');
  if (!slide || single >= 1 - NOISE) {
    const benefitFactor = slide || Math.abs(single - 1) <= NOISE ? 1 : single;
    return { factors: [benefitFactor], benefitFactor };
  }
  const factors: number[] = [];
  let level = 1;
  for (const [at, { year }] of years.entries()) {
    const benefitFactor = levelAfter(factors);
    const slid = level * (1 - continued(slide, at));
    if (benefitFactor >= slid - NOISE)
      return {
        factors: [...factors, benefitFactor],
        benefitFactor,
        finalYear: year,
        lastSlide: 1 - benefitFactor / level,
      };
    factors.push((level = slid));
  }
  throw noAnswer('adjustment.slideTooSlow', { year: years[years.length - 1].year, level: percent(level) });
}

/** The adjustment, once it is known that the fund lasts until the last year. */
export function solventAdjustment(scheme: FixedRateScheme, adjustment: BenefitAdjustment): BenefitAdjustment {
  const year = exhaustionYear(fixedRateAccount(scheme, adjustment.factors));
  if (year === undefined) return adjustment;
  throw noAnswer('adjustment.fundRunsOut', { year, level: percent(adjustment.benefitFactor) });
}
