import Decimal from 'decimal.js';
import { JAPAN_23 } from '../../../src/core/life/japan-23';
import { call } from '../../support/call';
import { expectClose } from '../../support/close';

/** The same sums, written out from their definitions at 40 digits. */
const D = Decimal.clone({ precision: 40 });
const total = (count: number, term: (k: number) => Decimal) =>
  D.sum(...Array.from({ length: count }, (_, k) => term(k)));

function survivors(column: number[], age: Decimal, constantForce = false): Decimal {
  const whole = age.floor().toNumber();
  const [here, next, t] = [new D(column[whole] ?? 0), new D(column[whole + 1] ?? 0), age.minus(whole)];
  return constantForce && !t.isZero()
    ? here.times(here.isZero() ? 0 : next.div(here).pow(t))
    : here.plus(next.minus(here).times(t));
}

describe.each([0.03, 0, 1e-13, -0.01])('at a rate of %d, floats agree with 40 digits to 1e-12', (i) => {
  const monthly = new D(i).plus(1).pow(new D(-1).div(12));
  const v = (months: number) => monthly.pow(months);
  const p = (age: number, months: number, column = JAPAN_23.male, constantForce = false) =>
    survivors(column, new D(months).div(12).plus(age), constantForce).div(survivors(column, new D(age), constantForce));
  const agrees = (found: number, exact: Decimal) => expectClose(found, exact.toNumber(), 1e-12);
  const force = new D(i).plus(1).ln();
  const yearOfFlow = i === 0 ? new D(1) : new D(1).minus(v(12)).div(force);

  test('annuities-certain', () => {
    agrees(call('ANNUITY_DUE', i, 40, null, null, 12), total(480, v).div(12));
    agrees(call('ANNUITY_IMMEDIATE', i, 6.25, null, null, 12), total(75, (k) => v(k + 1)).div(12));
    agrees(call('ANNUITY_CONTINUOUS', i, 30), total(30, (k) => v(12 * k)).times(yearOfFlow));
    agrees(
      call('ACCUMULATED_VALUE', i, 30),
      total(30, (k) => v(-12 * (k + 1))),
    );
    if (i !== 0) agrees(call('CONVERT_RATE', i, 'interest', 'discount', 1, 12), new D(1).minus(monthly).times(12));
  });

  test.each([30, 64.3])('life annuities at %d', (x) => {
    const growth = (k: number) => new D(1.02).pow(Math.floor(k / 12));
    agrees(
      call('ANNUITY_DUE', i, 'life', 'JP23M', x),
      total(90, (k) => v(12 * k).times(p(x, 12 * k))),
    );
    agrees(
      call('ANNUITY_IMMEDIATE', i, 'life', 'JP23M', x, 12, 5, 10, 0.02),
      total(1000, (k) =>
        v(61 + k)
          .times(growth(k))
          .times(p(x, k < 120 ? 60 : 61 + k)),
      ).div(12),
    );
    agrees(
      call('ANNUITY_DUE', i, 20, 'JP23M', x, 4, 0, 0, 0, 'constant force'),
      total(80, (k) => v(3 * k).times(p(x, 3 * k, JAPAN_23.male, true))).div(4),
    );
    agrees(
      call('JOINT_ANNUITY', i, 'life', 'JP23M', x, 'JP23F', 28, 0, 0, 1),
      total(90, (k) =>
        v(12 * k)
          .times(p(28, 12 * k, JAPAN_23.female))
          .times(
            p(x, 12 * k)
              .neg()
              .plus(1),
          ),
      ),
    );
  });

  test.each([10, 64.3])('insurance at %d', (x) => {
    const dying = (from: number, months: number) => p(x, from).minus(p(x, from + months));
    agrees(call('INSURANCE', i, 1, 'JP23M', x), v(12).times(dying(0, 12)));
    agrees(
      call('INSURANCE', i, 'life', 'JP23M', x, 1, 0, 0, 'end', 2),
      total(110, (k) => v(24 * (k + 1)).times(dying(12 * k, 12))),
    );
    agrees(
      call('INSURANCE', i, 20, 'JP23M', x, 1, 1, 0, 'end of month'),
      total(240, (k) => v(k + 1).times(dying(k, 1))).plus(v(240).times(p(x, 240))),
    );
    agrees(
      call('NET_PREMIUM', i, 20, 'JP23M', x),
      total(20, (k) => v(12 * k + 12).times(dying(12 * k, 12))).div(total(20, (k) => v(12 * k).times(p(x, 12 * k)))),
    );
  });

  test('payment at the moment of death', () => {
    const exact = total(110, (k) => v(12 * k).times(p(10, 12 * k).minus(p(10, 12 * k + 12)))).times(yearOfFlow);
    agrees(call('INSURANCE', i, 'life', 'JP23M', 10, 1, 0, 0, 'immediate'), exact);
    agrees(call('MULTI_LIFE_INSURANCE', i, 'life', 'JP23M', 10, 1, 1, 0, 0, 'immediate'), exact);
  });
});
