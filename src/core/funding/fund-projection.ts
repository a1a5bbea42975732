import { noAnswer, refusal } from '../messages';
import { continued, span, sumOf } from '../numeric';
import { checkSize } from '../size';
import { changeValues } from './changes';
import { type CashTimings, earnedBy, rollFund, timingsOf } from './fund';
import { funding, type FundingMethod, isAggregate, needed, paidByMembers, yearlyCost } from './methods';
import { isContributory, type PlanValues } from './values';

/**
 * How the unfunded liability is paid. `level` and `payroll` clear the opening one over a term, as an amount or as a rate
 * on payroll; `rolling` spreads each year's over the term afresh; `percent` and `interest only` follow each year's.
 */
export type AmortizationPolicy = 'none' | 'level' | 'payroll' | 'rolling' | 'percent' | 'interest only';

/** What really happens. Each list has a figure for each year, and its last goes on. */
export interface Scenario extends Partial<CashTimings> {
  readonly fundReturn?: readonly number[];
  /** Unforeseen rises at a year's end. They scale every value, pensions included; `payRise` scales pay too. */
  readonly payRise?: readonly number[];
  readonly benefitRise?: readonly number[];
  /** Proportional changes in the employer's normal contributions and the benefits paid in a year, which move no reserve. */
  readonly contributionChange?: readonly number[];
  readonly outgoChange?: readonly number[];
  /** Benefits are paid in proportion to fund ÷ reserve. */
  readonly benefitsFollowFund?: boolean;
  readonly amortization?: AmortizationPolicy;
  readonly amortizationYears?: number;
  readonly amortizationShare?: number;
  /** Rates on payroll that are set, in place of those worked out. */
  readonly normalRate?: number;
  readonly specialRate?: number;
}

export interface FundYear {
  readonly year: number;
  readonly normalRate: number;
  readonly openingFund: number;
  readonly normalContribution: number;
  /** Absent where members pay none. */
  readonly memberContributions?: number;
  readonly specialContribution: number;
  readonly benefits: number;
  readonly investmentIncome: number;
  readonly closingFund: number;
  readonly closingReserve: number;
  readonly unfunded: number;
  readonly fundedRatio?: number;
}

function checkPolicy({ amortization = 'none', amortizationYears, amortizationShare, specialRate }: Scenario): void {
  const termed = amortization === 'level' || amortization === 'payroll' || amortization === 'rolling';
  if (
    termed === (amortizationYears !== undefined) &&
    (amortization === 'percent') === (amortizationShare !== undefined) &&
    (specialRate === undefined || amortization === 'payroll')
  )
    return;
  throw refusal('funding.policyTerms');
}

/** The values, with the last entrants kept once there are no more: the entry-age rate rests on them, and no reserve does. */
function keepingEntrants(values: readonly PlanValues[]): PlanValues[] {
  let last = values[0];
  return values.map((now) => {
    if (now.pvEntrantPay !== 0) return (last = now);
    const { pvEntrants, pvEntrantPay, pvEntrantMemberContributions } = last;
    return { ...now, pvEntrants, pvEntrantPay, pvEntrantMemberContributions };
  });
}

/** Whether a plan has no pay left for a method to set a rate on. */
function hasRunOff(method: FundingMethod, { payroll, pvEntrantPay }: PlanValues): boolean {
  const open = method === 'open aggregate' || method === 'open fund';
  return payroll === 0 && !(open && pvEntrantPay);
}

/** A plan at the start of a year. `normalCost` is the employer's normal contribution. */
interface Standing {
  readonly now: PlanValues;
  readonly normalRate: number;
  readonly normalCost: number;
  readonly reserve: number;
}

/**
 * The fund year by year. `values` holds the valuation at the start of each year, or one that is the same every year.
 * Contributions are worked out as paid at the start of the year; paid later, they carry interest at the valuation rate.
 */
