// The two templates of the DB rules, through three years: a surplus, a fall in markets, and a recalculation.
import type { SpecialLayer } from '../../src/core/statutory/reset';
import { isFault } from '../../src/workbook/book';
import type { SheetPlan } from '../../src/workbook/template';
import { CARRIED, type Carried } from '../../src/workbook/templates/funding-year/carried';
import {
  RECALCULATION_EXAMPLE,
  YEAR_END_EXAMPLE,
  type YearEndFigures,
} from '../../src/workbook/templates/funding-year/example';
import { recalculationSheets } from '../../src/workbook/templates/funding-year/recalculation';
import { yearEndSheets } from '../../src/workbook/templates/funding-year/year-end';
import { RATES_IN_FORCE } from '../../src/workbook/templates/made-up/rules';
import { Wording } from '../../src/workbook/templates/wording';
import { type Typed, typedOver } from './typed-over';

const EN = new Wording('en');
const SLOW = 300_000;

/** A year in which no cell is an error, with what it carries forward. */
async function run(plans: SheetPlan[], typed?: Typed) {
  const { sheets, range, get } = await typedOver(plans, typed);
  const faults = sheets.flatMap(({ name, cells }) =>
    cells.filter(({ value }) => isFault(value)).map((cell) => ({ name, ...cell })),
  );
  expect(faults.slice(0, 4)).toEqual([]);
  const layers = range('Next_layers')
    .slice(1)
    .filter(([, payment]) => payment > 0);
  return {
    get,
    range,
    carried: Object.fromEntries(Object.keys(CARRIED).map((key) => [key, get(`Next_${key}`)])) as Carried<number>,
    layers: layers.map(([purpose, payment, yearsLeft, yearsRun]): SpecialLayer => ({
      purpose,
      payment,
      yearsLeft,
      yearsRun,
    })),
  };
}
type Run = Awaited<ReturnType<typeof run>>;

const history = (last: Run) => ({
  lastMinimum: last.get('Next_minimum'),
  pastRatios: last.range('Next_ratios').flat(),
  pastExcessReturns: last.range('Next_excess_returns').flat(),
});

/** The statements foot, and go on from last year's. */
function expectToFoot({ get, carried }: Run, opening: Carried<number>) {
  expect(get('Statement_check')).toMatch(/^Both balance sheets balance|^貸借は一致し/);
  expect(get('Total_assets')).toBe(get('Total_liabilities'));
  expect(carried.market_value).toBe(
    opening.market_value + get('Contributions_paid') + get('Investment_income') - get('Benefits_paid'),
  );
  expect(carried.surplus - carried.deficit).toBe(opening.surplus - opening.deficit + get('Year_result'));
  expect(Math.abs(get('Unexplained'))).toBeLessThan(10);
}

const FIRST: YearEndFigures = {
  ...YEAR_END_EXAMPLE,
  year: 2024,
  rates: RATES_IN_FORCE,
  carried: {
    market_value: 5_350_000_000,
    valued_fund: 5_350_000_000,
    liability: 4_878_874_060,
    reserve: 5_350_000_000,
    surplus: 0,
    deficit: 0,
    risk_amount: 750_000_000,
    risk_payment: 0,
    risk_years: 0,
  },
  layers: [{ payment: 30_000_000, yearsLeft: 7, yearsRun: 3 }],
  lastMinimum: 4_730_000_000,
  pastRatios: [1.13, 1.12, 1.15],
  pastExcessReturns: [20_000_000, -60_000_000, 90_000_000],
  normalContributions: 203_000_000,
  income: 380_000_000,
};

let surplus: Run;
let fall: Run;
let recalculated: Run;

test(
  'year 1 ends in surplus, and passes every test',
  async () => {
    surplus = await run(yearEndSheets(EN, FIRST));
    expectToFoot(surplus, FIRST.carried);
    expect(surplus.carried.surplus).toBeGreaterThan(0);
    for (const test of ['Going_concern', 'Discontinuance', 'Ceiling'])
      expect(surplus.get(`${test}_verdict`)).toMatch(/^Passed/);
  },
  SLOW,
);

