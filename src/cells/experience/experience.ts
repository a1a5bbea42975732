import { entryOf } from '../../core/maps';
import type { Sex } from '../../core/plan/inputs/sex';
import { type Grid, isMissing } from '../cell';
import { list } from '../list';
import { refusal } from '../messages';
import { number } from '../numbers';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { consecutive } from '../sequence';
import { Table } from '../table';
import { BASIS_HEADERS } from '../plan/basis-keys';

type Header = (typeof BASIS_HEADERS.keys)[number];
const GRADUATED = [
  'withdrawal',
  'death',
  'disability',
  'retirement',
  'involuntary',
  'payScale',
  'qx',
  'maleQx',
  'femaleQx',
  'deferredQx',
  'disabledQx',
  'spouseQx',
] as const;

/** Columns of a basis that would be lost from the result, and change its meaning. */
const NOT_GRADUATED = ['group', 'year', 'payGrowth', 'column', 'entrantValue'] as const;

/** The figures of one sex, in order of age or service. */
interface Series {
  readonly sex?: Sex;
  readonly keys: readonly number[];
  readonly weights?: readonly number[];
  readonly columns: readonly (readonly [Header, (number | undefined)[]])[];
}

export type Crude =
  { readonly by: 'age' | 'service'; readonly series: readonly Series[] } | { readonly figures: (number | undefined)[] };

function readCrude(grid: Grid): Crude {
  if (grid.length === 1 || grid[0].length === 1)
    return { figures: list((cell) => (isMissing(cell) ? undefined : number(cell))).range(grid) };
  const table = Table.strict({ grid }, BASIS_HEADERS, []);
  const stray = NOT_GRADUATED.find((header) => table.has(header));
  if (stray) throw refusal('agreement.notGraduated', { header: String(table.headingOf(stray)) });
  const headers = GRADUATED.filter((header) => table.has(header));
  if (table.has('age') === table.has('service') || headers.length === 0 || table.size === 0)
    throw refusal('experience.noSeries');
  const by = table.has('age') ? 'age' : 'service';
  const bySex = new Map<Sex | undefined, number[]>();
  for (const row of table.indices)
    entryOf(bySex, table.has('sex') ? table.value(row, 'sex') : undefined, () => []).push(row);
  const series = [...bySex].map(([sex, unsorted]): Series => {
    const rows = consecutive(unsorted, (row) => table.value(row, by), word(BASIS_HEADERS, by));
    const column = (header: (typeof headers)[number]): (number | undefined)[] =>
      rows.map((row) => (isMissing(table.cell(row, header)) ? undefined : table.value(row, header)));
    return {
      sex,
      keys: rows.map((row) => table.value(row, by)),
      weights: table.has('exposure') ? rows.map((row) => table.value(row, 'exposure')) : undefined,
      columns: headers.map((header) => [header, column(header)]),
    };
  });
  return { by, series };
}

export const crude: RangeReader<Crude> = { range: readCrude };
