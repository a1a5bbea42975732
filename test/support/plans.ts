import { span } from '../../src/core/numeric';
import { range } from './call';

type Rows = readonly (readonly unknown[])[];

/** A plan that retires at 60 unless `keys` say otherwise. */
export const planOf = (...keys: Rows) =>
  range(keys.some(([key]) => key === 'retirement age') ? keys : [['retirement age', 60], ...keys]);

export const withdrawal = (age: number) => 0.01 + 0.002 * (60 - age);
export const death = (age: number) => 0.0005 + 0.0001 * (age - 20);
export const scale = (age: number) => 1 + 0.04 * (age - 20);

export const basisOf = (...keys: Rows) =>
  range([
    ...keys,
    [],
    ['age', 'withdrawal', 'death', 'pay scale'],
    ...span(20, 60).map((age) => [age, withdrawal(age), death(age), scale(age)]),
  ]);

export const multiple = (years: number) => 0.05 * years + 0.001 * years ** 2;
export const voluntary = (years: number) => Math.min(1, 0.5 + years / 50);

/** A lump sum under 20 years; then a pension from 60, guaranteed for 15 years; a lower scale for voluntary exit. */
export const usualPlan = (...keys: Rows) =>
  planOf(
    ['benefit', 'lump', 'pension'],
    ['benefit base', 'final pay', 'final pay'],
    ['multiple', 'scale', 'scale'],
    ['withdrawal factor', 'voluntary', 'voluntary'],
    ['minimum service', 3, 20],
    ['service below', 20],
    ['form', 'lump sum', 'life annuity'],
    ['start age', '', 60],
    ['guarantee', '', 15],
    ['conversion rate', '', 0.025],
    ['deferral interest', '', 0.015],
    ['lump-sum take-up', '', 0.3],
    ...keys,
    [],
    ['service', 'scale', 'voluntary'],
    ...span(1, 45).map((years) => [years, multiple(years), voluntary(years)]),
  );

export const LIVES = [
  ['male mortality', 'JP23M'],
  ['female mortality', 'JP23F'],
];

export const CENSUS = range([
  ['id', 'status', 'sex', 'age', 'service', 'pay', 'count', 'pension'],
  ['a', 'active', 'M', 25, 2, 300, 1],
  ['b', 'active', 'F', 41, 18, 520, 3],
  ['c', 'active', 'F', 41, 18, 480, 1],
  ['d', 'active', 'M', 57.25, 33.5, 700, 1],
  ['e', 'deferred', 'M', 52, '', '', 1, 60],
  ['f', 'pensioner', 'F', 70.5, '', '', 2, 90],
]);
