import { InputError, NoAnswer, shown } from '../errors';
import { rollFund } from '../funding/fund';
import { sumOf } from '../numeric';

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
  let [openingFund, old] = [fund, startRate];
  return years.map((projected, at) => {
    const current = final && projected.year >= final.finalYear ? final.finalRate : startRate + (at + 1) * step;
    const contributions = (projected.payroll * (monthsAtOldRate * old + (12 - monthsAtOldRate) * current)) / 12;
    const { income, closing } = rollFund(
      openingFund,
      contributions + projected.otherIncome,
      projected.outgo,
      rate,
      MID_YEAR,
    );
    const row = {
      ...projected,
      rate: current,
      openingFund,
      contributions,
      investmentIncome: income,
      closingFund: closing,
      degree: projected.outgo > 0 ? openingFund / projected.outgo : undefined,
    };
    [openingFund, old] = [closing, current];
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
  if (last < 1)
    throw new InputError('projection: give two years or more.', '収支見通し: 2年分以上を指定してください。');
  const climbing = account(ladder);
  const [f, early] = [Math.sqrt(1 + rate), monthsAtOldRate / 12];
  let needed = NaN;
  for (let m = 0; m < last; m++) {
    const v = (k: number): number => (1 + rate) ** -(k - m + 1);
    const over = (of: (year: ProjectedYear) => number): number =>
      sumOf(years.slice(m, last), (year, at) => of(year) * v(m + at));
    const [old, first] = [startRate + m * step, early * years[m].payroll * v(m)];
    const cost =
      over(({ outgo, otherIncome }) => outgo - otherIncome) -
      climbing[m].openingFund / f -
      old * first +
      beyond.cost * v(last);
    const finalRate = cost / (over(({ payroll }) => payroll) - first + beyond.payroll * v(last));
    if (finalRate <= old + step + 1e-12) return { finalRate, finalYear: years[m].year, lastStep: finalRate - old };
    if (m === 0) needed = finalRate;
  }
  throw new NoAnswer(
    `step: rises of ${shown(100 * step)} points never catch up before ${years[last].year}. Set at once, the rate would be ${shown(100 * needed).slice(0, 6)}%.`,
    `引上げ幅: 毎年${shown(100 * step)}ポイントの引上げでは${years[last].year}年度までに均衡しません。直ちに引き上げる場合の保険料率は${shown(100 * needed).slice(0, 6)}%です。`,
  );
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
  if (!(ladder.rate > g)) {
    throw new NoAnswer(
      `growth: ${shown(100 * g).slice(0, 6)}% is not below the rate, so flows for ever have no finite value.`,
      `伸び率: ${shown(100 * g).slice(0, 6)}% は運用利回り以上のため、永久の収支の現価が定まりません。`,
    );
  }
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
  throw new NoAnswer(
    `The fund runs out in ${broke.year} on the way to a rate of ${rate}%. Raise the step or the starting rate; FINITE_BALANCE_ACCOUNT shows the path.`,
    `保険料率${rate}%に向かう途中の${broke.year}年度に積立金が枯渇します。引上げ幅か当初の率を上げてください。推移は FINITE_BALANCE_ACCOUNT で確認できます。`,
  );
}
