import type { Text } from '../../errors';
import { refusal } from '../../messages';
import { withoutUndefined } from '../../objects';
import { fold, wordFor } from '../../words';
import { degreeInPay } from '../formula/analysis';
import { Binder, NAMES, type Scope, type StandardHeader } from '../formula/binder';
import { type Expression, USES } from '../formula/expression';
import { FUNCTIONS } from '../formula/functions';
import type { Accrual } from './amount';
import { type Benefit, benefitOf, coincide, formulasOf, provisionsOf } from './benefit';
import { Keys, type Naming, type RuleKey, tableOf } from './keys';
import { PlanTable } from './plan-table';
import type { PlanRules, PlanSettings } from './rules';

/** What members pay in: a share of pay, or else an amount for each pay period. */
export interface MemberContribution {
  readonly formula: Expression;
  readonly isShare: boolean;
  readonly place: Text;
}

/** What is paid to one group of members, checked and ready to value. */
export interface Plan extends PlanSettings {
  readonly benefits: readonly Benefit[];
  readonly memberContribution?: MemberContribution;
  /** Each named formula; one that gives text has none. */
  readonly components: readonly { readonly name: string; readonly formula?: Expression }[];
  /** Every formula that a benefit rests on. */
  readonly formulas: readonly Expression[];
  /** What they rest on, as bits of `USES`. */
  readonly uses: number;
  /** What a member's `accrued` figure is, where the keys say. */
  readonly accruedMeaning?: Accrual['meaning'];
  /** Two benefits that would each count the whole of a member's `accrued` figure as its own. */
  readonly rivals?: readonly [string, string];
}

/** How a reader of blocks has its keys named in errors, and its census's headers known in formulas. */
export interface PlanSource {
  /** @param benefit Its position among the benefits; undefined for the whole plan. */
  readonly naming?: (benefit?: number) => Naming;
  readonly componentPlace?: (name: string) => Text;
  readonly standardHeader?: Scope['standardHeader'];
  /** Lets a key that has no effect pass. */
  readonly lenient?: boolean;
}

export const SETTINGS_DEFAULTS: Omit<PlanSettings, 'retirementAge'> = {
  retirementDate: 'birthday',
  fiscalYearEndMonth: 3,
  retirementPay: 'last year',
  payPeriod: 'year',
  partYears: 'step',
  contributionBase: 'pay',
  contributionFrequency: 1,
  attribution: 'straight line',
  yearsInForce: 0,
};

const STANDARD_HEADERS: Readonly<Record<StandardHeader, readonly string[]>> = {
  age: NAMES.age,
  service: NAMES.service,
  pay: NAMES.pay,
  sex: NAMES.sex,
  accrued: ['累計額'],
  status: ['区分'],
  'birth date': ['生年月日'],
  'hire date': ['入社年月日'],
};

const asWritten = (name: string): Text => ({ en: name, ja: name });

function plainNaming(benefit?: number): Naming {
  const place = (key: RuleKey): Text => asWritten(benefit === undefined ? key : `benefits[${benefit}].${key}`);
  return { label: asWritten, place };
}

function scopeOf({ tables = {}, components = {}, partYears }: PlanRules, source: PlanSource): Scope {
  const { componentPlace = asWritten, standardHeader = (header) => wordFor(STANDARD_HEADERS, header) } = source;
  const taken = new Set(
    [...Object.keys(tables), ...Object.entries(NAMES).flat(2), ...Object.keys(FUNCTIONS)].map(fold),
  );
  const named = Object.entries(components).map(([name, formula]) => {
    const owner = componentPlace(name);
    if (taken.has(fold(name))) throw refusal('formula.twoMeanings', { name }).at(owner);
    taken.add(fold(name));
    return [fold(name), { name, formula: String(formula), owner }] as const;
  });
  const readers = Object.entries(tables).map(([name, given]) => {
    let table: PlanTable | undefined;
    const read = (): PlanTable =>
      (table ??= typeof given === 'function' ? given() : given instanceof PlanTable ? given : tableOf(given));
    return [fold(name), { name, read }] as const;
  });
  return { tables: new Map(readers), components: new Map(named), reading: partYears ?? 'step', standardHeader };
}

function accruals(benefits: readonly Benefit[]): Pick<Plan, 'accruedMeaning' | 'rivals'> {
  const building = benefits.filter(({ accrual }) => accrual);
  if (new Set(building.map(({ accrual }) => accrual?.meaning)).size > 1) throw refusal('plan.kindsOfAccrued');
  const pairs = building.flatMap((a, at) => building.slice(at + 1).map((b) => [a, b]));
  const rivals = pairs.find(([a, b]) => a.accrual?.rule !== b.accrual?.rule && coincide(a, b));
  return { accruedMeaning: building[0]?.accrual?.meaning, rivals: rivals && [rivals[0].name, rivals[1].name] };
}

/**
 * A plan from its rules. Every default and every check of a plan block is made here, so a key that could have no
 * effect, or a mistake in a formula, is an `InputError`.
 * @example definePlan({ retirementAge: 60, benefits: [{ amount: 'MIN(pay * service, 20000000)', minimumService: 3 }] })
 */
export function definePlan(rules: PlanRules, source: PlanSource = {}): Plan {
  const { benefits: given, tables, components, ...whole } = rules;
  const { naming = plainNaming } = source;
  const scope = scopeOf({ ...rules, tables, components }, source);
  const binder = new Binder(scope);
  const keys = new Keys(whole, binder, naming());
  const settings = { ...SETTINGS_DEFAULTS, ...withoutUndefined(whole), retirementAge: keys.need('retirementAge') };
  if (whole.fiscalYearEndMonth !== undefined && settings.retirementDate !== 'fiscal year end')
    throw keys.blame(refusal('plan.monthNeedsYearEnd'), 'fiscalYearEndMonth');
  if (!given?.length) throw keys.blame(refusal('plan.needed'), 'benefitBase');

  const benefits = given.map((benefitRules, at) => {
    const own = new Keys(benefitRules, binder, naming(at));
    const benefit = benefitOf(own, settings, at + 1);
    if (source.lenient) return benefit;
    if (provisionsOf(benefit).length === 0) throw own.blame(refusal('plan.neverPaid'), 'condition');
    own.checkAllRead();
    return benefit;
  });
  const formulas = benefits.flatMap(provisionsOf).flatMap(formulasOf);
  const contribution = keys.formula('memberContribution');
  const place = naming().place('memberContribution');
  if (contribution && contribution.uses & USES.cause)
    throw keys.blame(refusal('plan.noCauseYet'), 'memberContribution');
  return {
    ...settings,
    benefits,
    memberContribution: contribution && { formula: contribution, isShare: degreeInPay(contribution) !== 1, place },
    components: [...scope.components.values()].map(({ name, owner }) => ({
      name,
      formula: binder.component(name, owner),
    })),
    formulas,
    uses: formulas.reduce((all, { uses }) => all | uses, contribution?.uses ?? 0),
    ...accruals(benefits),
  };
}

/** The formulas of the benefits and of members' contributions. */
export function allFormulas({ formulas, memberContribution }: Plan): Expression[] {
  return memberContribution ? [...formulas, memberContribution.formula] : [...formulas];
}

export function benefitNames({ benefits }: Plan): string {
  return benefits.map(({ name }) => `"${name}"`).join(', ');
}
