import { fromSerial, toSerial } from '../../../src/core/dates/calendar';
import { call, grid, refusal } from '../../support/call';
import { formulas } from '../../support/excel';

const ages = (birth: string, dates: string[], convention: string) => grid('AGE_AT', birth, [dates], convention)[0];

test('the published examples, as formulas', async () => {
  const results = await formulas([
    'PENSION.AGE_AT("1912-04-01",DATE(1972,3,{30,31}),"legal")',
    'PENSION.AGE_AT(DATE(1928,3,2),DATE(1979,6,5),"insurance")',
  ]);
  expect(results).toEqual([[[59, 60]], [[51]]]);
});

test('each convention, on both sides of where it turns', () => {
  expect(ages('1980-05-10', ['2020-05-09', '2020-05-10'], 'last birthday')).toEqual([39, 40]);
  expect(ages('1980-05-10', ['2020-11-09', '2020-11-10'], 'nearest')).toEqual([40, 41]);
  expect(ages('1980-05-10', ['2020-12-09', '2020-12-10'], 'insurance')).toEqual([40, 41]);
  expect(ages('1980-05-10', ['2020-11-09', '2020-11-10'], 'months')).toEqual([40 + 5 / 12, 40.5]);
  expect(ages('1980-05-10', ['2020-05-10', '2020-07-22'], 'exact')).toEqual([40, 40.2]);
  expect(grid('AGE_AT', [['1980-04-01'], ['1980-04-02']], [['2020-03-31', '2020-04-01']], 'fiscal year end')).toEqual([
    [40, 41],
    [39, 40],
  ]);
});

test('29 February and month ends', () => {
  expect(ages('2000-02-29', ['2021-02-28', '2021-03-01', '2024-02-28', '2024-02-29'], 'last birthday')).toEqual([
    20, 21, 23, 24,
  ]);
  expect(ages('2000-02-29', ['2021-02-27', '2021-02-28'], 'legal')).toEqual([20, 21]);
  expect(grid('SERVICE_BETWEEN', '2021-01-31', [['2021-02-27', '2021-02-28']])).toEqual([[0, 1 / 12]]);
});

test('service under each convention', () => {
  const conventions = [['months', 'months up', 'calendar months', 'years', 'years up', 'nearest']];
  expect(grid('SERVICE_BETWEEN', '2010-04-20', '2020-11-05', conventions)).toEqual([
    [10.5, 127 / 12, 128 / 12, 10, 11, 11],
  ]);
  expect(grid('SERVICE_BETWEEN', '2010-04-01', '2020-03-31', [[...conventions[0], 'exact']])).toEqual([
    [10, 10, 10, 10, 10, 10, 10],
  ]);
  expect(refusal('SERVICE_BETWEEN', '2020-04-01', '2010-03-31')).toMatch(/Check the order/);
});

test.each([
  45748,
  45748.7,
  '45748',
  '2025/4/1',
  '2025-04-01',
  20250401,
  '20250401',
  '2025年4月1日',
  '令和7年4月1日',
  'R7.4.1',
  'ｒ７．４．１',
  'H37/04/01',
  '2025-04-01 09:30',
])('%s is 1 April 2025', (date) => {
  expect(call('TO_DATE', date)).toBe(45748);
});

test('eras begin on their days, and may run on', () => {
  const serial = (text: string) => call('TO_DATE', text);
  const pairs = [
    ['令和元年5月1日', '2019-05-01'],
    ['平成元年1月8日', '1989-01-08'],
    ['昭和元年12月25日', '1926-12-25'],
    ['T1.7.30', '1912-07-30'],
    ['M45.4.1', '1912-04-01'],
    ['平成32年4月1日', '2020-04-01'],
  ];
  for (const [era, western] of pairs) expect(serial(era)).toBe(serial(western));
  for (const date of ['R1.4.30', 'H1.1.7', '2025/2/29', '令和7年', 0])
    expect(refusal('TO_DATE', date)).toMatch(/Give a real date/);
  for (const date of ['03/04/25', '4/1/2025', 5070401, '3350401'])
    expect(refusal('TO_DATE', date)).toMatch(/ambiguous/);
  expect(refusal('TO_DATE', 1965)).toMatch(/looks like a year/);
});

test.each([
  [1.005, 0.01, 'half up', 1.01],
  [-2.5, 1, '四捨五入', -3],
  [1249.99, 100, 'half up', 1200],
  [1250, 100, 'half up', 1300],
  [0.1 + 0.2, 0.1, '切上げ', 0.3],
  [4.35 * 100, 1, '切捨て', 435],
  [-1.01, 1, 'up', -2],
  [0.02374, 0.0005, 'down', 0.0235],
])('%d to %d, %s, is %d', (value, unit, rounding, expected) => {
  expect(call('ROUND_TO', value, unit, rounding)).toBe(expected);
});

test("serial numbers agree with the language's own calendar on every day from 1850 to 2200", () => {
  const differing = [];
  for (let serial = -18_260; serial < 109_575; serial++) {
    const day = new Date(Date.UTC(1899, 11, 30 + serial));
    const date = fromSerial(serial);
    const same =
      date.year === day.getUTCFullYear() && date.month === day.getUTCMonth() + 1 && date.day === day.getUTCDate();
    if (!same || toSerial(date) !== serial) differing.push(serial);
  }
  expect(differing).toEqual([]);
  expect(fromSerial(toSerial({ year: 2024, month: -9, day: 32 }))).toEqual({ year: 2023, month: 4, day: 1 });
});
