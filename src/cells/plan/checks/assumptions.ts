import { isoDate } from '../../../core/dates/calendar';
import type { Message } from '../../../core/errors';
import type { Level } from '../../../core/plan/checks/finding';
import { USES } from '../../../core/plan/formula/expression';
import { rangeOf } from '../../../core/plan/formula/vesting';
import { isGenerational } from '../../../core/plan/inputs/basis';
import { CAUSES } from '../../../core/plan/inputs/cause';
import { paysSpouses } from '../../../core/plan/inputs/personal';
import type { Group } from '../../../core/plan/inputs/scheme';
import { isGiven } from '../../cell';
import { text } from '../../messages';
import { word } from '../../result';
import type { BasisBlock } from '../basis';
import { BASIS_HEADERS, BASIS_KEYS } from '../basis-keys';
import { cause as causeWord } from '../keywords';
import type { PlanBlock } from '../plan';
import type { Listed } from './report';
import { distinct, HIGH, highRate, highRates, inPlan } from './rules';

/** What a basis accepts but is unlikely to mean, alone or beside its plan. */

const inBasis = (level: Level, message: Message): Listed => ({ level, column: text('check.basis'), message });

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
