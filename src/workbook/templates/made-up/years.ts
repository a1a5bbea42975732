import { addDays, toSerial } from '../../../core/dates/calendar';
import { span } from '../../../core/numeric';
import { seeded } from './random';
import { assumedWithdrawal, multiple, payScale, voluntaryFactor } from './rules';

/** A made-up plan's members from year to year, the same every time. Each year ends on 31 March. */

export interface MadeUpMember {
  readonly id: string;
  readonly status: 'active' | 'deferred' | 'pensioner';
  readonly sex: 'male' | 'female';
  readonly birthDate: number;
  /** Whole years, at the year end. */
  readonly age: number;
  readonly service: number;
  /** Monthly. */
  readonly pay: number;
  readonly pension: number;
}

export interface MadeUpYear {
  readonly members: readonly MadeUpMember[];
  /** What was paid during the year: in all, and to those who had already left. */
  readonly benefits: number;
  readonly pensions: number;
}

const FIRST_YEAR = 2022;
const LAST_YEAR = 2026;
export const CONVERSION_RATE = 0.025;
export const GUARANTEE = 15;

export const yearEnd = (year: number): number => toSerial({ year, month: 3, day: 31 });

/** The capital that buys 1 a year, paid six times a year in arrears over the guarantee. */
const CONVERSION = (1 - (1 + CONVERSION_RATE) ** -GUARANTEE) / (6 * ((1 + CONVERSION_RATE) ** (1 / 6) - 1));

export function madeUpYears(): ReadonlyMap<number, MadeUpYear> {
  const { random, between } = seeded(20_020_401);
  let count = 0;
  const person = (year: number, age: number, service: number): MadeUpMember => ({
    id: `E${1_001 + count++}`,
    status: 'active',
    sex: random() < 0.6 ? 'male' : 'female',
    birthDate: toSerial(addDays({ year: year - age - 1, month: 4, day: 2 }, between(0, 363))),
    age,
    service,
    pay: 100 * Math.round(payScale(age) * between(2_200, 2_600)),
    pension: 0,
  });
  let members = span(1, 700).map((n): MadeUpMember => {
    const age = n > 600 ? between(60, 82) : Math.min(between(23, 59), between(23, 75));
    const member = person(FIRST_YEAR, age, Math.max(1, age - (random() < 0.7 ? between(22, 24) : between(25, 40))));
    return n > 600 ? { ...member, status: 'pensioner', pension: 1_000 * between(600, 1_300) } : member;
  });
  const years = new Map<number, MadeUpYear>([[FIRST_YEAR, { members, benefits: 0, pensions: 0 }]]);
  for (const year of span(FIRST_YEAR + 1, LAST_YEAR)) {
    let lumpSums = 0;
    let pensions = 0;
    const stayers = members.flatMap((member): MadeUpMember[] => {
      const age = member.age + 1;
      const service = member.service + 1;
      const status = age >= 60 ? 'pensioner' : 'deferred';
      if (member.status !== 'active') {
        if (age >= 60) pensions += member.pension * (member.status === 'pensioner' ? 1 : 0.5);
        return age > 60 + GUARANTEE && random() < 0.04 ? [] : [{ ...member, age, status }];
      }
      if (age < 60 && random() > 0.85 * assumedWithdrawal(member.age)) {
        const rise = (payScale(age) / payScale(member.age)) * (0.992 + 0.02 * random());
        return [{ ...member, age, service, pay: 100 * Math.round((member.pay * rise) / 100) }];
      }
      const capital = member.pay * multiple(service) * (age < 60 ? voluntaryFactor(service) : 1);
      if (service >= 20)
        return [
          { ...member, age, status, pension: Math.round((capital * (1 + CONVERSION_RATE) ** (60 - age)) / CONVERSION) },
        ];
      lumpSums += service >= 3 ? capital : 0;
      return [];
    });
    members = [...stayers, ...span(1, 24).map(() => person(year, between(23, 26), 1))];
    years.set(year, { members, benefits: Math.round(lumpSums + pensions), pensions: Math.round(pensions) });
  }
  return years;
}