export function projectFund(
  rate: number,
  method: FundingMethod,
  values: readonly PlanValues[],
  fund: number,
  years: number,
  scenario: Scenario = {},
): FundYear[] {
  checkPolicy(scenario);
  checkSize('periods', years);
  if (values.length > 1 && values.length <= years)
    throw refusal('funding.tooFewRows', { years, needed: years + 1, rows: values.length });
  const { amortization = 'none', amortizationYears: term = 0, amortizationShare = 0 } = scenario;
  const timings = timingsOf(scenario);
  const inYear = (list: readonly number[] | undefined, year: number): number => (list ? continued(list, year) : 0);
  const late = (timing: CashTimings['benefitTiming']): number => (1 + rate) / (1 + earnedBy(rate, timing));
  const annuity = (size: (year: number) => number): number =>
    sumOf(span(0, term - 1), (year) => size(year) / (1 + rate) ** year);
  const valuations = method === 'entry age' ? keepingEntrants(values) : values;
  const contributory = values.some(isContributory);
  let pay = 1;
  let benefit = 1;
  const position = (year: number, assets: number): Standing => {
    const level = pay * benefit;
    const before = { payroll: 1, ...continued(valuations, year) };
    const now = changeValues(before, { pastBenefits: level, futureBenefits: level, pensions: level, pay });
    if (method.startsWith('individual') && Object.keys(before).some((key) => key.endsWith('Cost') && !(key in now)))
      throw refusal('funding.unevenMemberShare');
    // At the outset, a payroll of 0 is taken for a blank unless the plan has no members either.
    const runOff = hasRunOff(method, now) && (year > 0 || (values.length > 1 && now.members === 0));
    const { normalRate, reserve } = funding(
      method,
      now,
      assets,
      undefined,
      scenario.normalRate ?? (runOff ? 0 : undefined),
    );
    // With no payroll there is no rate, but a cost that arises is still paid.
    const unrated = runOff && scenario.normalRate === undefined && year < years;
    const normalCost = unrated ? (yearlyCost(method, now) ?? 0) : normalRate * needed(now, 'payroll');
    return { now, normalRate, normalCost, reserve };
  };
  if (method !== 'given' || amortization === 'payroll') needed(values[0], 'payroll');
  if (isAggregate(method) && amortization !== 'none') throw refusal('funding.aggregateAmortized');

  let opening = position(0, fund);
  const first = Math.max(0, opening.reserve - fund);
  const specials: Record<AmortizationPolicy, (year: number, unfunded: number, payroll: number) => number> = {
    none: () => 0,
    level: (year) => (year < term ? first / annuity(() => 1) : 0),
    payroll: (year, _, payroll) =>
      year < term
        ? payroll * (scenario.specialRate ?? first / annuity((at) => needed(continued(values, at), 'payroll')))
        : 0,
    rolling: (_, unfunded) => unfunded / annuity(() => 1),
    percent: (_, unfunded) => unfunded * amortizationShare,
    'interest only': (_, unfunded) => (unfunded * rate) / (1 + rate),
  };
  let assets = fund;
  return span(0, years - 1).map((year) => {
    const { now, normalRate, normalCost, reserve } = opening;
    const openingFund = assets;
    const payroll = needed(now, 'payroll');
    const normalContribution =
      normalCost * (1 + inYear(scenario.contributionChange, year)) * late(timings.contributionTiming);
    const memberContributions = paidByMembers(now, 'memberContributions') * late(timings.contributionTiming);
    const specialContribution =
      specials[amortization](year, Math.max(0, reserve - assets), payroll) * late(timings.contributionTiming);
    const due = needed(now, 'benefits') * (values.length > 1 ? late(timings.benefitTiming) : 1);
    const benefits =
      due *
      (1 + inYear(scenario.outgoChange, year)) *
      (scenario.benefitsFollowFund && due !== 0 ? assets / reserve : 1);
    const contributions = normalContribution + memberContributions + specialContribution;
    const earned = scenario.fundReturn ? continued(scenario.fundReturn, year) : rate;
    const { income, closing } = rollFund(assets, earned, { contributions, benefits, ...timings });
    pay *= 1 + inYear(scenario.payRise, year);
    benefit *= 1 + inYear(scenario.benefitRise, year);
    assets = closing;
    opening = position(year + 1, assets);
    const closingReserve = opening.reserve;
    return {
      year: year + 1,
      normalRate,
      openingFund,
      normalContribution,
      ...(contributory && { memberContributions }),
      specialContribution,
      benefits,
      investmentIncome: income,
      closingFund: assets,
      closingReserve,
      unfunded: closingReserve - assets,
      fundedRatio: Math.abs(closingReserve) > 1e-9 * Math.abs(openingFund) ? assets / closingReserve : undefined,
    };
  });
}

/**
 * The fund that a stationary plan tends to once the scenario has stopped changing. From then each year's fund is a
 * piecewise linear function of the last, so three in a row give the fixed point, which is then checked.
 */
export function fundLimit(
  rate: number,
  method: FundingMethod,
  values: PlanValues,
  fund: number,
  scenario: Scenario = {},
): number {
  const lists = [
    scenario.fundReturn,
    scenario.payRise,
    scenario.benefitRise,
    scenario.contributionChange,
    scenario.outgoChange,
  ];
  const settled = Math.max(scenario.amortizationYears ?? 0, ...lists.map((list) => list?.length ?? 0));
  const growing = [scenario.payRise, scenario.benefitRise].some((list) => list && list[list.length - 1] !== 0);
  const funds = growing
    ? []
    : projectFund(rate, method, [values], fund, settled + 900, scenario).map(({ closingFund }) => closingFund);
  const scale = Math.max(Math.abs(fund), Math.abs(needed(values, 'benefits')));
  let estimate = NaN;
  for (let year = settled; year + 2 < funds.length; year++) {
    const [a, b, c] = funds.slice(year, year + 3);
    if (Math.abs(b - a) <= 1e-13 * Math.max(scale, Math.abs(a))) return Math.abs(b) < 1e-10 * scale ? 0 : b;
    const ratio = (c - b) / (b - a);
    // Late ratios are mostly float noise, so the last estimate from steps of some size is kept.
    if (Math.abs(b - a) > 1e-5 * scale || Number.isNaN(estimate))
      estimate = Math.abs(ratio) < 1 - 1e-9 ? b + (c - b) / (1 - ratio) : NaN;
  }
  if (!Number.isNaN(estimate)) return Math.abs(estimate) < 1e-9 * scale ? 0 : estimate;
  throw noAnswer('funding.noLimit');
}

/** The position, from 1, of the first value beyond `level`: by default, on the other side of it from the first value. */
export function firstCrossing(values: readonly number[], level: number, direction?: 'above' | 'below'): number {
  const wanted = direction ?? (values[0] > level ? 'below' : 'above');
  checkSize('terms', values.length);
  const at = values.findIndex((value) => (wanted === 'above' ? value > level : value < level));
  if (at >= 0) return at + 1;
  throw noAnswer(wanted === 'above' ? 'funding.neverAbove' : 'funding.neverBelow');
}
