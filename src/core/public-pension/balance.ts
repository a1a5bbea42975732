import { rollFund } from '../funding/fund';
import { noAnswer, refusal } from '../messages';
import { NOISE } from '../numeric';
import { checkSize } from '../size';
import { exhaustionYear } from './solvency';

/** A year of a scheme's projection. Other income is all but contributions and the fund's return. */
export interface ProjectedYear {
  readonly year: number;
  readonly outgo: number;
  readonly otherIncome: number;
  readonly payroll: number;
  /** What the fund earns in this year, in place of the one rate. */
  readonly fundReturn?: number;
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

/** The contribution rate that balances a scheme, and the year in which it is reached. */
export interface Balance {
  readonly finalRate: number;
  readonly finalYear: number;
  /** 0 or less when the present rate is already enough. A step under 10⁻⁹ is noise in the inputs, and is 0. */
  readonly lastStep: number;
}

/** A year of a scheme's account, with its cash at mid-year. */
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

const percent = (rate: number): number => Number((100 * rate).toFixed(3));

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
    const { income, closing } = rollFund(openingFund, projected.fundReturn ?? rate, {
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
 * `beyond` is what must stand at the start of year N, as a cost and a payroll, valued at that moment.
 */
function climb(ladder: Ladder, beyond: { cost: number; payroll: number }): Balance {
  const { rate, years, startRate, step, monthsAtOldRate } = ladder;
  const last = years.length - 1;
  if (last < 1) throw refusal('publicPension.tooFewYears');
  checkSize('terms', last * last);
  const climbing = account(ladder);
  const early = monthsAtOldRate / 12;
  const growth = (k: number): number => 1 + (years[k].fundReturn ?? rate);
  let needed = NaN;
  for (let m = 0; m < last; m++) {
    let cost = beyond.cost;
    let payroll = beyond.payroll;
    for (let k = last - 1; k >= m; k--) {
      const half = Math.sqrt(growth(k));
      cost = cost / growth(k) + (years[k].outgo - years[k].otherIncome) / half;
      payroll = payroll / growth(k) + years[k].payroll / half;
    }
    const old = startRate + m * step;
    const first = (early * years[m].payroll) / Math.sqrt(growth(m));
    const finalRate = (cost - climbing[m].openingFund - old * first) / (payroll - first);
    const lastStep = Math.abs(finalRate - old) <= NOISE ? 0 : finalRate - old;
    if (lastStep <= step + NOISE) return { finalRate, finalYear: years[m].year, lastStep };
    if (m === 0) needed = finalRate;
  }
  throw noAnswer('publicPension.neverBalances', {
    step: 100 * step,
    year: years[last].year,
    rate: percent(needed),
  });
}

/** 有限均衡方式: the fund at the start of the last year is `degree` times that year's outgo. */
export function finiteBalance(ladder: Ladder, degree = 1): Balance {
  return climb(ladder, { cost: degree * (ladder.years[ladder.years.length - 1]?.outgo ?? 0), payroll: 0 });
}

/** 永久均衡方式: the last year's flows go on for ever, growing at `growth`: by default, as payroll does in that year. */
export function perpetualBalance(ladder: Ladder, growth?: number): Balance {
  const [last, before = last] = ladder.years.slice(-2).reverse();
  const g = growth ?? last.payroll / before.payroll - 1;
  if (!(ladder.rate > g)) throw noAnswer('publicPension.endlessGrowth', { growth: percent(g) });
  // The last year earns its own return, and the years after it the one rate.
  const own = 1 + (last.fundReturn ?? ladder.rate);
  const forever = 1 / Math.sqrt(own) + ((1 + g) * Math.sqrt(1 + ladder.rate)) / (ladder.rate - g) / own;
  return climb(ladder, { cost: (last.outgo - last.otherIncome) * forever, payroll: last.payroll * forever });
}

/** The balance, once it is known that the fund lasts until the last year. */
export function solvent(ladder: Ladder, balance: Balance): Balance {
  const year = exhaustionYear(account(ladder, balance));
  if (year === undefined) return balance;
  throw noAnswer('publicPension.fundRunsOut', { year, rate: percent(balance.finalRate) });
}
