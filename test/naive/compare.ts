/** One seeded case, valued by the product and by the second calculation. */
import { Dice } from './dice';
import { CAUSES, type Cell } from './model';
import { randomBasis } from './random-basis';
import { randomCensus } from './random-census';
import { randomPlan } from './random-plan';
import { leavingBenefit, valueOf } from './value';

export type Call = (name: string, ...args: Cell[][][]) => any[][];

function rectangle(rows: Cell[][]): Cell[][] {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill('')]);
}

export function compare(call: Call, seed: number, share: number) {
  const dice = new Dice(seed, share);
  const { basis, block: basisBlock } = randomBasis(dice);
  const { plan, block: planBlock } = randomPlan(dice, basis);
  const { members, block: census } = randomCensus(dice, plan);
  const blocks = [planBlock, basisBlock, census].map(rectangle);
  const differences: string[] = [];
  // Both sides integrate continuous exits by quadrature.
  const tolerance = basis.timing === 'continuous' ? 1e-7 : 1e-9;
  const check = (what: string, got: number, wanted: number) => {
    if (!(Math.abs(got - wanted) <= tolerance * Math.max(1, Math.abs(wanted))))
      differences.push(`${what}: ${got}, not ${wanted}`);
  };
  const run = (name: string, ...args: Cell[][][]) => {
    const result = call(name, ...args);
    const error = result.flat().find((cell) => typeof cell === 'object');
    if (error) differences.push(`${name}: ${error.message}`);
    return error ? [] : result;
  };
  const who = (at: number) =>
    `${members[at].status} ${at + 1} (age ${members[at].age.toFixed(2)}, service ${members[at].service.toFixed(2)})`;

  const values = members.map((member) => valueOf({ plan, basis, member }));
  const [header, ...rows] = run('VALUATION_BY_MEMBER', [[basis.rate]], ...blocks);
  rows.forEach((row, at) =>
    header.forEach((label, column) => {
      const applies = members[at].status === 'active' ? label in values[at] : label === 'pv benefits';
      if (applies) check(`${label} of ${who(at)}`, row[column], values[at][label]);
    }),
  );
  for (const [label, got] of run('VALUATION', [[basis.rate]], ...blocks))
    if (label in values[0])
      check(
        `total ${label}`,
        got,
        values.reduce((sum, value) => sum + value[label], 0),
      );
  if (plan.benefits.every(({ form }) => form.form === 'lump sum' || form.conversion)) {
    const cause = dice.pick(...CAUSES);
    run('LEAVING_BENEFITS', ...blocks, [[cause]])
      .slice(1)
      .forEach(([, got], at) =>
        check(`leaving by ${cause} of ${who(at)}`, got, leavingBenefit({ plan, basis, member: members[at] }, cause)),
      );
  }
  return { options: dice.taken, differences, blocks };
}
