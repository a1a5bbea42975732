import fc from 'fast-check';
import { call, grid, records } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { holds, stepped } from '../../support/random';

const TOY = Array.from({ length: 10 }, (_, age) => [60 + age, 100 - 10 * age]);
const CURVE = [
  ['term', 'rate'],
  [1, 0.005],
  [7.5, 0.02],
  [20, 0.03],
];
const rate = fc.oneof(stepped(-0.02, 0.08, 0.005), fc.constant(1e-13));
const table = fc.constantFrom<unknown>('SULT', 'JP23F', TOY);
const age = fc.oneof(stepped(60, 68), stepped(60, 68, 0.05));
const exactMethod = fc.constantFrom('udd', 'constant force', 'balducci');
const options = fc.record({
  i: fc.oneof(rate, fc.constant(CURVE)),
  table,
  x: age,
  y: age,
  n: stepped(1, 25),
  m: fc.constantFrom(1, 2, 4, 12),
  deferral: stepped(0, 6, 0.5),
  guarantee: stepped(0, 1),
  growth: stepped(-0.02, 0.03, 0.01),
  method: fc.oneof(exactMethod, fc.constantFrom('woolhouse2', 'woolhouse3')),
  name: fc.constantFrom('ANNUITY_DUE', 'ANNUITY_IMMEDIATE'),
});
const timingOf = (name: string) => (name === 'ANNUITY_DUE' ? 'advance' : 'arrears');
const near = (a: number, b: number) => expect(Math.abs(a - b)).toBeLessThan(1e-10 * Math.max(1, Math.abs(b)));
const pv = (rows: Record<string, any>[]) => sum(rows.map((row) => row.pv));

