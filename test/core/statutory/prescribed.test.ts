import { call, keyed, records, refusal } from '../../support/call';
import { basis, type Keys, member, near, pairs, plan, type Rows, table } from '../plan/blocks';

const FINAL_PAY = plan({ amount: 'pay*service' });

describe('the ceiling (art. 62)', () => {
  const ceiling = (assumed: Rows, method: string) =>
    call('FUNDING_CEILING', 0, FINAL_PAY, assumed, member(59, 9), 0.4, 0, null, method);

  test('of a closed method has no need of entrants, who at this rate would have no finite value', () =>
    expect(
      ['entry age', 'attained age', 'closed aggregate', 'unit credit'].map((method) =>
        ceiling(basis({ 'entry age': 30 }), method),
      ),
    ).toEqual(near([1440, 1440, 1440, 1350])));

  test('takes the liability of any other method', () =>
    expect(ceiling(basis(), 'traditional unit credit')).toBeCloseTo(1350, 8));

  test('does not turn the deaths in a table of lx into withdrawals', () => {
    const survivors = table({ age: 59, lx: 100, death: 0.2 }, { age: 60, lx: 70, death: 0 });
    const retiring = plan({ amount: 100, 'paid on': 'retirement' });
    expect(call('FUNDING_CEILING', 0, retiring, basis({}, survivors), member(59, 1), 0, 0)).toBeCloseTo(135, 8);
  });

  test('with one multiplier for both sexes needs the sex only if the table does', () => {
    const rules = [
      ['male ceiling mortality', 0.8],
      ['female ceiling mortality', 0.8],
    ];
    const of = (mortality: Rows, more: Keys) => {
      const census = table({ status: 'pensioner', age: 65, pension: 100, ...more });
      return call('FUNDING_CEILING', 0, plan({ amount: 1, form: 'life annuity' }), mortality, census, 0, 0, rules);
    };
    const bySex = table({ age: 65, 'male qx': 0.5, 'female qx': 0.25 }, { age: 66, 'male qx': 1, 'female qx': 1 });
    expect([of(pairs('age', 'qx', { 65: 0.5, 66: 1 }), {}), of(bySex, { sex: 'F' })]).toEqual(near([240, 270]));
  });
});

test('the standard table of one sex displaces the tables for other statuses', () => {
  const assumed = basis({ 'disabled mortality': 'ILT' }, pairs('age', 'male qx', { 65: 0.5, 66: 1 }));
  const census = table({ sex: 'M', status: 'disabled', age: 65, pension: 100 });
  expect(call('MINIMUM_FUNDING', 0, plan({ amount: 1, form: 'life annuity' }), assumed, census)).toBeCloseTo(158, 8);
});

test.each([
  ['a table of exits', basis({}, pairs('age', 'withdrawal', { 59: 0.1 }))],
  ['deaths in service', basis({ mortality: 'JP23M', 'mortality in service': 'yes' })],
])('the simplified basis may not have %s', (_, assumed) =>
  expect(records('ASSUMPTION_CHECK', 0.02, 0.003, assumed, 100).at(-1)).toMatchObject({
    item: 'exits or pay rises',
    met: false,
  }),
);

describe('the DC equivalent', () => {
  test('of an open fund takes in every intake', () => {
    const assumed = basis({ 'entry age': 59, entrants: 1, 'entrant pay': 240_000, 'entrant years': 2 });
    const { amount } = keyed('DC_EQUIVALENT', 0, FINAL_PAY, assumed, member(59, 5, { pay: 120_000 }), 'open fund');
    expect(amount).toBeCloseTo((120_000 + 2 * 240_000) / 3 / 12, 8);
  });

  test('is refused where nobody has service to come', () =>
    expect(refusal('DC_EQUIVALENT', 0, FINAL_PAY, basis(), member(60, 5), 'closed aggregate')).toMatch(
      /members or entrants/,
    ));
});
