/** Reads other people's data files, which cannot be kept here, from the folder given as the argument. */
import { deepStrictEqual, equal, ok } from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recalculate } from '../../src/engine/recalculate';
import type { ImportedTable } from '../../src/import/imported';
import { readTables } from '../../src/import/read-file';
import type { Entered } from '../../src/workbook/template';
import { AM92_FORMULAS } from '../reference/formulas';
import values from '../reference/values.json';
import { addIn, bookOf } from '../support/excel';
import { checkReview2024 } from './review-2024';
import { VALUATIONS } from './valuations';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run samples -- FOLDER');

const read = (name: string) => readTables(readFileSync(join(folder, name)), name);
const near = (found: unknown, expected: number, tolerance: number) =>
  ok(Math.abs(Number(found) - expected) <= tolerance, `${JSON.stringify(found)} is not ${expected}`);
const rowsOf = (tables: ImportedTable[]) => tables.map(({ rows }) => rows);

async function value(formula: string, ranges: Record<string, readonly (readonly Entered[])[]>): Promise<unknown> {
  return (await recalculate(bookOf([formula], ranges), addIn())).book.sheets[0].values()[0][0];
}

const expectation = ({ rows }: ImportedTable) => value('PENSION.LIFE_EXPECTANCY(Life_table,0)', { Life_table: rows });

const CHECKS: Record<string, (tables: ImportedTable[], encoding?: string) => unknown> = {
  't3534.xml': ([{ rows }]) =>
    deepStrictEqual(
      [rows[1], rows.at(-1)],
      [
        [50, 0.00488],
        [120, 1],
      ],
    ),
  't2691.xml': async ([table]) => near(await expectation(table), 79.55, 0.005),
  't1152.xml': async ([select, ultimate]) => {
    deepStrictEqual(
      [select.rows.length, select.rows[0].length, select.rows[101].slice(21, 23)],
      [102, 26, [0.897, null]],
    );
    const table = 'PENSION.SELECT_TABLE(Select_rates,Ultimate_rates,0)';
    near(
      await value(`PENSION.DEATH_PROBABILITY(${table},1)+PENSION.DEATH_PROBABILITY(${table},26)`, {
        Select_rates: select.rows,
        Ultimate_rates: ultimate.rows,
      }),
      0.00028 + 0.00041,
      1e-15,
    );
  },
  't1152.csv': (tables) => deepStrictEqual(rowsOf(tables), rowsOf(read('t1152.xml').tables)),
  't2360.xml': async ([
    select,
    {
      rows: [header, ...ultimate],
    },
  ]) => {
    // The printed table starts two years before the file's, with these rates (SOA table 2513).
    const ranges = { Select_rates: select.rows, Ultimate_rates: [header, [17, 0.0006], [18, 0.000594], ...ultimate] };
    for (const [id, formula] of AM92_FORMULAS) {
      const reference = values[id as keyof typeof values];
      near(await value(formula, ranges), reference.value, reference.tolerance);
    }
  },
  't1118.xml': async ([select, ultimate]) => {
    const ranges = { Select_rates: select.rows, Ultimate_rates: ultimate.rows };
    const table = 'PENSION.SELECT_TABLE(Select_rates,Ultimate_rates,5)';
    deepStrictEqual(select.rows[6].slice(0, 12), [5, ...Array(11).fill('-')]);
    equal(await value(`ISERROR(PENSION.DEATH_PROBABILITY(${table},5))`, ranges), true);
    near(await value(`PENSION.DEATH_PROBABILITY(${table},16)`, ranges), Number(select.rows[6][12]), 1e-15);
  },
  't2361.xml': async ([select, ultimate]) =>
    near(
      await value('PENSION.INSURANCE(4%,2,PENSION.SELECT_TABLE(Select_rates,Ultimate_rates,60),60)', {
        Select_rates: select.rows,
        Ultimate_rates: ultimate.rows,
      }),
      0.00611293,
      5e-9,
    ),
  't352.xml': ([select, ultimate]) =>
    deepStrictEqual(
      [select.rows.slice(1, 4).map((row) => row.slice(0, 2)), ultimate.rows[1]],
      [
        [
          [12, 0.0004],
          [17, 0.0007],
          [22, 0.00065],
        ],
        [25, 0.00114],
      ],
    ),
  't3610.xml': async ([{ kind, rows }]) => {
    deepStrictEqual([kind, rows[0][1], rows[1][1], rows.length], ['improvement', 1951, -0.0149, 102]);
    near(
      await value('PENSION.DEATH_PROBABILITY(PENSION.PERIOD_TABLE({20,0.01},Scale_rates,1950,1951),20)', {
        Scale_rates: rows,
      }),
      0.010149,
      1e-15,
    );
  },
  't17.csv': ([{ name, rows }], encoding) =>
    deepStrictEqual(
      [encoding, /[\u0080-\u009f\ufffd]/.test(name), rows[1], rows.length],
      ['windows-1252', false, [0, 0.00245], 102],
    ),
  'kanzen_seimeihyo_20-23_qx.csv': async (tables) => {
    equal(tables.length, 8);
    near(await expectation(tables[4]), 80.75, 0.005);
    near(await expectation(tables[5]), 86.99, 0.005);
  },
  'hou_kok2024.csv': ([scale, entrants], encoding) =>
    deepStrictEqual(
      [encoding, scale.rows[0], scale.rows[1], entrants.rows[1]],
      [
        'shift_jis',
        ['年齢', '被保険者種別 1', '被保険者種別 2'],
        [15, 0.532276355, 0.35212597],
        [15, 1708800, 1095380],
      ],
    ),
  'kisor_kok2024.csv': async (tables) => {
    const [forces, grades] = ['脱退力', '障害等級割合'].map((title) =>
      tables.find(({ name }) => name.includes(title))!,
    );
    deepStrictEqual([tables.length, grades.rows[1].slice(0, 2)], [22, ['割合', 0.129488787]]);
    const staying = await value(
      'INDEX(PENSION.PICK(PENSION.SERVICE_TABLE(0,{"retirement age",60;"benefit base","flat"},Exit_forces,15,1),"lx"),2)',
      { Exit_forces: forces.rows },
    );
    near(staying, Math.exp(-0.025323418 - 0.000005511 - 0.000067896), 1e-14);
  },
  'mhlw-2024-kosei.csv': () => checkReview2024(join(folder, 'mhlw-2024-kosei.csv')),
  'jgbcm_all.csv': ([{ rows, notes }]) => {
    deepStrictEqual(
      [rows[1].slice(0, 2), rows[1][10], rows.at(-1)!.slice(0, 2)],
      [['1974-09-24', 0.10327], '-', ['2023-06-30', -0.00125]],
    );
    ok(notes.some(({ en }) => en.includes('not spot rates')));
  },
};

async function main(): Promise<void> {
  const names = new Set([
    ...Object.keys(CHECKS),
    ...readdirSync(folder).filter((name) => /\.(csv|xml|xlsx)$/.test(name)),
  ]);
  let failed = 0;
  for (const name of names) {
    try {
      const { tables, encoding } = read(name);
      deepStrictEqual(
        tables.flatMap(({ problem }) => problem ?? []),
        [],
      );
      await CHECKS[name]?.(tables, encoding);
    } catch (error) {
      failed++;
      console.error(name, error);
    }
  }
  for (const [name, reproduce] of Object.entries(VALUATIONS)) {
    names.add(name);
    try {
      reproduce(folder);
    } catch (error) {
      failed++;
      console.error(name, error);
    }
  }
  console.log(`samples: ${names.size - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

void main();
