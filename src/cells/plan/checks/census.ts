import type { Text } from '../../../core/errors';
import { entryOf } from '../../../core/maps';
import { partOf, sift } from '../../../core/plan/checks/bad-rows';
import type { Finding } from '../../../core/plan/checks/finding';
import { peopleOf, type Person, withBalances } from '../../../core/plan/checks/people';
import { type Census, idKey } from '../../../core/plan/inputs/census';
import type { Scheme } from '../../../core/plan/inputs/scheme';
import { type Grid, isBlank } from '../../cell';
import { text } from '../../messages';
import { censusOf } from '../census';
import type { CensusTable } from '../census-columns';
import { censusTable } from '../census-table';
import type { Wanted } from '../scheme';
import { explained, type Listed } from './report';

/** A census that is read to its end whatever is wrong with its rows. */
export class CheckedCensus {
  readonly table: CensusTable;
  readonly census: Census;
  readonly findings: Listed[] = [];
  /** The rows that nothing has refused so far. */
  rows: readonly number[];
  /** The first row of each id. */
  readonly ids = new Map<string, number>();

  constructor(grid: Grid, wanted: Wanted) {
    this.table = censusTable(grid, wanted);
    const bad = new Set<number>();
    this.table.onFault = (error, row, heading) => {
      bad.add(row);
      this.findings.push({
        level: 'error',
        ...this.placeOf(row),
        column: String(heading),
        message: explained(error).text,
      });
    };
    this.census = censusOf(this.table, wanted, undefined);
    if (this.table.has('id')) this.checkIds();
    this.rows = this.table.indices.filter((row) => !bad.has(row));
  }

  placeOf(row: number): Pick<Listed, 'row' | 'id'> {
    const id = this.table.cell(row, 'id');
    return {
      row: this.table.rowNumber(row),
      id: isBlank(id) || typeof id === 'object' || typeof id === 'boolean' ? undefined : id,
    };
  }

  /** Lists findings under the census's own headers and row numbers. */
  add(findings: readonly Finding[]): void {
    for (const { row, column: key, header, ...rest } of findings) {
      const dated = { age: 'birthDate', service: 'hireDate' } as const;
      const source = (key === 'age' || key === 'service') && !this.table.has(key) ? dated[key] : key;
      const column = source && this.table.has(source) ? String(this.table.headingOf(source)) : header;
      this.findings.push({ ...rest, ...(row === undefined ? {} : this.placeOf(row)), column });
    }
  }

  /** Reports and sets aside the rows that `trial` refuses. */
  keepPassing(trial: (part: Census) => unknown): void {
    const { good, findings, untried } = sift(this.census, { rows: this.rows, trial, explain: explained });
    this.rows = good;
    this.add(findings);
    if (untried > 0) this.add([{ level: 'error', message: text('check.untried', { rows: untried }) }]);
  }

  /** The rows that are left, each with its place in the whole census. */
  people(scheme: Scheme): Person[] {
    const { rows } = this;
    const people = peopleOf(scheme, partOf(this.census, rows)).map((person) => ({ ...person, row: rows[person.row] }));
    return withBalances(people, this.census);
  }

  /** The errors, as those of another input than the census. */
  errorsAs(input: Text): Listed[] {
    return this.findings
      .filter(({ level }) => level !== 'note')
      .map(({ column, ...rest }) => ({
        ...rest,
        column: column ? text('place.within', { outer: input, inner: column }) : input,
      }));
  }

  private checkIds(): void {
    this.table.column('id').forEach((id, row) => {
      const warn = (message: Text): void => this.add([{ level: 'warning', row, column: 'id', message }]);
      if (id === '') return warn(text('check.noId'));
      const first = entryOf(this.ids, idKey(id), () => row);
      if (first !== row) warn(text('check.idTwice', { row: this.table.rowNumber(first) }));
    });
  }
}