describe('annuities, across every option', () => {
  test('term + deferred = whole life', () => {
    holds(
      options,
      ({ i, table, x, n, m, deferral, growth, method, name }) => {
        const value = (term: unknown, from: number) => call(name, i, term, table, x, m, from, 0, growth, method);
        near(value(n, deferral) + (1 + growth) ** n * value('life', deferral + n), value('life', deferral));
      },
      200,
    );
  });

  test('guaranteed = certain once started + deferred life', () => {
    holds(
      options,
      ({ i, table, x, n, m, deferral, growth, method, name }) => {
        const starts = call('SURVIVAL', table, x, deferral, /wool/.test(method) ? 'udd' : method);
        const after = (1 + growth) ** n * call(name, i, 'life', table, x, m, deferral + n, 0, growth, method);
        near(
          call(name, i, 'life', table, x, m, deferral, n, growth, method),
          starts * call(name, i, n, null, null, m, deferral, 0, growth) + after,
        );
      },
      200,
    );
  });

  test('joint + last survivor = the two singles, and k of n agrees', () => {
    holds(options, ({ i, table, x, y, n, m, deferral, growth, method, name }) => {
      const rest = [m, timingOf(name), deferral, 0, growth, method];
      const joint = (...amounts: number[]) => call('JOINT_ANNUITY', i, n, table, x, table, y, ...amounts, ...rest);
      const single = (at: number) => call(name, i, n, table, at, m, deferral, 0, growth, method);
      near(joint(1, 0, 0) + joint(1, 1, 1), single(x) + single(y));
      near(joint(0, 0, 1), single(y) - joint(1, 0, 0));
      near(call('MULTI_LIFE_ANNUITY', i, n, table, [[x, y]], 1, 'exactly', ...rest), joint(0, 1, 1));
    });
  });

  test('the payments sum to the value, which holds the short cuts to the stream', () => {
    holds(
      options,
      ({ i, table, x, n, m, deferral, guarantee, growth, method, name }) => {
        for (const life of [
          [table, x, m, deferral, guarantee, growth, method],
          [table, Math.floor(x), m, Math.floor(deferral), guarantee, growth, 'udd'],
          [null, null, m, deferral, 0, growth, null],
        ]) {
          const value = call(name, i, n, ...life);
          if (value > 0) near(pv(records('ANNUITY_PAYMENTS', i, n, ...life, null, timingOf(name))), value);
        }
      },
      200,
    );
  });

  test('a pattern of amounts is a sum of one-year annuities', () => {
    holds(options, ({ i, table, x, m, deferral, method, name }) => {
      const years = [1, 2, 3].map((amount, k) => amount * call(name, i, 1, table, x, m, deferral + k, 0, 0, method));
      const rest = [table, x, m, deferral, 0, method, timingOf(name)];
      near(call('ANNUITY_VARYING', i, [[1, 2, 3]], ...rest), sum(years));
      near(call('ANNUITY_INCREASING', i, 3, ...rest), sum(years));
      near(
        call('ANNUITY_DECREASING', i, 3, ...rest),
        4 * call(name, i, 3, table, x, m, deferral, 0, 0, method) - sum(years),
      );
    });
  });

  test('at no interest, paying up to the day of death is paying continuously', () => {
    holds(fc.record({ table, x: age, m: fc.constantFrom(1, 4), method: exactMethod }), ({ table, x, m, method }) => {
      near(
        call('ANNUITY_IMMEDIATE', 0, 'life', table, x, m, 0, 0, 0, method, 'day'),
        call('LIFE_EXPECTANCY', table, x, 'complete', 'life', method),
      );
    });
  });

  test('a fractional term and a perpetuity follow the closed forms', () => {
    holds(
      fc.record({ i: stepped(0.005, 0.1, 0.005), n: stepped(0, 30, 0.1), m: fc.constantFrom(1, 12) }),
      ({ i, n, m }) => {
        const [im, dm] = [m * ((1 + i) ** (1 / m) - 1), m * (1 - (1 + i) ** (-1 / m))];
        near(call('ANNUITY_DUE', i, n, null, null, m), (1 - (1 + i) ** -n) / dm);
        near(call('ANNUITY_IMMEDIATE', i, n, null, null, m), (1 - (1 + i) ** -n) / im);
        near(call('ANNUITY_CONTINUOUS', i, n), (1 - (1 + i) ** -n) / Math.log1p(i));
        near(call('ANNUITY_DUE', i, null, null, null, m, n), (1 + i) ** -n / dm);
        near(call('ANNUITY_INCREASING', i), ((1 + i) / i) ** 2);
        near(call('ACCUMULATED_VALUE', i, n, null, null, m), ((1 + i) ** n - 1) / dm);
      },
    );
    near(
      call('ANNUITY_IMMEDIATE', CURVE, 'life', null, null, 1, 0, 0, 0.01),
      call('ANNUITY_IMMEDIATE', CURVE, 1000, null, null, 1, 0, 0, 0.01) + (1.01 / 1.03) ** 1000 / 0.02,
    );
  });

  test('equivalent forms have equal values', () => {
    const factor = call(
      'FORM_FACTOR',
      0.03,
      'JP23M',
      65,
      'life annuity',
      [
        ['guarantee', 10],
        ['spouse share', 0.5],
      ],
      'JP23F',
      62,
    );
    near(
      factor * call('JOINT_ANNUITY', 0.03, 'life', 'JP23M', 65, 'JP23F', 62, 1, 1, 0.5, 1, 'advance', 0, 10),
      call('ANNUITY_DUE', 0.03, 'life', 'JP23M', 65),
    );
    near(
      call('RETIREMENT_FACTOR', 0.03, 'JP23M', 70, 65) * call('COMMUTATION', 0.03, 'JP23M', 'N', 70),
      call('COMMUTATION', 0.03, 'JP23M', 'N', 65),
    );
  });

  test('a guarantee on two lives pays in full while it runs', () => {
    near(
      call('JOINT_ANNUITY', 0.03, 10, TOY, 66, TOY, 67, 1, 0.6, 0.5, 1, 'advance', 0, 10),
      (1 - 1.03 ** -10) / (0.03 / 1.03),
    );
  });
});

