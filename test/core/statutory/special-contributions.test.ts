import { records, refusal } from '../../support/call';
import { type Keys } from '../plan/blocks';

function args({ rate = 0, liability = 1200, years = 6, pattern, ...more }: Keys) {
  const { parameter, frequency, decimals, purpose, normal, yearsLeft } = more;
  const rest = [parameter, frequency, null, decimals, purpose, normal, null, null, yearsLeft];
  return ['SPECIAL_CONTRIBUTIONS', rate, liability, years, pattern, ...rest] as const;
}
const payments = (keys: Keys) => records(...args(keys)).map(({ payment }) => payment);

test.each<[Keys, RegExp]>([
  [{ pattern: 'level', years: null }, /years: found none\. The term must be from 3 to 20/],
  [{ pattern: 'level', years: null, yearsLeft: 5 }, /years: found none/],
  [{ pattern: 'level', years: 2 }, /years: found 2\./],
  [{ pattern: 'level', parameter: [[0, 10]] }, /level does not use parameter/],
  [{ pattern: 'flexible', normal: 50 }, /does not use normalContribution/],
  [{ pattern: 'percent', parameter: 0.2, yearsLeft: 5 }, /nor yearsLeft/],
  [{ pattern: 'percent', parameter: [[0.2, 0.3]] }, /must be one figure/],
  [{ pattern: 'percent' }, /found 0%/],
  [{ pattern: 'stepped' }, /give the rise/],
  [{ pattern: 'stepped', parameter: [[0, 0, 30, 30]] }, /give the rise/],
  [{ pattern: 'flexible', parameter: [[200, 301]] }, /year 2's payment must be from 200 to 300/],
  [
    { pattern: 'flexible', years: 15, parameter: 120, frequency: 1, purpose: 'risk', yearsLeft: 10 },
    /longer than the 10 years/,
  ],
  [
    { pattern: 'flexible', years: 15, parameter: 10, frequency: 12, purpose: 'risk', yearsLeft: 10 },
    /longer than the 10 years/,
  ],
])('%j is refused', (keys, message) => expect(refusal(...args(keys))).toMatch(message));

test('a step may come once in three years, and the last may be nothing', () => {
  expect(payments({ pattern: 'stepped', parameter: [[0, 0, 30]] })).toEqual([185, 185, 185, 215, 215, 215]);
  expect(payments({ pattern: 'stepped', parameter: [[30, 0]] })).toEqual([175, 205, 205, 205, 205, 205]);
});

test("a flexible schedule's last payment takes up the rounding", () =>
  expect(payments({ pattern: 'flexible', liability: 1000, years: 3, decimals: 0 })).toEqual([333, 333, 334]));

describe.each([
  ['ordinary', 1],
  ['risk', -1],
])('rounded steps for the purpose %s', (purpose, side) => {
  const schedules = () =>
    Array.from({ length: 12 }, (_, at) => 1000 + 137 * at).map((liability) => {
      const keys = { rate: 0.02, liability, pattern: 'stepped', parameter: [[10, 10]], decimals: 0, purpose };
      return { liability, rows: records(...args(keys)) };
    });
  const worth = (amounts: number[]) => amounts.reduce((pv, amount, year) => pv + amount / 1.02 ** year, 0);

  /** The same payments but the last, with interest rounded to the nearest. */
  function ordinarily(liability: number, amounts: number[]): number[] {
    const level = amounts.slice(0, -1);
    return [...level, level.reduce((owed, paid) => owed - paid + Math.round((owed - paid) / 50), liability)];
  }

  test('lean to the lawful side only where ordinary rounding would miss it', () => {
    const leaning = schedules().map(({ liability, rows }) => {
      const amounts = rows.map(({ payment }) => payment);
      const plain = ordinarily(liability, amounts);
      const isLawful = side * (worth(plain) - liability) >= 0;
      expect(side * (worth(amounts) - liability)).toBeGreaterThanOrEqual(0);
      if (isLawful) expect(amounts).toEqual(plain);
      return !isLawful;
    });
    expect(new Set(leaning).size).toBe(2);
  });
});
