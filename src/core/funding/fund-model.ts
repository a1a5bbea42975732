import { refusal } from '../messages';
import { type Amortizer, amortizerOf } from './amortizer';
import { type CashTiming, earnedBy, rollFund, timingsOf } from './fund';
import { checkScenario, hasMinimumFunding, isRecalculated, isSmoothed, type Scenario } from './scenario';
import { type Smoother, smootherOf } from './smoothing';
import { type FundPlan, inYear, type Standing, standings } from './standings';
import { isContributory } from './values';
import {
  type DiscontinuanceCheck,
  discontinuanceCheck,
  type GoingConcernCheck,
  goingConcernCheck,
} from './yearly-tests';

/** A year of a projection. An optional figure is there only if the plan or its scenario calls for it. */
export interface FundYear {
  readonly year: number;
  readonly normalRate: number;
  readonly openingFund: number;
  readonly normalContribution: number;
  readonly memberContributions?: number;
  readonly specialContribution: number;
  readonly benefits: number;
  readonly investmentIncome: number;
  readonly closingFund: number;
  readonly closingReserve: number;
  /** This and the funded ratio take the fund at market value. */
  readonly unfunded: number;
  readonly fundedRatio?: number;
  /** What the floor adds to the employer's contributions, or the cap takes off them. */
  readonly contributionAdjustment?: number;
  /** At the start of the year, and what the discontinuance test then forces. */
  readonly minimumFunding?: number;
  readonly extraContribution?: number;
  readonly expenses?: number;
  readonly closingSmoothedFund?: number;
  /** Contributions were set again at the start of the year. */
  readonly recalculated?: boolean;
}

/** Every figure of a year. The funded ratio is NaN where there is no reserve. */
export type YearFigures = { -readonly [Key in keyof FundYear]-?: FundYear[Key] } & {
  payroll: number;
  fundReturn: number;
};

/** What markets do on one path. */
export interface Path {
  readonly returns: ArrayLike<number>;
  /** What the reserve is multiplied by on the day's curve, at the start of each year and at the end of the last. */
  readonly revaluation?: ArrayLike<number>;
  /** Contributions rest on the reserve at the valuation rate, however it is revalued. */
  readonly fixedBasis?: boolean;
}

/**
 * A plan and its funding policy, ready to be run along any number of paths. Contributions are worked out as paid at
 * the start of the year; paid later, they carry interest at the valuation rate.
 */
export class FundModel {
  readonly standings: readonly Standing[];
  private readonly scenario: Scenario;
  private readonly amortizer: Amortizer;
  private readonly smoother?: Smoother;
  private readonly failsGoingConcern?: GoingConcernCheck;
  private readonly extraContribution?: DiscontinuanceCheck;
  private readonly lateContributions: number;
  private readonly lateBenefits: number;
  /** The years between regular recalculations. */
  private readonly period: number;
  private readonly cash: { contributions: number; benefits: number } & ReturnType<typeof timingsOf>;
  /** One record serves every year, since a simulation has millions. */
  private readonly figures: YearFigures = {
    year: 0,
    normalRate: NaN,
    openingFund: NaN,
    normalContribution: NaN,
    memberContributions: NaN,
    specialContribution: NaN,
    benefits: NaN,
    investmentIncome: NaN,
    closingFund: NaN,
    closingReserve: NaN,
    unfunded: NaN,
    fundedRatio: NaN,
    contributionAdjustment: 0,
    minimumFunding: NaN,
    extraContribution: 0,
    expenses: NaN,
    closingSmoothedFund: NaN,
    recalculated: false,
    payroll: NaN,
    fundReturn: NaN,
  };

  constructor(readonly plan: FundPlan) {
    const { rate, method, values, scenario = {} } = plan;
    checkScenario(method, scenario);
    if ((scenario.contributionFloor ?? scenario.contributionCap) !== undefined && values[0].payroll === undefined)
      throw refusal('policy.limitsNeedPayroll');
    this.scenario = scenario;
    this.standings = standings(plan);
    this.amortizer = amortizerOf(plan, this.standings);
    this.smoother = smootherOf(plan);
    this.failsGoingConcern = goingConcernCheck(plan);
    this.extraContribution = discontinuanceCheck(plan);
    this.cash = { contributions: NaN, benefits: NaN, ...timingsOf(scenario) };
    const late = (timing: CashTiming): number => (1 + rate) / (1 + earnedBy(rate, timing));
    this.lateContributions = late(this.cash.contributionTiming);
    this.lateBenefits = values.length > 1 ? late(this.cash.benefitTiming) : 1;
    const yearly = scenario.amortization === 'layers' || (this.standings[0].aggregate && !isRecalculated(scenario));
    this.period = yearly ? 1 : (scenario.recalculationYears ?? Infinity);
  }

  /** Shows `visit` each year in turn. The record is overwritten by the next. */
  run(path: Path, visit: (figures: Readonly<YearFigures>) => void): void {
    const { figures, plan } = this;
    figures.closingFund = plan.fund;
    figures.closingSmoothedFund = this.scenario.openingSmoothedFund ?? plan.fund;
    for (let year = 0; year < plan.years; year++) {
      figures.year = year + 1;
      figures.openingFund = figures.closingFund;
      this.contribute(year, path);
      this.pay(year, path);
      this.close(year, path);
      visit(figures);
    }
  }

