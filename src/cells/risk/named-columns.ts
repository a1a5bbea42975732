import { located } from '../../core/errors';
import { fold } from '../../core/words';
import { type Cell, isBlank, quoted } from '../cell';
import type { Section } from '../block';
import type { Fields, FieldSet, KeyOf } from '../fields';
import { bareHeading, headingKey, rateDivisor } from '../heading';
import { refusal } from '../messages';
import type { CellReader } from '../reader';
import { scaled, Table } from '../table';
import { dataRows, findLayout } from '../table-layout';

/** A table that has, beside its own headers, a column for each of some names that the user chose. */
export class NamedColumns<F extends FieldSet> {
  readonly table: Table<F>;
  /** The columns that are under none of the table's own headers. */
  private readonly others: { heading: Cell; cells: Cell[] }[];

  constructor({ grid, offset }: Section, fields: Fields<F>, required: readonly KeyOf<F>[]) {
    const layout = findLayout(grid, fields);
    const header = layout?.grid[layout.headerRow] ?? [];
    const rows = layout ? dataRows(layout.grid, layout.headerRow).map((row) => layout.grid[row]) : [];
    const keys = header.map((heading) => headingKey(heading, fields));
    this.others = header.flatMap((heading, column) =>
      keys[column] === undefined ? { heading, cells: rows.map((row) => row[column] ?? null) } : [],
    );
    this.table = Table.read(grid, fields, required, { offset });
  }

  /** The column under each name, or undefined where there is none. Figures under any other heading are refused. */
  read(names: readonly string[], reader: CellReader<number>): (number[] | undefined)[] {
    const folded = names.map(fold);
    const columns = new Array<number[] | undefined>(names.length).fill(undefined);
    for (const { heading, cells } of this.others) {
      const exact = folded.indexOf(fold(String(heading ?? '')));
      const at = exact >= 0 ? exact : folded.indexOf(fold(bareHeading(heading)));
      if (at < 0 && cells.every((cell) => isBlank(cell) || (typeof cell === 'string' && !/\d/.test(cell)))) continue;
      if (at < 0) throw refusal('risk.strangeColumn', { heading: quoted(heading ?? ''), names: names.join(', ') });
      if (columns[at]) throw refusal('risk.nameTwice', { name: names[at] });
      const divisor = exact >= 0 ? undefined : rateDivisor(heading);
      columns[at] = cells.map((cell, row) => {
        try {
          return reader(scaled(cell, divisor));
        } catch (error) {
          throw this.table.blame(located(error, names[at], names[at]), row);
        }
      });
    }
    return columns;
  }
}
