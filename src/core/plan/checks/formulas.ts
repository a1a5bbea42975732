import { accountsOf } from '../formula/analysis';
import { apply, AT_EXIT, type Expression, SERVICE, ZERO } from '../formula/expression';
import { provisionsOf } from '../inputs/benefit';
import type { Plan } from '../inputs/plan';

/** What the checks need to know of a plan's formulas. */

/** Whether an amount builds up with `years`, or with `age - [age]`, other than as interest, a test or a running sum. */
function buildsWithYears({ op, args }: Expression): boolean {
  if (op === 'years' || (op === 'subtract' && args[0].op === 'age' && args[1].op === 'ageNow')) return true;
  if (op === 'power') return buildsWithYears(args[0]);
  if (op === 'if') return args.slice(1).some(buildsWithYears);
  const isSimpleInterest = (op === 'add' || op === 'subtract') && args.some(({ value }) => value === 1);
  const isLeftAlone = isSimpleInterest || ['sum', 'atLeast', 'above', 'equal', ...AT_EXIT].includes(op);
  return !isLeftAlone && args.some(buildsWithYears);
}

/** The benefits whose attribution takes years still to come for years already served. */
export function earnedAhead({ attribution, benefits }: Plan): string[] {
  const isAhead = ({ amount, earned }: { amount: Expression; earned?: Expression }): boolean =>
    !earned && buildsWithYears(amount);
  return attribution === 'straight line'
    ? []
    : benefits.filter((benefit) => provisionsOf(benefit).some(isAhead)).map(({ name }) => name);
}

/** The census columns other than `accrued` that a running sum is added to. */
export function balanceHeaders({ formulas }: Plan): string[] {
  const accounts = accountsOf(formulas, (x) => apply('sum', [x, ZERO, ZERO, SERVICE]));
  return [...new Set(accounts.flatMap(({ column }) => column.detail?.headers ?? []))];
}
