import { toBook } from '../../src/workbook/template';
import { WORKED_EXAMPLES, workedExamples } from '../../src/workbook/templates/worked/workbook';
import { calculated } from '../support/excel';

describe('the worked examples, as formulas through the built bundle', () => {
  let rows: any[][];
  beforeAll(async () => {
    rows = (await calculated(toBook(workedExamples()))).sheets[0].values();
  });

  test('there are 59, and the sheet counts no disagreement', () => {
    expect(new Set(WORKED_EXAMPLES.map(({ id }) => id)).size).toBe(59);
    expect(rows[2][2]).toBe(0);
  });

  test.each(WORKED_EXAMPLES.map((example) => [example.id, example] as const))(
    '%s',
    (id, { published = [], derived = [] }) => {
      const figures = [...published, ...derived];
      const start = rows.findIndex(([first]) => first === id) + 1;
      const results = figures.map(([what, , expected], at) => {
        const result = rows[start + at][2];
        return [what, Math.abs(result - expected) <= 1e-9 * (Math.abs(expected) || 1) ? expected : result];
      });
      expect(figures.length).toBeGreaterThan(0);
      expect(results).toEqual(figures.map(([what, , expected]) => [what, expected]));
    },
  );
});
