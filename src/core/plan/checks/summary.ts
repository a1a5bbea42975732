import { NOISE, span, sumOf } from '../../numeric';
import type { Person } from './people';

/** Counts, totals and means of some members. Service and pay are those of the active, and pensions those of the rest. */
export interface Summary {
  readonly count: number;
  readonly meanAge?: number;
  readonly meanService?: number;
  readonly totalPay?: number;
  readonly meanPay?: number;
  readonly totalAccrued?: number;
  readonly totalPension?: number;
  readonly meanPension?: number;
}

export function summaryOf(people: readonly Person[]): Summary {
  const total = (figure: (person: Person) => number): number =>
    sumOf(people, (person) => person.count * figure(person));
  const actives = total(({ awarded }) => Number(!awarded));
  const others = total(({ awarded }) => Number(!!awarded));
  const over = (sum: number, heads: number): number | undefined => (heads > 0 ? sum / heads : undefined);
  const totalAge = total(({ age }) => age);
  const totalService = total(({ service }) => service);
  const totalPay = total(({ pay }) => pay) || undefined;
  const totalPension = total(({ awarded }) => awarded?.pension ?? 0) || undefined;
  return {
    count: actives + others,
    meanAge: over(totalAge, actives + others),
    meanService: over(totalService, actives),
    totalPay,
    meanPay: totalPay && over(totalPay, actives),
    totalAccrued: total(({ accrued }) => accrued) || undefined,
    totalPension,
    meanPension: totalPension && over(totalPension, others),
  };
}

/** Members in bands of `width` years, with the start of each, from the first that has any to the last. */
export function bandsOf(
  people: readonly Person[],
  by: 'age' | 'service',
  width: number,
): { from: number; people: Person[] }[] {
  const bands: Person[][] = [];
  for (const person of people) (bands[Math.floor(person[by] / width + NOISE)] ??= []).push(person);
  const first = bands.findIndex(Boolean);
  return first < 0 ? [] : span(first, bands.length - 1).map((at) => ({ from: at * width, people: bands[at] ?? [] }));
}
