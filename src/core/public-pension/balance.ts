import { shown } from '../errors';
import { rollFund } from '../funding/fund';
import { noAnswer, refusal } from '../messages';
import { sumOf } from '../numeric';
import { checkSize } from '../size';

export interface ProjectedYear {
  readonly year: number;
  readonly outgo: number;
  readonly otherIncome: number;
  readonly payroll: number;
}

/** A rate that rises by `step` each year, `monthsAtOldRate` months into it. The fund and `startRate` open the first year. */
export interface Ladder {
  readonly rate: number;
  readonly years: readonly ProjectedYear[];
  readonly fund: number;
  readonly startRate: number;
  readonly step: number;
  readonly monthsAtOldRate: number;
}

export interface Balance {
  readonly finalRate: number;
  readonly finalYear: number;
  /** 0 or less when the present rate is already enough. */
  readonly lastStep: number;
}

export interface AccountYear extends ProjectedYear {
  /** The rate from that year's rise on. */
  readonly rate: number;
  readonly openingFund: number;
  readonly contributions: number;
  readonly investmentIncome: number;
  readonly closingFund: number;
  /** 積立度合: the opening fund over the year's outgo. */
  readonly degree?: number;
}

const MID_YEAR = { contributionTiming: 'middle', benefitTiming: 'middle' } as const;

/** The fund year by year, with the rate climbing until it is set to `final`. */
export function account(
  { rate, years, fund, startRate, step, monthsAtOldRate }: Ladder,
  final?: Pick<Balance, 'finalRate' | 'finalYear'>,
): AccountYear[] {
  let openingFund = fund;
  let old = startRate;
  return years.map((projected, at) => {
    const current = final && projected.year >= final.finalYear ? final.finalRate : startRate + (at + 1) * step;
    const contributions = (projected.payroll * (monthsAtOldRate * old + (12 - monthsAtOldRate) * current)) / 12;
    const { income, closing } = rollFund(openingFund, rate, {
      contributions: contributions + projected.otherIncome,
      benefits: projected.outgo,
      ...MID_YEAR,
    });
    const row = {
      ...projected,
      rate: current,
      openingFund,
      contributions,
      investmentIncome: income,
      closingFund: closing,
      degree: projected.outgo > 0 ? openingFund / projected.outgo : undefined,
    };
    openingFund = closing;
    old = current;
    return row;
  });
}

/**
 * The first year m in which one more step would reach the level rate that balances the years from m to N − 1.
 * `beyond` is what must stand at the start of year N, as a cost and a payroll, in the money of the middle of year N.
 */
function climb(ladder: Ladder, beyond: { cost: number; payroll: number }): Balance {
  const { rate, years, startRate, step, monthsAtOldRate } = ladder;
  const last = years.length - 1;
  if (last < 1) throw refusal('publicPension.tooFewYears');
  checkSize('terms', last * last);
  const climbing = account(ladder);
  const f = Math.sqrt(1 + rate);
  const early = monthsAtOldRate / 12;
  let needed = NaN;
  for (let m = 0; m < last; m++) {
    const v = (k: number): number => (1 + rate) ** -(k - m + 1);
    const over = (of: (year: ProjectedYear) => number): number =>
      sumOf(years.slice(m, last), (year, at) => of(year) * v(m + at));
    const old = startRate + m * step;
    const first = early * years[m].payroll * v(m);
    const cost =
      over(({ outgo, otherIncome }) => outgo - otherIncome) -
      climbing[m].openingFund / f -
      old * first +
      beyond.cost * v(last);
    const finalRate = cost / (over(({ payroll }) => payroll) - first + beyond.payroll * v(last));
    if (finalRate <= old + step + 1e-12) return { finalRate, finalYear: years[m].year, lastStep: finalRate - old };
    if (m === 0) needed = finalRate;
  }
  throw noAnswer('publicPension.neverBalances', {
    step: 100 * step,
    year: years[last].year,
    rate: shown(100 * needed).slice(0, 6),
  });
}

/** 有限均衡方式: the fund at the start of the last year is `degree` times that year's outgo. */
export function finiteBalance(ladder: Ladder, degree = 1): Balance {
  return climb(ladder, {
    cost: degree * (ladder.years[ladder.years.length - 1]?.outgo ?? 0) * Math.sqrt(1 + ladder.rate),
    payroll: 0,
  });
}

/** 永久均衡方式: the last year's flows go on for ever, growing at `growth`: by default, as payroll does in that year. */
export function perpetualBalance(ladder: Ladder, growth?: number): Balance {
  const [last, before = last] = ladder.years.slice(-2).reverse();
  const g = growth ?? last.payroll / before.payroll - 1;
  if (!(ladder.rate > g)) throw noAnswer('publicPension.endlessGrowth', { growth: shown(100 * g).slice(0, 6) });
  const forever = (1 + ladder.rate) / (ladder.rate - g);
  return climb(ladder, { cost: (last.outgo - last.otherIncome) * forever, payroll: last.payroll * forever });
}

/** The balance, once it is known that the fund lasts until the last year. */
export function solvent(ladder: Ladder, balance: Balance): Balance {
  const broke = account(ladder, balance)
    .slice(0, -1)
    .find(({ closingFund, outgo }) => closingFund < -1e-9 * outgo);
  if (!broke) return balance;
  const rate = shown(100 * balance.finalRate).slice(0, 6);
  throw noAnswer('publicPension.fundRunsOut', { year: broke.year, rate });
}