test(
  'year 2, which the template opens with, uses up the surplus and fails both tests',
  async () => {
    const { carried, layers, lastMinimum, pastRatios, pastExcessReturns } = YEAR_END_EXAMPLE;
    expect({ carried: surplus.carried, layers: surplus.layers, ...history(surplus) }).toMatchObject({
      carried,
      layers,
      lastMinimum,
      pastExcessReturns,
      pastRatios: pastRatios.map((ratio) => expect.closeTo(ratio, 3)),
    });
    fall = await run(yearEndSheets(EN, YEAR_END_EXAMPLE));
    expectToFoot(fall, surplus.carried);
    expect(fall.carried.surplus).toBe(0);
    expect(fall.get('Going_concern_verdict')).toMatch(/^Failed/);
    expect(fall.get('Discontinuance_verdict')).toMatch(/^Failed.*next year/);
    const minimum = fall.get('Minimum_amount');
    const shortfall = minimum - fall.carried.market_value;
    expect(Math.floor(10 * fall.get('Funded_ratio'))).toBe(8);
    expect([fall.get('Least_extra'), fall.get('Most_extra')]).toEqual([
      Math.ceil((shortfall - 0.1 * minimum) / 10 + minimum / 150),
      shortfall,
    ]);
    expect(fall.range('Recovery_plan', { rows: 9, columns: 9 })[8][8]).toBeCloseTo(1, 9);
  },
  SLOW,
);

test(
  'the recalculation, which its template opens with, clears the deficit',
  async () => {
    expect({ carried: fall.carried, layers: fall.layers }).toMatchObject({
      carried: RECALCULATION_EXAMPLE.carried,
      layers: RECALCULATION_EXAMPLE.layers,
    });
    recalculated = await run(recalculationSheets(EN, RECALCULATION_EXAMPLE));
    const { get, layers, carried } = recalculated;
    expect(get('Recalculation_check')).toMatch(/^The rates are within/);
    expect([get('Old_liability'), get('Old_special_value'), get('Old_normal')]).toEqual(
      ['Actuarial_liability', 'Special_value', 'Normal_next_year'].map(fall.get),
    );
    const worth = (years: number) => (1 - 1.02 ** -years) / (12 * (1 - 1.02 ** (-1 / 12)));
    const value = layers.reduce((sum, { payment, yearsLeft }) => sum + payment * worth(yearsLeft), 0);
    expect(Math.abs(value - (carried.liability - carried.valued_fund))).toBeLessThan(30);
    expect(layers.map(({ purpose, yearsLeft }) => [purpose, yearsLeft])).toEqual([
      ['rate cut', 15],
      ['ordinary', 5],
      ['ordinary', 10],
    ]);
    expect(carried.deficit).toBe(0);
  },
  SLOW,
);

test(
  'year 3 opens where the recalculation left off, and passes the going-concern test',
  async () => {
    const { get, range, carried, layers } = recalculated;
    const third = await run(
      yearEndSheets(EN, {
        ...history(fall),
        year: 2026,
        rate: get('New_rate'),
        normalRate: get('New_normal_rate'),
        rates: range('New_basis', { row: 11, rows: 44, columns: 3 }),
        carried,
        layers,
        normalContributions: get('New_normal'),
        extraContributions: fall.get('Least_extra'),
        income: 120_000_000,
      }),
    );
    expectToFoot(third, carried);
    expect([third.get('Special_paid'), third.get('Risk_paid'), third.get('Opening_special_value')]).toEqual(
      ['New_special', 'New_risk', 'New_special_value'].map(get),
    );
    expect(third.get('Going_concern_verdict')).toMatch(/^Passed/);
    expect(third.get('Funded_ratio')).toBeGreaterThan(fall.get('Funded_ratio'));
  },
  SLOW,
);

test(
  'in Japanese, under an aggregate method with smoothing and later payment, the year still foots and can fail',
  async () => {
    const typed = {
      Funding_method: '総合保険料方式',
      Fund_method: '数理的評価',
      Smoothing_corridor: 0.02,
      Paid_later: 'はい',
      Allowance_method: '小さい方',
    };
    const year = await run(yearEndSheets(new Wording('ja'), YEAR_END_EXAMPLE), typed);
    expectToFoot(year, YEAR_END_EXAMPLE.carried);
    expect(year.carried.valued_fund).toBe(Math.round(1.02 * fall.carried.market_value));
    expect(year.get('Funded_ratio')).toBe(fall.get('Funded_ratio'));
    expect(year.get('Going_concern_verdict')).toMatch(/^抵触/);
    expect(year.get('Discontinuance_verdict')).toMatch(/^抵触.*翌々事業年度/);
  },
  SLOW,
);

test(
  'under the open fund method, the sources add up and a liability that is not reproduced is reported',
  async () => {
    const { get } = await run(yearEndSheets(EN, YEAR_END_EXAMPLE), {
      Funding_method: 'open fund',
      Rate_in_force: 0.07,
    });
    expect(Math.abs(get('Unexplained'))).toBeLessThan(10);
    expect(get('Statement_check')).toMatch(/^Last year's liability is not/);
  },
  SLOW,
);
