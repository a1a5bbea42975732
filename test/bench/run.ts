import { deepStrictEqual, ok } from 'node:assert';
import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { render } from '../../src/cli/output';
import { addIn, DIST } from '../support/excel';
import { basisFrom, CURVE, datedCensus, PLAN_BY_FORMULA, PLAN_BY_KEYS, plainValuation } from './dated-census';
import { simulationTimes } from './simulation';
import { againstSumproduct } from './sumproduct';
import {
  annuitants,
  bareAnnuities,
  bareValuation,
  BASIS,
  censusRange,
  column,
  members,
  PLAN,
  RATE,
  tableRange,
} from './work';

const COUNT = 100_000;
const CALLS = 10_000;
const run = (name: string) => addIn().functions.find((candidate) => candidate.name === name)!.run;
const agree = (a: unknown, b: number) => ok(Math.abs(Number(a) / b - 1) < 1e-9, `${JSON.stringify(a)} is not ${b}`);

/**
 * The median time of each job in milliseconds, after warming up. The jobs take turns, each round from a
 * different one, so that they meet the same noise and no one job always collects the others' garbage.
 */
function medians(jobs: (() => unknown)[], rounds = 31): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = -3; round < rounds; round++) {
    jobs.forEach((_, turn) => {
      const at = (turn + Math.max(0, round)) % jobs.length;
      const start = performance.now();
      jobs[at]();
      if (round >= 0) times[at].push(performance.now() - start);
    });
  }
  return times.map((all) => all.sort((a, b) => a - b)[rounds >> 1]);
}

const rows: (string | number)[][] = [['work', 'ms', 'against ms', 'ratio', 'at most', '']];
function record(work: string, time: number, against: number, limit?: number): void {
  const over = limit !== undefined && time / against > limit;
  rows.push([
    work,
    ...[time, against, time / against].map((figure) => Number(figure.toPrecision(3))),
    limit ?? '',
    over ? 'TOO SLOW' : '',
  ]);
  if (over) process.exitCode = 1;
}

function annuities(): void {
  const due = run('ANNUITY_DUE');
  const { ages, rates } = annuitants(COUNT);
  const [ageCells, rateCells, table] = [column(ages), column(rates), tableRange()];
  const tables = Array.from({ length: 64 }, (_, at) => tableRange(1 - at / 1_000));
  const each = () => due(rateCells, null, table, ageCells);
  const one = () => due([[RATE]], null, table, ageCells);
  const separate = () => {
    for (let n = 0; n < CALLS; n++) due([[rates[n]]], null, tables[n % 64], [[ages[n]]]);
  };
  agree(each()[77][0], bareAnnuities(rates, ages)[77]);
  agree(
    one()[77][0],
    bareAnnuities(
      rates.map(() => RATE),
      ages,
    )[77],
  );
  const [bare, ...ours] = medians([() => bareAnnuities(rates, ages), each, one, separate]);
  record('100,000 life annuities, each at its own rate', ours[0], bare, 3);
  record('The same at one rate', ours[1], bare, 1);
  record('10,000 separate calls, each with another table', ours[2], (bare * CALLS) / COUNT, 25);
}

function censusOfDates(): void {
  const census = datedCensus(COUNT);
  const basis = basisFrom('valuation date');
  const job =
    (
      name: string,
      { rate = [[RATE]] as unknown[][], plan = PLAN_BY_KEYS, from = basis, rows = census },
      ...rest: unknown[]
    ) =>
    () => {
      const result = run(name)(rate, plan, from, rows, ...rest.map((value) => value && [[value]]));
      ok(!result.flat().some((cell) => cell instanceof addIn().Error), `${name}: ${JSON.stringify(result[0])}`);
      return result;
    };
  const byKeys = job('VALUATION', {});
  const byFormula = job('VALUATION', { plan: PLAN_BY_FORMULA });
  const expected = plainValuation(census);
  for (const result of [byKeys(), byFormula()].map((rows) => Object.fromEntries(rows)))
    ['pv past service', 'pv future service', 'pv pay'].forEach((key, at) => agree(result[key], expected[at]));

  const cases: [string, number, () => unknown][] = [
    ['VALUATION of 100,000 members with dates, by keys', 3, byKeys],
    ['The same plan as a formula', 4, byFormula],
    ['Years from birthdays', 6, job('VALUATION', { from: basisFrom('birthday') })],
    ['With allMethods', 15, job('VALUATION', {}, null, true)],
    ['OBLIGATION on a curve', 15, job('OBLIGATION', { rate: CURVE })],
    ['OBLIGATION, levelled', 15, job('OBLIGATION', {}, 'levelled')],
    ['OBLIGATION_SENSITIVITY', 15, job('OBLIGATION_SENSITIVITY', {})],
    ['BENEFIT_CASH_FLOWS', 15, job('BENEFIT_CASH_FLOWS', {})],
    ['MINIMUM_FUNDING', 15, job('MINIMUM_FUNDING', {})],
    ['PROJECT_VALUATION for 30 years', 30, job('PROJECT_VALUATION', {}, 30)],
  ];
  const [plain, ...ours] = medians([() => plainValuation(census), ...cases.map(([, , work]) => work)], 11);
  cases.forEach(([work, limit], at) => record(work, ours[at], plain, limit));

  const million = job('VALUATION', { rows: datedCensus(10 * COUNT) });
  deepStrictEqual(Object.fromEntries(million()).members, 10 * COUNT);
  const [small, large] = medians([byKeys, million], 7);
  record('1,000,000 members with dates, against 100,000', large, small, 12);
}

function wholeAges(): void {
  const value = (census: unknown[][]) => run('VALUATION')([[RATE]], PLAN, BASIS, census);
  const people = members(COUNT);
  const census = censusRange(people);
  const [result, expected] = [Object.fromEntries(value(census)), bareValuation(people)];
  ['pv past service', 'pv future service', 'unit credit cost', 'pv pay'].forEach((key, at) =>
    agree(result[key], expected[at]),
  );
  const [bare, ours] = medians([() => bareValuation(people), () => value(census)]);
  record('VALUATION of 100,000 members of whole ages', ours, bare, 5);

  const million = censusRange(members(10 * COUNT));
  deepStrictEqual(Object.fromEntries(value(million)).members, 10 * COUNT);
  const [small, large] = medians([() => value(census), () => value(million)], 7);
  record('1,000,000 of them, against 100,000', large, small, 13);
}

async function main(): Promise<void> {
  annuities();
  wholeAges();
  censusOfDates();
  record('SIMULATE_FUND: 10,000 trials of 30 years on five assets', ...simulationTimes(medians), 3);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  if (megabytes > 1536) process.exitCode = 1;
  for (const { what, ours, theirs } of await againstSumproduct(addIn(), 2_000)) {
    agree(ours.total, theirs.total);
    record(`2,000 ${what} in the engine, against SUMPRODUCT`, ours.time, theirs.time);
  }
  console.log(render(rows, 'table'));
  console.log(`\nPeak memory with 1,000,000 members: ${megabytes} MB (at most 1,536)`);
  console.log(`functions.js: ${Math.round(statSync(join(DIST, 'functions.js')).size / 1000)} KB (at most 450)`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
}

void main();
