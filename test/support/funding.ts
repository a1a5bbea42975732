import { sum } from './close';

type Values = Record<string, number>;

export const YEARLY_METHODS = [
  'pay as you go',
  'terminal funding',
  'traditional unit credit',
  'unit credit',
  'initial funding',
];
export const LEVEL_METHODS = [
  'entry age',
  'individual entry age',
  'individual level premium',
  'attained age',
  'closed aggregate',
  'open aggregate',
  'open fund',
];

/** Attained age and open fund strike a new level rate each year against the past-service reserve, which leaves gains. */
export const GAINLESS_METHODS = [...YEARLY_METHODS, ...LEVEL_METHODS, 'complete funding'].filter(
  (method) => method !== 'attained age' && method !== 'open fund',
);

export const SHARE = 0.02;
const V = 1 / 1.05;
/** Pay of 100 for three years, then a lump sum of 60. */
export const ENTRY_RATE = (60 * V ** 3) / (100 * (1 + V + V * V));

/**
 * Ten years of values at 5%, worked out directly. One member joined in each of the last two years, one joins now, and
 * one in each of the next `intakes` years. Each is paid 100 for three years and then gets 60.
 */
export function projected(intakes: number): Values[] {
  const joinings = Array.from({ length: intakes + 3 }, (_, at) => at - 2);
  return Array.from({ length: 10 }, (_, now) => {
    const actives = joinings.filter((joined) => joined <= now && now < joined + 3);
    const entrants = joinings.filter((joined) => joined > now);
    const benefit = (joined: number) => 60 * V ** (joined + 3 - now);
    const pay = (joined: number) => sum([0, 1, 2].map((k) => (joined + k >= now ? 100 * V ** (joined + k - now) : 0)));
    const past = sum(actives.map((joined) => (benefit(joined) * (now - joined)) / 3));
    const cost = sum(actives.map(benefit)) / 3;
    const leaving = sum(actives.filter((joined) => joined + 2 === now).map(benefit));
    const payroll = 100 * actives.length;
    const pvPay = sum(actives.map(pay));
    return {
      'pv pensioners': 0,
      'pv past service': past,
      'pv future service': sum(actives.map(benefit)) - past,
      'pv entrants': sum(entrants.map(benefit)),
      'pv pay': pvPay,
      'pv entrant pay': sum(entrants.map(pay)),
      payroll,
      members: actives.length,
      'unit credit cost': cost,
      benefits: leaving,
      'pv new benefits': leaving,
      'pv intake': sum(entrants.slice(0, 1).map(benefit)),
      'pv accrued benefits': past,
      'accrued benefit cost': cost,
      'individual entry age cost': ENTRY_RATE * payroll,
      'pv individual entry age cost': ENTRY_RATE * pvPay,
      'level premium cost': ENTRY_RATE * payroll,
      'pv level premium cost': ENTRY_RATE * pvPay,
    };
  });
}

/** The same plan, with members paying `SHARE` of pay. */
export function withMembers(values: Values): Values {
  const year = SHARE * values.payroll;
  const future = SHARE * values['pv pay'];
  return {
    ...values,
    'individual entry age cost': values['individual entry age cost'] - year,
    'pv individual entry age cost': values['pv individual entry age cost'] - future,
    'level premium cost': values['level premium cost'] - year,
    'pv level premium cost': values['pv level premium cost'] - future,
    'pv member contributions': future,
    'pv entrant member contributions': SHARE * values['pv entrant pay'],
    'member contributions': year,
  };
}

export const blockOf = (values: Values) => Object.entries(values);

export const tableOf = (years: Values[]) => [
  ['year', ...Object.keys(years[0])],
  ...years.map((values, year) => [year, ...Object.values(values)]),
];
