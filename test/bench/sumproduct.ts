import type { AddIn } from '../../src/engine/add-in';
import { recalculate } from '../../src/engine/recalculate';
import { type Entered, f, SheetBuilder, toBook } from '../../src/workbook/template';
import { annuitants, BASIS, censusRange, EXITS, members, PLAN, Q, RATE, SCALE } from './work';

type Placed = Record<string, Entered[][]>;

/** The time that the engine takes over a sheet, and the sum of the sheet's column Z. */
async function timed(addIn: AddIn, ranges: Placed): Promise<{ time: number; total: number }> {
  const sheet = new SheetBuilder('Bench', []);
  for (const [at, rows] of Object.entries(ranges)) sheet.put(at, rows);
  const book = toBook([sheet]);
  const start = performance.now();
  const [result] = (await recalculate(book, addIn)).book.sheets;
  return {
    time: performance.now() - start,
    total: result.cells.reduce((total, { column, value }) => total + (column === 25 ? Number(value) : 0), 0),
  };
}

function survivors(rates: Float64Array): number[] {
  const l = [1];
  for (const q of rates) l.push(l[l.length - 1] * (1 - q));
  return l;
}

/** The same work as one add-in call and as a SUMPRODUCT for each row, in the same engine. */
export async function againstSumproduct(addIn: AddIn, count: number) {
  const { ages, rates } = annuitants(count);
  const l = survivors(Q);
  const lives: Placed = {
    A1: Array.from(ages, (age, n) => [rates[n], age]),
    D1: Array.from(Q, (q, age) => [age, q, l[age]]),
  };
  const factor = (row: number, age: number) =>
    f(`SUMPRODUCT(F${age + 1}:F131,(1+A${row})^(B${row}-D${age + 1}:D131))/F${age + 1}`);

  const people = members(count);
  const staying = survivors(EXITS);
  const plan: Placed = {
    A1: censusRange(people),
    E1: PLAN,
    H1: BASIS,
    L1: Array.from({ length: 60 }, (_, x) => [x, staying[x], x === 59 ? staying[x] : staying[x] * EXITS[x], SCALE[x]]),
  };
  const benefit = (row: number, age: number) => {
    const down = (letter: string) => `${letter}${age + 1}:${letter}60`;
    return f(
      `0.1*C${row}/O${age + 1}/M${age + 1}*SUMPRODUCT(${down('N')},${down('O')},B${row}+${down('L')}+1-A${row},${1 + RATE}^(A${row}-${down('L')}-1))`,
    );
  };
  const valuation = `PENSION.VALUATION(${RATE},E1:F3,H1:J42,A1:C${count + 1})`;
  const pairs: [string, Placed, Placed][] = [
    [
      'life annuities',
      { ...lives, Z1: [[f(`PENSION.ANNUITY_DUE(A1:A${count},"life",D1:E131,B1:B${count})`)]] },
      { ...lives, Z1: Array.from(ages, (age, n) => [factor(n + 1, age)]) },
    ],
    [
      "members' benefits",
      {
        ...plan,
        V1: [[f(valuation)]],
        Z1: [[f('PENSION.PICK(V1#,"pv past service")+PENSION.PICK(V1#,"pv future service")')]],
      },
      { ...plan, Z1: Array.from(people.ages, (age, n) => [benefit(n + 2, age)]) },
    ],
  ];
  const results = [];
  for (const [what, withAddIn, withSumproduct] of pairs)
    results.push({ what, ours: await timed(addIn, withAddIn), theirs: await timed(addIn, withSumproduct) });
  return results;
}
