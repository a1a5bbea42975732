import { expectClose } from '../support/close';
import { about, block, records, table, value } from './support';

describe('changed award rules, on pay of 1,000', () => {
  test('an old-age pension has its share of the occupational part until the full months', () => {
    const rules = block({ 'occupational rate': 0.002, 'full rate months': 200, 'short service share': 0.25 });
    expect([199, 200].map((months) => value('OLD_AGE_PENSION', rules, 1000, months, null, 'occupational'))).toEqual([
      99.5, 400,
    ]);
  });

  test("a survivor's pension counts the minimum months, and the offset takes that many", () => {
    const rules = block({
      'earnings rate': 0.005,
      'duty survivor rate': 0.003,
      'minimum months': 250,
      'survivor share': 0.6,
      'minimum survivor': 0,
    });
    expectClose(value('SURVIVOR_PENSION', rules, 1000, 100, true, 0), 5 * 250 * 0.6);
    expectClose(value('SURVIVOR_PENSION', rules, 1000, 280, true, 0), 5 * 280 * 0.6 + 3 * 30);
  });

  test('a duty disability is broken down by case, each with its weight', () => {
    const rules = block({
      'earnings rate': 0.005,
      'duty base rate': 0.25,
      'duty grade rate': 0.5,
      'bonus divisor': 1.2,
      'grade factor': 1.2,
      'grade share': 0.7,
      'minimum earnings': 0,
      'minimum grades 1-2': 0,
      'minimum grade 3': 0,
    });
    const rows = records('AWARD_BREAKDOWN', 'disability', rules, 1000, 300, true);
    const formula = (which: string) => rows.find((row) => row.case === which && row.step === 'formula');
    expect(formula('with basic pension')).toMatchObject(
      about({ weight: 0.7, earnings: 1800, occupational: 10_000 * (0.25 + 0.2 * 0.5) }),
    );
    expect(formula('without basic pension')).toMatchObject(about({ weight: 0.3, earnings: 1500, occupational: 2500 }));
    expectClose(rows.find((row) => row.case === 'mixed')!.total, 0.7 * 1800 + 0.3 * 1500);
  });
});

describe('a year of the scheme', () => {
  const pensions = table({ kind: 'old age', age: 70, count: 10, earnings: 100, occupational: 20, supplement: 10 });
  const firstYear = (keys: object, flows = {}, awards: unknown = null) =>
    records(
      'PROJECT_SCHEME',
      pensions,
      block({ cessation: 0, ...keys }),
      table({ year: 2010, payroll: 0, ...flows }),
      awards,
    )[0];

  test('each part has its own revision, paid for the months given', () => {
    const year = firstYear({ 'occupational revision': 0.1, 'supplement revision': 0.3, 'revision months': 6 });
    expect(year).toMatchObject(about({ revision: 20 + 30, amount: 1350, benefits: (1300 + 1350) / 2 + 50 / 2 }));
  });

  test('the award volume multiplies the number of new pensions', () => {
    const awards = table({ kind: 'old age', age: 65, count: 4, earnings: 50 });
    expect(firstYear({ 'award volume': 1.5 }, {}, awards)).toMatchObject(about({ awarded: 6, 'awarded amount': 300 }));
  });

  test('other flows fall on their own sides', () => {
    const year = firstYear(
      { 'basic state share': 0.5 },
      { members: 30, spouses: 10, 'unit cost': 2, 'inter scheme': 7, reimbursed: 3 },
    );
    expect(year).toMatchObject(about({ 'basic contribution': 80, outgo: 1300 + 80 + 7, 'other income': 40 + 3 }));
  });
});
