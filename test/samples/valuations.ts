/** Published valuations, each reproduced from a plan block and a basis block alone. */
import { equal, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
import { block, grid, records, table, value } from '../keys/support';

type Row = Record<string, any>;

function rowsOf(folder: string, name: string): Row[] {
  const text = readFileSync(join(folder, name), 'utf8').replace(/^#.*\n/gm, '');
  return parse<Row>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

function agree(found: number, expected: number, what: string, tolerance = 1e-9): void {
  ok(Math.abs(found / expected - 1) < tolerance, `${what}: ${found} is not ${expected}`);
}

const JUDGES = [
  ['retirement age', 81],
  ['benefit', 'refund', 'pension'],
  ['condition', 'service<8', 'service>=8'],
  ['amount', '[contributions]+SUM_OF(3%*pay)', '3.33%*0.9*service*AVERAGE_OF(pay,8)*early'],
  ['form', 'lump sum', 'life annuity'],
  ['start age', '', 'IF(age>=61,age,65)'],
  [],
  ['name', 'formula'],
  ['early', 'IF(AND(age>=61,age<65,service<33),1-5%*(65-age),1)'],
];

/** The Reason Foundation's model of the Florida judges' plan: each age from each of seven ages at entry. */
function floridaJudges(folder: string): void {
  const all = rowsOf(folder, 'frs-judges.csv');
  let checked = 0;
  for (const entry of new Set(all.map((row) => row.entry))) {
    const rows = all.filter((row) => row.entry === entry);
    const working = rows.filter(({ pvfs }) => pvfs !== null);
    const basis = block(
      {},
      table(...working.map(({ age, separation, salary }) => ({ age, withdrawal: separation, 'pay scale': salary }))),
      table(...rows.map(({ age, retiree }) => ({ age, qx: retiree }))),
      ...(entry < 61
        ? [table(...rows.filter(({ age }) => age < 61).map(({ age, employee }) => ({ age, 'deferred qx': employee })))]
        : []),
    ).slice(1);
    const paidIn = (at: number) => working.slice(0, at).reduce((total, { salary }) => total + 0.03 * salary, 0);
    const census = table(
      ...working.map(({ age, salary }, at) => ({ age, service: at, pay: salary, contributions: paidIn(at) })),
    );
    records('VALUATION_BY_MEMBER', 0.067, JUDGES, basis, census).forEach((found, at) => {
      const { age, pvfb, pvfs } = working[at];
      agree(found['pv past service'] + found['pv future service'], pvfb, `benefits at ${age} from ${entry}`);
      // The model values each year's pay at its end.
      agree(found['pv pay'] / 1.067, pvfs, `pay at ${age} from ${entry}`);
      checked++;
    });
    const details = table({ contributions: 0 });
    const rate = value('ENTRY_AGE_RATE', 0.067, JUDGES, basis, entry, working[0].salary, null, details);
    agree(rate * 1.067, working[0].nc, `normal cost from ${entry}`);
  }
  equal(checked, 252);
}

/** Winklevoss's model plan from entry at 30: liabilities as a percentage of the value at 65. */
function winklevoss(folder: string): void {
  const rates = rowsOf(folder, 'winklevoss.csv');
  const working = rates.filter(({ age }) => age >= 30 && age < 65);
  const pay = (age: number) => working[age - 30].merit * 1.05 ** (age - 30);
  const basisWith = (exits: (row: Row) => Row) =>
    block(
      { 'pay growth': 0.05, 'exit rates': 'independent', 'accrued pay': 'last year' },
      table(...working.map((row) => ({ age: row.age, death: row.qx, ...exits(row), 'pay scale': row.merit }))),
      table(...rates.filter(({ qx }) => qx !== null).map(({ age, qx }) => ({ age, qx }))),
    );
  const plan = block({
    'retirement age': 65,
    'paid on': 'retirement',
    amount: '1.5%*service*AVERAGE_OF(pay,5)',
    form: 'life annuity',
  });
  const everyExit = basisWith(({ w30, disability }) => ({ withdrawal: w30, disability }));
  const tables = {
    '5-1': { basis: basisWith(() => ({})), attribution: 'accrued benefit' },
    '5-2': { basis: everyExit, attribution: 'accrued benefit' },
    '5-2 PUC': { basis: everyExit, attribution: 'straight line' },
  };
  const results = rowsOf(folder, 'winklevoss-results.csv');
  equal(results.length, 102);
  for (const { table: name, age, boyd } of results) {
    const { basis, attribution } = tables[name as keyof typeof tables];
    const obligation = (member: Row) => grid('OBLIGATION', 0.08, plan, basis, table(member), attribution)[0][1];
    const atRetirement = obligation({ age: 65, service: 35, pay: pay(64) });
    const found = obligation({ age, service: age - 30, pay: pay(age) });
    // Table 5-2 is good to seven digits: a plain product of the file's own rates is as far from it.
    agree((100 * found) / atRetirement, boyd, `table ${name} at ${age}`, name === '5-1' ? 1e-9 : 2e-7);
  }
}

export const VALUATIONS = { 'the Florida judges': floridaJudges, "Winklevoss's tables": winklevoss };
