import type { Message, Text } from '../../../core/errors';
import { checkBenefits } from '../../../core/plan/checks/benefits';
import type { Level } from '../../../core/plan/checks/finding';
import { earnedAhead } from '../../../core/plan/checks/formulas';
import { partsOf } from '../../../core/plan/formula/expression';
import { provisionsOf } from '../../../core/plan/inputs/benefit';
import { CAUSES } from '../../../core/plan/inputs/cause';
import { round } from '../../../core/rounding';
import { fold } from '../../../core/words';
import type { Block } from '../../block';
import { isBlank, isGiven } from '../../cell';
import type { FieldSet, KeyOf } from '../../fields';
import { text } from '../../messages';
import type { PlanBlock } from '../plan';
import { PLAN_KEYS, type PlanKey } from '../plan-keys';
import type { Listed } from './report';

/** What a plan accepts but is unlikely to mean. */

/** A yearly rate of interest or growth, or of exit, from which it was more likely meant as a percentage. */
export const HIGH = { growth: 0.1, withdrawal: 0.5, otherExit: 0.1, contribution: 0.3 };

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

export const inPlan = (level: Level, message: Message): Listed => ({ level, column: text('check.plan'), message });

export function distinct(findings: readonly Listed[]): Listed[] {
  return [...new Map(findings.map((finding) => [finding.message.en, finding])).values()];
}

export function highRate(what: Text, rate: number): Message {
  return text('check.highRate', { what, rate, percent: round(100 * rate, 6) });
}

function valuesOf<F extends FieldSet>(block: Block<F>, key: KeyOf<F>): unknown[] {
  return block.columns.map((at) => isGiven(block.cell(key, at)) && block.value(key, at));
}

export function highRates<F extends FieldSet>(
  block: Block<F>,
  keys: readonly KeyOf<F>[],
  high = HIGH.growth,
): Message[] {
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
