import { locating, type Text } from '../../core/errors';
import { refusal } from '../../core/messages';
import type { StandardHeader } from '../../core/plan/formula/binder';
import type { Naming, RuleKey } from '../../core/plan/inputs/keys';
import { definePlan, type Plan } from '../../core/plan/inputs/plan';
import type { BenefitRules } from '../../core/plan/inputs/rules';
import { Block } from '../block';
import type { Grid } from '../cell';
import { text } from '../messages';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { CENSUS_HEADERS } from './census-headers';
import type { CensusWords } from './census-words';
import { distinct, hasName } from './groups';
import { benefitRules, type Column, columnsOf, type Keys, planSettings } from './plan-columns';
import { PLAN_KEYS, type PlanKey } from './plan-keys';
import { isPlanHeader, PlanTables } from './plan-tables';

/** A plan block: the plan of each group that it names, and of everyone else if any benefit is for everyone. */
export interface PlanBlock {
  readonly names: readonly string[];
  readonly plans: readonly Plan[];
  readonly planOf: (group: string | undefined) => Plan;
  readonly words: CensusWords;
  /** The block as it was typed, for checks of what it may have been meant to say. */
  readonly source: { readonly keys: Keys; readonly tables: PlanTables };
}

const STANDARD: Readonly<Record<string, StandardHeader | undefined>> = {
  age: 'age',
  service: 'service',
  pay: 'pay',
  accrued: 'accrued',
  sex: 'sex',
  status: 'status',
  birthDate: 'birth date',
  hireDate: 'hire date',
};

function standardHeader(header: string): StandardHeader | undefined {
  return STANDARD[CENSUS_HEADERS.find(header) ?? ''];
}

function naming(keys: Keys, benefit?: Text): Naming {
  const keyOf = (key: RuleKey): PlanKey => (key === 'name' ? 'benefit' : key);
  return {
    label: (key) => word(PLAN_KEYS, keyOf(key)),
    place: (key) =>
      benefit ? text('place.within', { outer: benefit, inner: keys.place(keyOf(key)) }) : keys.place(keyOf(key)),
  };
}

function readPlan(grid: Grid): PlanBlock {
  const keys = new Block(grid, PLAN_KEYS, isPlanHeader);
  const columns = columnsOf(keys);
  const benefits = columns.filter(({ isBenefit }) => isBenefit);
  const tables = new PlanTables(keys.tables);
  const placeOf = (column: Column): Text | undefined =>
    benefits.length > 1 ? text('place.benefit', { number: benefits.indexOf(column) + 1 }) : undefined;
  const rulesOf = (column: Column): BenefitRules => {
    const place = placeOf(column);
    const read = (): BenefitRules => benefitRules(keys, column, String(benefits.indexOf(column) + 1));
    return place ? locating(place, read) : read();
  };
  const planFor = (group: string | undefined): Plan => {
    const { retirementAge, ...settings } = planSettings(keys, columns, group);
    if (!retirementAge) throw keys.absent('retirementAge');
    const own = benefits.filter(({ groups }) => groups.length === 0 || hasName(groups, group));
    if (own.length === 0) throw keys.absent('benefitBase');
    const rules = {
      ...settings,
      retirementAge,
      benefits: own.map(rulesOf),
      tables: tables.columns,
      components: tables.components,
    };
    return definePlan(rules, {
      naming: (at) => naming(keys, at === undefined ? undefined : placeOf(own[at])),
      componentPlace: (name) => tables.places.get(name) as Text,
      standardHeader,
    });
  };
  const groups = distinct(columns.flatMap((column) => column.groups));
  const plans = groups.map(planFor);
  const isForAll = groups.length === 0 || benefits.some((column) => column.groups.length === 0);
  const hasAge = groups.length === 0 || (isForAll && planSettings(keys, columns, undefined).retirementAge);
  const others = hasAge ? planFor(undefined) : undefined;
  return {
    names: groups,
    words: tables.words,
    source: { keys, tables },
    plans: others ? [...plans, others] : plans,
    planOf: (group) => {
      const plan = plans[groups.findIndex((name) => hasName([name], group))] ?? others;
      if (!plan) throw refusal('scheme.noGroup', { names: groups.join(', ') });
      return plan;
    },
  };
}

export const plan: RangeReader<PlanBlock> = { range: readPlan };
