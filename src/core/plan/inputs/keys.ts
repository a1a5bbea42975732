import type { InputError, Text } from '../../errors';
import { refusal } from '../../messages';
import { CAUSES } from './cause';
import type { Binder } from '../formula/binder';
import { constant, type Expression } from '../formula/expression';
import { PlanTable } from './plan-table';
import type { BenefitRules, Formula, PlanRules } from './rules';
import type { Scale } from './scale';

export type RuleKey = keyof BenefitRules | Exclude<keyof PlanRules, 'benefits' | 'tables' | 'components'>;

type Check = (value: never) => boolean;
const within =
  (least: number, most: number): Check =>
  (value: unknown) =>
    typeof value === 'number' && value >= least && value <= most;
const whole =
  (least: number, most: number): Check =>
  (value: never) =>
    Number.isInteger(value) && within(least, most)(value);
const oneOf =
  (...words: unknown[]): Check =>
  (value: unknown) =>
    words.includes(value);
const orFormula =
  (check: Check): Check =>
  (value: never) =>
    typeof value !== 'number' || check(value);
const RATE: Check = (value: number) => Math.abs(value) < 1;
const LENGTH = within(0, Infinity);
const FIGURE = orFormula(within(0, Number.MAX_VALUE));
const YES_OR_NO = oneOf(true, false);
const TIMING = oneOf('advance', 'arrears');

/** What each key may be. */
const CHECKS: Readonly<Record<RuleKey, Check>> = {
  retirementAge: within(Number.MIN_VALUE, 1_000),
  retirementDate: oneOf('birthday', 'month end', 'fiscal year end'),
  fiscalYearEndMonth: whole(1, 12),
  retirementPay: oneOf('last year', 'at retirement'),
  payPeriod: oneOf('year', 'month'),
  partYears: oneOf('step', 'prorate'),
  contributionBase: oneOf('pay', 'head'),
  contributionFrequency: (value: never) => value === Infinity || whole(1, 365)(value),
  attribution: oneOf('straight line', 'benefit formula', 'levelled', 'accrued benefit', 'last years'),
  yearsInForce: LENGTH,
  memberContribution: orFormula((value: number) => value >= 0 && value < 1),
  name: (value: unknown) => typeof value === 'string',
  paidOn: (value: unknown) => Array.isArray(value) && value.every((cause) => CAUSES.includes(cause)),
  minimumService: LENGTH,
  serviceBelow: LENGTH,
  minimumAge: LENGTH,
  ageBelow: LENGTH,
  condition: FIGURE,
  amount: FIGURE,
  earned: FIGURE,
  benefitBase: oneOf('flat', 'final pay', 'final average pay', 'average pay', 'total pay', 'points', 'cash balance'),
  multiple: FIGURE,
  multiplePerYear: FIGURE,
  tiers: YES_OR_NO,
  factor: FIGURE,
  withdrawalFactor: FIGURE,
  deathFactor: FIGURE,
  disabilityFactor: FIGURE,
  retirementFactor: FIGURE,
  involuntaryFactor: FIGURE,
  serviceCap: LENGTH,
  wholeYears: YES_OR_NO,
  floor: FIGURE,
  cap: orFormula(LENGTH),
  averageYears: within(Number.MIN_VALUE, 1_000),
  pointsPerYear: FIGURE,
  unitPrice: within(0, Number.MAX_VALUE),
  payCredit: FIGURE,
  payCreditTiming: TIMING,
  interestCredit: RATE,
  interestFloor: RATE,
  interestCap: RATE,
  futureAccrualChange: within(-1, 10),
  yearsSinceChange: within(-1_000, 1_000),
  form: oneOf('lump sum', 'annuity certain', 'life annuity'),
  term: LENGTH,
  guarantee: LENGTH,
  frequency: whole(1, 365),
  timing: TIMING,
  pensionGrowth: orFormula(RATE),
  startAge: FIGURE,
  deferralInterest: RATE,
  guaranteedInDeferral: YES_OR_NO,
  conversionRate: RATE,
  lumpSumTakeUp: within(0, 1),
  spouseShare: within(0, 1),
  spouseInDeferral: YES_OR_NO,
  annuityFactor: FIGURE,
};

/** How the keys of one benefit, or of the whole plan, are named to whoever typed them. */
export interface Naming {
  /** The key alone. */
  readonly label: (key: RuleKey) => Text;
  /** The key with where it stands. */
  readonly place: (key: RuleKey) => Text;
}

const tables = new WeakMap<Scale, PlanTable>();

export function tableOf(scale: Scale): PlanTable {
  if (!tables.has(scale)) tables.set(scale, PlanTable.of(scale));
  return tables.get(scale) as PlanTable;
}

/** The keys of one benefit or of the whole plan, checked. It notes which are read, so that none goes without effect. */
export class Keys<Rules extends Partial<Record<RuleKey, unknown>>> {
  private readonly unread: Set<keyof Rules & RuleKey>;

  constructor(
    private readonly rules: Rules,
    readonly binder: Binder,
    readonly naming: Naming,
  ) {
    const given = (Object.keys(rules) as (keyof Rules & RuleKey)[]).filter((key) => rules[key] !== undefined);
    for (const key of given) {
      if (!Object.hasOwn(CHECKS, key)) throw refusal('plan.unknownKey', { key });
      if (!CHECKS[key](rules[key] as never))
        throw this.blame(refusal('plan.range', { found: String(rules[key]) }), key);
    }
    this.unread = new Set(given);
  }

  get<K extends keyof Rules & RuleKey>(key: K): Rules[K] {
    this.unread.delete(key);
    return this.rules[key];
  }

  need<K extends keyof Rules & RuleKey>(key: K): NonNullable<Rules[K]> {
    const value = this.get(key);
    if (value === undefined || value === null) throw this.blame(refusal('plan.needed'), key);
    return value;
  }

  /** A key that takes a number, a table or a formula. */
  formula(key: keyof Rules & RuleKey): Expression | undefined {
    const formula = this.get(key) as Formula | undefined;
    if (formula === undefined || formula === Infinity) return undefined;
    if (typeof formula === 'number') return constant(formula);
    const owner = this.naming.place(key);
    return typeof formula === 'string'
      ? this.binder.formula(formula, owner)
      : this.binder.lookUp(tableOf(formula), { owner });
  }

  blame(error: InputError, key: RuleKey): InputError {
    return error.at(this.naming.place(key));
  }

  /** Refuses a key that was never read, unless it asks for nothing. */
  checkAllRead(): void {
    for (const key of this.unread) {
      const value = this.rules[key];
      const isCauseFactor = CAUSES.some((cause) => key === `${cause}Factor`);
      const neutral = key === 'spouseInDeferral' ? value : !value || (isCauseFactor && value === 1);
      if (!neutral) throw this.blame(refusal('plan.idle'), key);
    }
  }
}
