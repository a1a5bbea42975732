import { records } from '../../../support/call';
import { basis, type Keys, member, near, pairs, plan, type Rows } from '../blocks';

const flows = (keys: Keys, census: Rows, assumed: Rows = basis(), rate: unknown = 0.1) =>
  records('BENEFIT_CASH_FLOWS', rate, plan({ amount: 120, ...keys }), assumed, census);
const totals = (...given: Parameters<typeof flows>) => flows(...given).map(({ total }) => total);
const PENSION = { form: 'annuity certain', term: 2 };

test.each<[string, Keys, number[]]>([
  ["a lump sum at the year's end closes the year", {}, [120]],
  ['a payment in advance opens the next', PENSION, [0, 120, 120]],
  ['one in arrears closes its own', { ...PENSION, timing: 'arrears' }, [0, 120, 120]],
  ['monthly payments stay in their year', { ...PENSION, frequency: 12 }, [0, 120, 120]],
  ['and so do those in arrears', { ...PENSION, frequency: 12, timing: 'arrears' }, [0, 120, 120]],
  ['and those between half-months', { ...PENSION, frequency: 52, timing: 'arrears' }, [0, 120, 120]],
])('%s', (_, keys, expected) => expect(totals(keys, member(59, 1))).toEqual(near(expected)));

test.each(['start', 'end'])("an exit at a year's %s is paid in that year", (timing) => {
  const assumed = basis({ 'exit timing': timing }, pairs('age', 'withdrawal', { 58: 0.5, 59: 0.5 }));
  expect(totals({}, member(58, 1), assumed)).toEqual(near([60, 60]));
});

test.each([0, 0.1])('at a rate of %d, a payment just beside an anniversary keeps its year, time and value', (rate) => {
  for (const [age, years] of [
    [59.01, [1, 2]],
    [58.99, [2, 3]],
  ] as const) {
    const rows = flows(PENSION, member(age, 1), basis(), rate).filter(({ total }) => total > 0);
    expect(rows.map(({ year }) => year)).toEqual(years);
    expect(rows.map(({ total }) => total)).toEqual(near([120, 120]));
    expect(rows.map(({ time }) => time)).toEqual([60 - age, 61 - age].map((time) => expect.closeTo(time, 6)));
  }
});

test('someone who retires at once is paid in the first year', () =>
  expect(flows({}, member(61, 1))).toMatchObject([{ year: 1, time: 0, retirement: 120 }]));
