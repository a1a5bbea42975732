import { call, refusal } from '../../../support/call';
import { basis, plan } from '../blocks';
import { amountOf, DATED, woman } from '../formula/support';

test('sums of one credit at other interest, or with other timing, are each their own', () => {
  const first = (interest: string, timing: string) => `SUM_OF(1,${interest},MIN(service,16),"${timing}")`;
  expect(amountOf([first('10%', 'arrears'), first('0', 'arrears'), first('10%', 'advance')].join('+'))).toBeCloseTo(
    1.1 ** 14 + 1 + 1.1 ** 15,
    10,
  );
});

test.each([
  [14, 8 + 29 / 2],
  [15, 37 / 2],
  [20, 37 / 2],
  [-5, 27 + 10 / 2],
  [-20, 37],
])('a change in accrual %d years ago spares only what had been earned by then', (years, expected) =>
  expect(amountOf(`ACCRUAL_CHANGE(service+[bonus],-50%,${years})`)).toBeCloseTo(expected, 10),
);

test('years since a blank date are refused', () =>
  expect(refusal('VALUATION', 0, plan({ amount: 'YEARS_SINCE([moved])' }), DATED, woman({ moved: '' }))).toMatch(
    /census: row 2/,
  ));

test.each([
  ['MAX(1000,service)', 1000],
  ['ROUND(service/10,0)', (3 * 15) / 25],
])('%s is levelled up to the service that first reaches it', (amount, expected) =>
  expect(call('PV_BENEFITS', 0, plan({ amount, attribution: 'levelled' }), basis(), 45, 15, 1, 'past')).toBeCloseTo(
    expected,
    6,
  ),
);
