import { ok } from 'node:assert';
import { philox } from '../../src/core/risk/random';
import { addIn } from '../support/excel';

const TRIALS = 10_000;
const YEARS = 30;
const WEIGHTS = [0.35, 0.2, 0.15, 0.2, 0.1];
const MEANS = [0.01, 0.055, 0.025, 0.065, 0.04];
const VOLATILITIES = [0.03, 0.18, 0.1, 0.2, 0.12];
const correlation = (i: number, j: number) => (i === j ? 1 : 0.3);

/** The mean closing fund, from a loop that draws the same numbers, with no checks, no policy and no percentiles. */
function bareSimulation(): number {
  const relative = VOLATILITIES.map((volatility, at) => volatility / (1 + MEANS[at]));
  const drifts = MEANS.map((mean, at) => Math.log1p(mean) - Math.log1p(relative[at] ** 2) / 2);
  const lower = new Float64Array(25);
  for (let i = 0; i < 5; i++) {
    for (let j = 0; j <= i; j++) {
      let left = Math.log1p(correlation(i, j) * relative[i] * relative[j]);
      for (let k = 0; k < j; k++) left -= lower[5 * i + k] * lower[5 * j + k];
      lower[5 * i + j] = i === j ? Math.sqrt(left) : left / lower[6 * j];
    }
  }
  const words = new Uint32Array(4);
  const normals = new Float64Array(5);
  let total = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    let fund = 100;
    for (let year = 0; year < YEARS; year++) {
      for (let at = 0; at < 5; at += 2) {
        if (at !== 2) {
          words[0] = trial;
          words[1] = year;
          words[2] = at >> 2;
          words[3] = 0;
          philox(words, 1, 0);
        }
        const radius = Math.sqrt(-2 * Math.log((words[at & 3] + 0.5) / 2 ** 32));
        const angle = (2 * Math.PI * (words[(at & 3) + 1] + 0.5)) / 2 ** 32;
        normals[at] = radius * Math.cos(angle);
        if (at < 4) normals[at + 1] = radius * Math.sin(angle);
      }
      let growth = 0;
      for (let i = 0; i < 5; i++) {
        let log = drifts[i];
        for (let j = 0; j <= i; j++) log += lower[5 * i + j] * normals[j];
        growth += WEIGHTS[i] * Math.exp(log);
      }
      fund = (fund + 10 + 0.2 * Math.max(0, 100 - fund) - 12) * growth;
    }
    total += fund;
  }
  return total / TRIALS;
}

/** The times of SIMULATE_FUND and of the bare loop, once they are seen to agree. */
export function simulationTimes(medians: (jobs: (() => unknown)[], rounds: number) => number[]): [number, number] {
  const { run } = addIn().functions.find(({ name }) => name === 'SIMULATE_FUND')!;
  const names = WEIGHTS.map((_, at) => `class ${at + 1}`);
  const market = [
    ['asset', 'weight', 'return', 'volatility', ...names],
    ...names.map((name, i) => [name, WEIGHTS[i], MEANS[i], VOLATILITIES[i], ...names.map((_, j) => correlation(i, j))]),
  ];
  const values = Object.entries({ 'normal contribution': 10, benefits: 12, reserve: 100 });
  const policy = Object.entries({ amortization: 'percent', 'amortization share': 0.2 });
  const simulate = () => run([[0.02]], [['given']], values, [[100]], [[YEARS]], market, policy, [[TRIALS]]);
  const mean = Number(simulate()[YEARS][1]);
  ok(Math.abs(mean / bareSimulation() - 1) < 1e-9, `${mean} is not the bare loop's mean`);
  const [ours, bare] = medians([simulate, bareSimulation], 11);
  return [ours, bare];
}
