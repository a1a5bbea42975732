import { isoDate } from '../../../core/dates/calendar';
import type { Message, Text } from '../../../core/errors';
import { checkBenefits } from '../../../core/plan/checks/benefits';
import type { Level } from '../../../core/plan/checks/finding';
import { earnedAhead } from '../../../core/plan/checks/formulas';
import { partsOf, USES } from '../../../core/plan/formula/expression';
import { rangeOf } from '../../../core/plan/formula/vesting';
import { isGenerational } from '../../../core/plan/inputs/basis';
import { provisionsOf } from '../../../core/plan/inputs/benefit';
import { CAUSES } from '../../../core/plan/inputs/cause';
import { paysSpouses } from '../../../core/plan/inputs/personal';
import type { Group } from '../../../core/plan/inputs/scheme';
import { round } from '../../../core/rounding';
import { fold } from '../../../core/words';
import type { Block } from '../../block';
import { isBlank, isGiven } from '../../cell';
import type { FieldSet, KeyOf } from '../../fields';
import { text } from '../../messages';
import { word } from '../../result';
import type { BasisBlock } from '../basis';
import { BASIS_HEADERS, BASIS_KEYS } from '../basis-keys';
import { cause as causeWord } from '../keywords';
import type { PlanBlock } from '../plan';
import { PLAN_KEYS, type PlanKey } from '../plan-keys';
import type { Listed } from './report';

/** What a plan and a basis accept but are unlikely to mean. */

/** A yearly rate of interest or growth, or of exit, from which it was more likely meant as a percentage. */
const HIGH = { growth: 0.1, withdrawal: 0.5, otherExit: 0.1, contribution: 0.3 };

const PLAN_RATES = [
  'interestCredit',
  'interestFloor',
  'interestCap',
  'pensionGrowth',
  'deferralInterest',
  'conversionRate',
] as const;
const FACTORS = ['factor', ...CAUSES.map((cause) => `${cause}Factor` as const)] as const;
/** Keys that are easily typed once for all the benefits, and that a blank lifts. */
const LIMITS: readonly PlanKey[] = [
  'interestCap',
  'cap',
  'serviceCap',
  'floor',
  'futureAccrualChange',
  'yearsSinceChange',
];
const SHARE_NAME = /率|係数|割合|factor|share|percent/i;

const inPlan = (level: Level, message: Message): Listed => ({ level, column: text('check.plan'), message });
const inBasis = (level: Level, message: Message): Listed => ({ level, column: text('check.basis'), message });

function distinct(findings: readonly Listed[]): Listed[] {
  return [...new Map(findings.map((finding) => [finding.message.en, finding])).values()];
}

function highRate(what: Text, rate: number): Message {
  return text('check.highRate', { what, rate, percent: round(100 * rate, 6) });
}

function valuesOf<F extends FieldSet>(block: Block<F>, key: KeyOf<F>): unknown[] {
  return block.columns.map((at) => isGiven(block.cell(key, at)) && block.value(key, at));
}

function highRates<F extends FieldSet>(block: Block<F>, keys: readonly KeyOf<F>[], high = HIGH.growth): Message[] {
  return keys.flatMap((key) => {
    const rate = valuesOf(block, key).find((value) => typeof value === 'number' && Math.abs(value) >= high);
    return typeof rate === 'number' ? highRate(block.place(key), rate) : [];
  });
}

/** A factor, or a table of them that ends at 100, more likely meant as percentages. Far larger ones are sums of money. */
function highFactors({ source: { keys, tables }, plans }: PlanBlock): Message[] {
  const isPercent = (value: unknown): boolean => typeof value === 'number' && value >= 10 && value <= 200;
  const topOf = (name: string): number | undefined =>
    Object.entries(tables.columns).find(([own]) => fold(own) === fold(name))?.[1]().most;
  const ofKeys = FACTORS.flatMap((key) => {
    const values = valuesOf(keys, key);
    const isTable = values.some((value) => typeof value === 'string' && topOf(value) === 100);
    const factor = isTable ? 100 : values.find(isPercent);
    return typeof factor === 'number' ? highRate(keys.place(key), factor) : [];
  });
  const inFormulas = partsOf(plans.flatMap(({ formulas }) => formulas)).flatMap(({ table }) =>
    table?.most === 100 && SHARE_NAME.test(table.name) ? highRate({ en: table.name, ja: table.name }, 100) : [],
  );
  return ofKeys.length > 0 ? ofKeys : inFormulas;
}

function blankLimits({ source: { keys } }: PlanBlock): Message[] {
  const { columns } = keys;
  return LIMITS.flatMap((key) => {
    const limited = columns.filter((at) => isGiven(keys.cell(key, at))).map((at) => keys.cell('benefitBase', at));
    const at = columns.find(
      (column) => isBlank(keys.cell(key, column)) && limited.includes(keys.cell('benefitBase', column)),
    );
    return at === undefined ? [] : text('check.blankLimit', { key: keys.place(key), number: at + 1 });
  });
}

/** The columns and components whose names are in no formula. */
function unusedNames({ source: { keys, tables } }: PlanBlock): string[] {
  const cells = PLAN_KEYS.keys.flatMap((key) =>
    key === 'benefit' ? [] : keys.columns.map((at) => keys.cell(key, at)),
  );
  const formulas = [...cells, ...Object.values(tables.components)].map((cell) => fold(String(cell)));
  const names = [...Object.keys(tables.columns), ...Object.keys(tables.components)];
  return names.filter((name) => !formulas.some((formula) => formula.includes(fold(name))));
}

