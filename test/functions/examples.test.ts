import { catalogue } from '../../src/functions/catalogue';
import { japaneseExample } from '../../src/taskpane/help/japanese-example';
import { formulas } from '../support/excel';

/** Half a unit of the last digit written; a figure of under four digits must be exact. */
function allowance(expected: number): number {
  const [whole, decimals = ''] = String(Math.abs(expected)).split('.');
  const digits = (whole + decimals).replace(/^0+/, '').length;
  return decimals !== '' && digits >= 3 ? 0.5 * 10 ** -decimals.length : 1e-9 * Math.max(1, Math.abs(expected));
}

describe.each([
  ['English', catalogue.map(({ example }) => example)],
  ['Japanese', catalogue.map(japaneseExample)],
])('the example of each function in %s, through the built bundle', (_, examples) => {
  let results: any[][][];
  beforeAll(async () => {
    results = await formulas(examples.map(({ formula }) => formula));
  });

  test.each(catalogue.map(({ name }, at) => [name, examples[at], at] as const))(
    '%s',
    (name, { formula, result }, at) => {
      expect(formula).toContain(`PENSION.${name}(`);
      const expected = typeof result === 'object' ? result : [[result]];
      if (typeof result !== 'object') expect(results[at].flat()).toHaveLength(1);
      const actual = expected.map((row, down) =>
        row.map((value, across) => {
          const found = results[at][down]?.[across];
          return typeof value === 'number' && typeof found === 'number' && Math.abs(found - value) <= allowance(value)
            ? value
            : found;
        }),
      );
      expect(actual).toEqual(expected);
    },
  );
});
