import { formulas } from '../support/excel';
import { AM92_FORMULAS, FORMULAS, RANGES } from './formulas';
import values from './values.json';

describe('figures from textbooks, examinations and other libraries, through the built bundle', () => {
  let results: any[][][];
  beforeAll(async () => {
    results = await formulas(
      FORMULAS.map(([, formula]) => formula),
      RANGES,
    );
  });

  test('every figure has a formula', () => {
    expect([...FORMULAS, ...AM92_FORMULAS].map(([id]) => id).sort()).toEqual(Object.keys(values).sort());
  });

  test.each(FORMULAS.map(([id], at) => [id, at] as const))('%s', (id, at) => {
    const { value, tolerance } = values[id as keyof typeof values];
    const [[result]] = results[at];
    expect(Math.abs(result - value) <= tolerance ? value : result).toBe(value);
  });
});

test('faults that other libraries have shipped', async () => {
  const toy = Array.from({ length: 10 }, (_, age) => [age, 100 - 10 * age]);
  const cases: [string, number, number][] = [
    ['PENSION.JOINT_ANNUITY(4%,"life",Toy_table,7,Toy_table,8,1,1,1)', 2.109467456, 9],
    ['PENSION.INSURANCE(0,"life",Toy_table,6.2)', 1, 12],
    ['PENSION.ANNUITY_DUE(5%,"life","SULT",45,12,20,,,"woolhouse2")', 4.712117, 6],
    ['PENSION.ANNUITY_IMMEDIATE(5%,"life","SULT",60,12)', 14.357169, 6],
    ['PENSION.ANNUITY_IMMEDIATE(5%,"life","SULT",60,12,,,,"woolhouse2")', 14.362408, 6],
    ['PENSION.ANNUITY_DUE(5%,"life",PENSION.ADJUST_TABLE("SULT",0.75),65,,,,0)', 14.268517, 6],
    ['PENSION.DEATH_PROBABILITY("SULT",60,10,5)', 0.097029, 6],
    ['PENSION.SURVIVAL({1,0.5},1.5,0.25)', 0.833333, 6],
    ['PENSION.SURVIVAL({1,0.5},1.5,0.25,"constant force")', 0.840896, 6],
    ['PENSION.INSURANCE(0,1,{0,0.25},0,2,1,,,2)-PENSION.INSURANCE(0,1,{0,0.25},0,2,1)^2', 0.1875, 12],
  ];
  const results = await formulas(
    cases.map(([formula]) => formula),
    { Toy_table: toy },
  );
  cases.forEach(([, expected, digits], at) => expect(results[at][0][0]).toBeCloseTo(expected, digits));
});

test("Japan's 23rd life table gives its published expectations of life", async () => {
  const [found] = await formulas(['PENSION.ROUND_TO(PENSION.LIFE_EXPECTANCY({"JP23M","JP23F"},{0;20}),0.01)']);
  expect(found).toEqual([
    [81.56, 87.71],
    [61.9, 68.01],
  ]);
});