export function checkPlan(plan: PlanBlock): Listed[] {
  const { keys } = plan.source;
  const hasIdleEarned = plan.plans.some(
    ({ attribution, benefits }) =>
      attribution === 'straight line' && benefits.flatMap(provisionsOf).some(({ earned }) => earned),
  );
  return distinct(
    [
      ...highRates(keys, PLAN_RATES),
      ...highRates(keys, ['payCredit'], 1),
      ...highRates(keys, ['memberContribution'], HIGH.contribution),
      ...highFactors(plan),
      ...blankLimits(plan),
      ...unusedNames(plan).map((name) => text('check.unusedName', { name })),
      ...plan.plans.flatMap(checkBenefits),
      ...plan.plans.flatMap(earnedAhead).map((name) => text('check.earnedAhead', { name })),
      ...(hasIdleEarned ? [text('check.idleEarned')] : []),
    ].map((message) => inPlan('warning', message)),
  );
}

function checkExitRates({ basis }: Group): Listed[] {
  return CAUSES.flatMap((cause) => {
    const high = { withdrawal: HIGH.withdrawal, retirement: Infinity }[cause as string] ?? HIGH.otherExit;
    const rate = basis.columns[cause]?.figures.find(
      ({ value, age = 0 }) => value >= high && value < 1 && age < 70,
    )?.value;
    return rate ? inBasis('warning', highRate(word(BASIS_HEADERS, cause), rate)) : [];
  });
}

/** With exits at the year's end, one who leaves at 59 is 60: so a limit of age acts on them a year early. */
function checkAgeLimits({ plan, basis }: Group): Listed[] {
  const causes = CAUSES.filter((cause) => basis.columns[cause] || (cause === 'withdrawal' && basis.columns.lx));
  if (basis.exitTiming !== 'end') return [];
  const ages = plan.benefits.flatMap(({ on }) =>
    causes.flatMap((cause) => {
      const condition = cause === 'retirement' ? undefined : on[cause]?.condition;
      const { least, below } = condition ? rangeOf(condition, 'age') : { least: 0, below: 0 };
      return [least, below].filter((age) => age > 0 && age <= plan.retirementAge);
    }),
  );
  return ages.map((age) => inPlan('warning', text('check.ageLimit', { age, before: age - 1 })));
}

function checkCauses(groups: readonly Group[], { source: { keys } }: PlanBlock): Listed[] {
  return CAUSES.flatMap((cause): Listed | [] => {
    const hasRates = ({ basis: { columns, mortalityInService } }: Group): boolean =>
      !!columns[cause] || (cause === 'death' && mortalityInService) || (cause === 'withdrawal' && !!columns.lx);
    const details = { cause: word(causeWord.words, cause) };
    if (groups.some((group) => hasRates(group) && group.plan.benefits.every(({ on }) => !on[cause])))
      return inPlan('note', text('check.nothingPaid', details));
    const isSingledOut =
      keys.has(`${cause}Factor`) ||
      groups.some(({ plan }) =>
        plan.benefits.some(({ on }) => on[cause] && !on.retirement && (cause === 'withdrawal' || !on.withdrawal)),
      );
    if (cause === 'retirement' || !isSingledOut || groups.some(hasRates)) return [];
    return inBasis('warning', text('check.noRates', details));
  });
}

/** The keys and columns of the basis that bear on nothing in this plan. */
function idleAssumptions(groups: readonly Group[], block: BasisBlock['source'], forLife: boolean): Listed[] {
  const some = (test: (group: Group) => unknown): boolean => groups.some(test);
  const onPay = some(({ plan }) => plan.uses & USES.pay || plan.contributionBase === 'pay');
  const hasSpouses = some(({ plan }) => paysSpouses(plan));
  const idle: [RegExp, boolean][] = [
    [/mortality(Multiplier)?$|improvementRate/i, !forLife && !some(({ basis }) => basis.mortalityInService)],
    [/annuityMethod/, !forLife],
    [/spouse|married/i, !hasSpouses],
    [/baseYear/, !some(({ basis }) => isGenerational(basis))],
    [/payGrowth|accruedPay|averagePayOver/, !onPay],
  ];
  const labels = BASIS_KEYS.keys
    .filter((key) => isGiven(block.cell(key)) && idle.some(([pattern, isIdle]) => isIdle && pattern.test(key)))
    .map((key) => block.place(key));
  if (!onPay && some(({ basis }) => basis.columns.payScale)) labels.push(word(BASIS_HEADERS, 'payScale'));
  return labels.map((what) => inBasis('note', text('check.idle', { what })));
}

function checkAgeConvention({ basis: { ageConvention, valuationDate: day } }: Group): Listed[] {
  if (ageConvention !== 'fiscal year end' || !day || (day.month === 3 && day.day === 31)) return [];
  return [inBasis('warning', text('check.notYearEnd', { date: isoDate(day) }))];
}

/** @param forLife Someone has, or may have, a life annuity. */
export function checkScheme(
  groups: readonly Group[],
  { plan, basis, forLife }: { plan: PlanBlock; basis: BasisBlock; forLife: boolean },
): Listed[] {
  return distinct([
    ...highRates(basis.source, ['payGrowth', 'improvementRate']).map((message) => inBasis('warning', message)),
    ...groups.flatMap((group) => [...checkExitRates(group), ...checkAgeLimits(group), ...checkAgeConvention(group)]),
    ...(groups.length > 0 ? [...checkCauses(groups, plan), ...idleAssumptions(groups, basis.source, forLife)] : []),
  ]);
}
