import { invoker } from '../../../cells/invoke';
import { CENSUS_HEADERS } from '../../../cells/plan/census-headers';
import { span } from '../../../core/numeric';
import { type Cause, CAUSES } from '../../../core/plan/inputs/cause';
import { fold } from '../../../core/words';
import { PROJECT_BENEFIT } from '../../../functions/plan/member';
import { failureError, isFailure } from '../../excel/functions';
import type { Row, Value } from '../draft';
import { readPlan } from '../plan-block';

/** What a plan pays one made-up member at each exit, by the worksheet function itself. */

export interface Entrant {
  readonly age: Value;
  readonly pay: Value;
  readonly payGrowth: Value;
  readonly group?: string;
  /** The census columns that the plan's formulas read. */
  readonly columns: ReadonlyMap<string, Value>;
}

/** By cause, the amount at each service. */
export type Amounts = Map<Cause, number[]>;

export interface Benefits {
  readonly services: readonly number[];
  readonly lumpSums: Amounts;
  readonly pensions: Amounts;
}

const KNOWN = ['age', 'service', 'pay', 'accrued', 'sex', 'status', 'group', 'birthDate', 'hireDate'];
/** The member joins on their birthday, 1 April of this year, so that every rule of retirement ends a whole year. */
const YEAR = 2025;

/** The census columns that a plan names in brackets, each with the first value that a table has for it, or 0. */
export function columnsRead(grid: readonly Row[]): Map<string, Value> {
  const found = new Map<string, Value>();
  grid.forEach((row, down) =>
    row.forEach((cell, across) => {
      for (const [whole, inside] of String(cell)
        .normalize('NFKC')
        .matchAll(/\[([^[\]]+)\]/g)) {
        const name = [...found.keys()].find((other) => fold(other) === fold(inside)) ?? inside.trim();
        if (KNOWN.includes(CENSUS_HEADERS.find(name) ?? '')) continue;
        const isHeader = whole === String(cell).trim() && (grid[down - 1] ?? []).every((above) => above === null);
        found.set(name, (isHeader ? grid[down + 1]?.[across] : undefined) ?? found.get(name) ?? 0);
      }
    }),
  );
  return found;
}

const project = invoker(PROJECT_BENEFIT, (code, message) => ({ code, message }));

export function benefitsOf(grid: readonly Row[], entrant: Entrant): Benefits {
  const plan = readPlan(grid).planOf(entrant.group);
  const age = typeof entrant.age === 'number' && entrant.age >= 0 ? Math.min(entrant.age, plan.retirementAge) : 0;
  const career = plan.retirementAge - age;
  const step = Math.max(1, Math.ceil(career / 60));
  const services = [...span(0, Math.ceil(career / step) - 1).map((at) => at * step), career];
  const basis = [
    ['valuation date', `${YEAR}/4/1`],
    ['mortality', 'JP23M'],
    ['pay growth', entrant.payGrowth || 'zero'],
  ];
  const details = [
    ['birth date', `${YEAR - Math.floor(age)}/4/1`],
    ['hire date', `${YEAR}/4/1`],
    ...(entrant.group === undefined ? [] : [['group', entrant.group]]),
    ...entrant.columns,
  ];
  const member = [[[entrant.age]], [[0]], [[entrant.pay]], services.map((service) => [age + service])];
  const row = [0, 1].map((part) => details.map((detail) => detail[part]));
  const benefits: Benefits = { services, lumpSums: new Map(), pensions: new Map() };
  for (const name of new Set(plan.benefits.map((benefit) => benefit.name))) {
    for (const cause of CAUSES) {
      const provision = plan.benefits.find((benefit) => benefit.name === name && benefit.on[cause])?.on[cause];
      if (!provision) continue;
      const amounts = project(grid, basis, ...member, [[cause]], null, [['male']], [[name]], row).flat();
      const failure = amounts.find(isFailure);
      if (failure) throw failureError(failure);
      const totals = provision.payout.form === 'lump sum' ? benefits.lumpSums : benefits.pensions;
      totals.set(
        cause,
        services.map((_, at) => (totals.get(cause)?.[at] ?? 0) + Number(amounts[at])),
      );
    }
  }
  return benefits;
}