  /** The years of one path, each with the figures that the plan calls for. */
  project(path: Path): FundYear[] {
    const { scenario } = this;
    const wanted: Partial<Record<string, boolean>> = {
      memberContributions: this.plan.values.some(isContributory),
      contributionAdjustment: (scenario.contributionFloor ?? scenario.contributionCap) !== undefined,
      minimumFunding: hasMinimumFunding(scenario),
      extraContribution: hasMinimumFunding(scenario),
      expenses: (scenario.expenses ?? scenario.expenseRate) !== undefined,
      closingSmoothedFund: isSmoothed(scenario),
      recalculated: isRecalculated(scenario),
      payroll: false,
      fundReturn: false,
    };
    const keys = (Object.keys(this.figures) as (keyof FundYear)[]).filter((key) => wanted[key] ?? true);
    const rows: FundYear[] = [];
    this.run(path, (figures) => {
      const row: Partial<Record<keyof FundYear, unknown>> = {};
      for (const key of keys) row[key] = figures[key];
      if (Number.isNaN(figures.fundedRatio)) row.fundedRatio = undefined;
      rows.push(row as FundYear);
    });
    return rows;
  }

  /** The reserve at the valuation rate. An aggregate method's is the fund, unless its rate stands from an earlier year. */
  private reserve(year: number, rateStands: boolean): number {
    const { aggregate, reserve } = this.standings[year];
    if (!aggregate) return reserve;
    return rateStands ? aggregate.cost - this.figures.normalRate * aggregate.pvPay : this.figures.closingSmoothedFund;
  }

  /** Runs the tests at the start of a year, and sets its contributions. */
  private contribute(year: number, { revaluation, fixedBasis }: Path): void {
    const { figures, scenario, amortizer, lateContributions: late } = this;
    const standing = this.standings[year];
    const { aggregate, payroll } = standing;
    const assets = figures.closingSmoothedFund;
    const reserve = this.reserve(year, year > 0) * (revaluation && !fixedBasis ? revaluation[year] : 1);
    const inForce = aggregate ? figures.normalRate * payroll : standing.normalCost;
    figures.recalculated =
      year === 0 ||
      (this.period < Infinity && year % this.period === 0) ||
      (this.failsGoingConcern?.(assets, reserve - amortizer.balance(year), inForce) ?? false);
    if (figures.recalculated) amortizer.recalculate(year, reserve - assets);
    if (!aggregate) figures.normalRate = standing.normalRate;
    else if (figures.recalculated) figures.normalRate = (aggregate.cost - assets) / aggregate.pvPay;

    const normalCost = aggregate ? figures.normalRate * payroll : standing.normalCost;
    const normal = normalCost * (1 + inYear(scenario.contributionChange, year));
    const special = amortizer.payment(year, reserve - assets);
    const { contributionFloor: floor, contributionCap: cap } = scenario;
    let limited = normal + special;
    if (floor !== undefined) limited = Math.max(limited, floor * payroll);
    if (cap !== undefined) limited = Math.min(limited, cap * payroll);
    figures.payroll = payroll;
    figures.normalContribution = normal * late;
    figures.specialContribution = special * late;
    figures.contributionAdjustment = (limited - (normal + special)) * late;
    figures.memberContributions = standing.memberContributions * late;
    figures.minimumFunding = standing.minimumFunding;
    figures.extraContribution = this.extraContribution?.(year, standing.minimumFunding, figures.openingFund) ?? 0;
  }

  private pay(year: number, { revaluation, fixedBasis }: Path): void {
    const { figures, scenario } = this;
    const due = this.standings[year].benefits * this.lateBenefits;
    figures.benefits = due * (1 + inYear(scenario.outgoChange, year));
    if (scenario.benefitsFollowFund && due !== 0) {
      const reserve = this.reserve(year, !figures.recalculated) * (revaluation && !fixedBasis ? revaluation[year] : 1);
      figures.benefits *= figures.openingFund > 0 ? figures.openingFund / reserve : 0;
    }
    figures.expenses = inYear(scenario.expenses, year) + (scenario.expenseRate ?? 0) * Math.max(0, figures.openingFund);
  }

  private close(year: number, { returns, revaluation }: Path): void {
    const { figures, cash } = this;
    cash.contributions = employerContributions(figures) + figures.memberContributions;
    cash.benefits = figures.benefits + figures.expenses;
    const { income, closing } = rollFund(figures.openingFund, returns[year], cash);
    figures.fundReturn = returns[year];
    figures.investmentIncome = income;
    figures.closingFund = closing;
    figures.closingSmoothedFund = this.smoother?.(figures.closingSmoothedFund, figures, cash) ?? closing;
    const reserve = this.reserve(year + 1, isRecalculated(this.scenario)) * (revaluation ? revaluation[year + 1] : 1);
    figures.closingReserve = reserve;
    figures.unfunded = reserve - closing;
    figures.fundedRatio = Math.abs(reserve) > 1e-9 * Math.abs(figures.openingFund) ? closing / reserve : NaN;
  }
}

/** All that the employer pays in a year. */
export function employerContributions(figures: Readonly<YearFigures>): number {
  const { normalContribution, specialContribution, contributionAdjustment, extraContribution } = figures;
  return normalContribution + specialContribution + contributionAdjustment + extraContribution;
}