describe('insurance', () => {
  const cover = fc.record({ i: rate, table, x: age, y: age, n: stepped(1, 25), method: exactMethod });

  test('A = 1 − dä, at each timing', () => {
    holds(
      cover,
      ({ i, table, x, y, n, method }) => {
        const endowment = (timing: string) => call('INSURANCE', i, n, table, x, 1, 1, 0, timing, 1, method);
        const monthly = -12 * Math.expm1(-Math.log1p(i) / 12);
        near(endowment('end'), 1 - (i / (1 + i)) * call('ANNUITY_DUE', i, n, table, x, 1, 0, 0, 0, method));
        near(endowment('end of month'), 1 - monthly * call('ANNUITY_DUE', i, n, table, x, 12, 0, 0, 0, method));
        near(endowment('immediate'), 1 - Math.log1p(i) * call('ANNUITY_CONTINUOUS', i, n, table, x, 0, 0, 0, method));
        const last = call('JOINT_ANNUITY', i, 'life', table, x, table, y, 1, 1, 1, 1, 'advance', 0, 0, 0, method);
        near(
          call('JOINT_INSURANCE', i, 'life', table, x, table, y, 'second', 1, 0, 0, 'end', 1, method),
          1 - (i / (1 + i)) * last,
        );
      },
      150,
    );
  });

  test('the second moment is the value at twice the force, and payments sum to values', () => {
    holds(
      fc.tuple(cover, fc.constantFrom('end', 'middle', 'end of month', 'immediate')),
      ([{ i, table, x, n, method }, timing]) => {
        near(
          call('INSURANCE', i, n, table, x, 3, 2, 1, timing, 2, method),
          call('INSURANCE', (1 + i) ** 2 - 1, n, table, x, 9, 4, 1, timing, 1, method),
        );
        near(
          pv(records('INSURANCE_PAYMENTS', i, n, table, x, 3, 2, 1, timing, 1, method)),
          call('INSURANCE', i, n, table, x, 3, 2, 1, timing, 1, method),
        );
      },
      150,
    );
  });

  test('payment at death on a stepped curve is the limit of frequent payment', () => {
    const steps = grid(
      'SPOT_CURVE',
      [
        ['term', 'rate'],
        [0, 0.01],
        [2.5, 0.05],
      ],
      'step',
    );
    const slices = Array.from({ length: 4000 }, (_, k) => (k + 0.5) / 1000);
    expectClose(
      call('INSURANCE', steps, 4, TOY, 60, 1, 0, 0, 'immediate'),
      sum(slices.map((t) => 0.0001 * (t < 2.5 ? 1.01 : 1.05) ** -t)),
      1e-9,
    );
  });

  test('direct sums agree with commutation columns', () => {
    const [at] = records('COMMUTATION', 0.02, 'JP23M', null, 40);
    near(call('ANNUITY_INCREASING', 0.02, 'life', 'JP23M', 40), at.S / at.D);
    near(call('INSURANCE_INCREASING', 0.02, 'life', 'JP23M', 40), at.R / at.D);
    near(call('INSURANCE', 0.02, 'life', 'JP23M', 40, 1, 0, 0, 'middle'), at.Mbar / at.D);
  });

  test('retrospective = prospective reserve, and each premium is risk + savings + expenses', () => {
    const policies = fc.record({
      i: rate,
      x: stepped(30, 60),
      n: stepped(5, 20),
      pay: stepped(2, 5),
      m: fc.constantFrom(1, 12),
      refund: fc.constantFrom('none', 'premiums', 'reserve'),
      kind: fc.constantFrom('net', 'gross', 'zillmer', 'FPT'),
    });
    holds(
      policies,
      ({ i, x, n, pay, m, refund, kind }) => {
        const policy = [
          ['term', n],
          ['premium term', pay],
          ['frequency', m],
          ['death benefit', 2],
          ['maturity benefit', 1],
          ['refund', refund],
          ['initial expense', 0.03],
          ['collection expense', 0.02],
          ['paid up expense', 0.001],
        ];
        const rows = records('RESERVES', i, policy, 'SULT', x, kind);
        expect([rows[0].reserve, rows[n].reserve]).toEqual([0, 1]);
        let fund = 0;
        for (const row of rows.slice(0, n)) {
          near(row.reserve, fund);
          near(row.premium, row['risk premium'] + row['savings premium'] + row.expenses);
          const q = call('DEATH_PROBABILITY', 'SULT', row.age);
          const before = (fund + row.premium - row.expenses) * (1 + i);
          fund =
            refund === 'none'
              ? (before - 2 * q) / (1 - q)
              : refund === 'reserve' && kind === 'net'
                ? before - 2 * q
                : rows[row.year + 1].reserve;
        }
        if (refund === 'none' && kind === 'net')
          near(
            rows[0].premium,
            call('NET_PREMIUM', i, n, 'SULT', x, 2, 1, pay, m) * call('ANNUITY_DUE', i, 1, 'SULT', x, m),
          );
      },
      100,
    );
  });

  test('Zillmer and full preliminary term reserves follow their textbook forms', () => {
    const reserves = (age: number, kind: string, ...keys: unknown[][]) =>
      records('RESERVES', 0.05, [['term', 'life'], ...keys], 'SULT', age, kind).map((row) => row.reserve);
    const due = (term: number, age: number) => call('ANNUITY_DUE', 0.05, term, 'SULT', age);
    near(
      reserves(40, 'zillmer', ['zillmer amount', 0.02], ['zillmer term', 10])[4],
      reserves(40, 'net')[4] - (0.02 * due(6, 44)) / due(10, 40),
    );
    near(reserves(40, 'full preliminary term')[7], reserves(41, 'net')[6]);
  });
});
