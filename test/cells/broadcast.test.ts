import { LIMITS } from '../../src/core/limits';
import { span } from '../../src/core/numeric';
import { BLANKS, call, CellError, grid, refusal, spill } from '../support/call';
import { expectClose } from '../support/close';
import { basisOf, planOf } from '../support/plans';

const certain = (rate: number, years: number) => (1 - (1 + rate) ** -years) / (rate / (1 + rate));
const column = (...values: unknown[]) => values.map((value) => [value]);

describe('ranges', () => {
  test('a column against a row gives a grid', () => {
    const expected = [0.01, 0.02].map((rate) => [5, 10, 15].map((years) => expect.closeTo(certain(rate, years), 11)));
    expect(grid('ANNUITY_DUE', column(0.01, 0.02), [[5, 10, 15]])).toEqual(expected);
  });

  test('names of tables and keywords broadcast', () => {
    const [names, methods] = [
      ['JP23M', 'SULT'],
      ['udd', 'woolhouse2'],
    ];
    const value = (table: unknown, method: unknown) =>
      ['ANNUITY_DUE', 0.02, null, table, 65, 12, null, null, null, method] as const;
    expect(grid(...value(column(...names), [methods]))).toEqual(
      names.map((name) => methods.map((method) => call(...value(name, method)))),
    );
  });

  test('a bad element is an error in its own cell', () => {
    const [[first], [second], [third]] = spill('ANNUITY_DUE', column(0.01, 'soon', 0.02), 10);
    expectClose(first, certain(0.01, 10));
    expect(second.message).toMatch(/^rate.*found "soon"/);
    expectClose(third, certain(0.02, 10));
  });

  test('ranges of different lengths are refused', () => {
    expect(refusal('ANNUITY_DUE', column(0.01, 0.02), column(1, 2, 3))).toMatch(/^#VALUE!.*term/);
  });

  test('a curve is one rate, not a range of them', () => {
    expectClose(
      call(
        'ANNUITY_DUE',
        [
          ['term', 'rate'],
          [1, 0.03],
          [10, 0.03],
        ],
        10,
      ),
      certain(0.03, 10),
    );
  });

  test('a function that takes one rate refuses a curve whole', () => {
    const result = spill(
      'STEADY_STATE',
      [
        ['term', 'rate'],
        [1, 0.01],
        [5, 0.02],
      ],
      'SULT',
      20,
      60,
    );
    expect(result).toEqual([
      [{ code: '#VALUE!', message: expect.stringMatching(/^rate: found a spot curve.*SINGLE_RATE/) }],
    ]);
  });

  test('blocks for a range of inputs share their keys, and PICK gives the row', () => {
    const values = [
      ['pv pensioners', 0],
      ['pv past service', 50],
      ['pv future service', 50],
      ['pv pay', 200],
      ['pv entrants', 10],
      ['pv entrant pay', 100],
    ];
    expect(grid('PICK', grid('FUNDING', 'entry age', values, column(30, 100)), 'unfunded').flat()).toEqual([50, -20]);
  });
});

describe('blanks', () => {
  test.each(BLANKS)('%j in a cell means 0', (blank) => {
    expect(call('ANNUITY_DUE', [[blank]], 10)).toBe(10);
    expect(call('ANNUITY_DUE', 0.03, [[blank]])).toBe(0);
    expect(refusal('ANNUITY_DUE', 0.03, 10, null, null, [[blank]])).toMatch(/frequency: found a blank or 0/);
  });

  test('an omitted argument takes its default, or is asked for', () => {
    expectClose(call('ANNUITY_DUE', 0.03, null), 1.03 / 0.03);
    expect(refusal('SURVIVAL', 'SULT', null, 1)).toMatch(/^#VALUE! age/);
  });
});

describe('errors', () => {
  const error = new CellError('#DIV/0!');

  test('one in an input passes through, from a cell, a table or a block', () => {
    expect(spill('ANNUITY_DUE', error, 10)).toEqual([[error]]);
    expect(
      spill(
        'SURVIVAL',
        [
          ['age', 'qx'],
          [0, error],
          [1, 1],
        ],
        0,
        1,
      ),
    ).toEqual([[error]]);
    expect(spill('ENTRY_AGE_RATE', 0.02, planOf(['benefit base', 'flat'], ['multiple', error]), basisOf(), 30)).toEqual(
      [[error]],
    );
  });

  test('an unknown keyword suggests the nearest', () => {
    expect(refusal('AMORTIZE', 0.02, 100, 10, 'levl')).toMatch(/Did you mean "level"/);
    expect(refusal('ENTRY_AGE_RATE', 0.02, planOf(['benefit base', 'flat'], ['multipel', 2]), basisOf(), 30)).toMatch(
      /Did you mean "multiple"/,
    );
  });

  test('an argument that could not be used is not ignored', () => {
    expect(refusal('ANNUITY_DUE', 0.02, 10, null, 65)).toMatch(/table/);
    expect(refusal('AMORTIZE', 0.02, 100, 10, 'level', 0.3)).toMatch(/parameter/);
  });
});

test('keywords are read in any language, case, width or spacing', () => {
  const ways = ['constant force', 'ConstantForce', 'ＣＯＮＳＴＡＮＴ　ＦＯＲＣＥ', ' constant_force ', '死力一定'];
  for (const way of ways)
    expectClose(
      call(
        'SURVIVAL',
        [
          [0, 0.5],
          [1, 1],
        ],
        0,
        0.25,
        way,
      ),
      0.5 ** 0.25,
    );
});

test('past a limit, a call is refused and says which', () => {
  expect(refusal('ANNUITY_DUE', 0.02, LIMITS.years + 1)).toContain(String(LIMITS.years));
  expect(refusal('ANNUITY_DUE', 0.02, 10, null, null, LIMITS.frequency + 1)).toContain(String(LIMITS.frequency));
  expect(
    refusal(
      'ANNUITY_DUE',
      span(1, 2001).map(() => [0.01]),
      [span(1, 1000)],
    ),
  ).toContain(String(LIMITS.resultCells));
  expect(refusal('ANNUITY_DUE', Array(LIMITS.rows + 1).fill([0.01]), 1)).toMatch(/limit/);
});
