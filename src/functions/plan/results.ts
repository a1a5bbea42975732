import { text } from '../../cells/messages';
import { cause } from '../../cells/plan/keywords';
import { Spill, table, type Value, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import type { ReportRow } from '../../core/plan/reports/one-member';
import type { Subtotals } from '../../core/plan/value-census';

/** Layouts that several functions on plans share. */

const WORKING_HEADERS = new Vocabulary('member working headers', {
  time: ['時点'],
  age: ['年齢'],
  service: ['勤続年数'],
  pay: ['給与'],
  cause: ['脱退事由'],
  benefit: ['給付名'],
  probability: ['確率'],
  amount: ['給付額'],
  valueAtExit: ['脱退時の価値'],
  discount: ['現価率'],
  pv: ['現価'],
  pvPastService: ['過去分の給付現価'],
});

/** One member's exits, then a column for each of the named components. */
export function workingTable(rows: readonly ReportRow[], components: readonly string[] = []): Spill {
  const worded = rows.map((row) => ({ ...row, cause: word(cause.words, row.cause) }));
  const [header, ...body] = table(WORKING_HEADERS, worded).rows;
  return new Spill('table', [
    [...header, ...components],
    ...body.map((cells, at) => [...cells, ...rows[at].components]),
  ]);
}

export function partLabel(label: string): Value {
  return label === '' ? text('word.blank') : label;
}

/** A block with a heading row, a value column for each part, and one for the total. */
export function subtotals<K extends string>(
  words: Vocabulary<K>,
  by: string,
  { parts, total }: Subtotals<Partial<Record<NoInfer<K>, number>>>,
): Spill {
  const columns = [...parts.values(), total];
  const keys = words.keys.filter((key) => total[key] !== undefined);
  return new Spill('table', [
    [by, ...[...parts.keys()].map(partLabel), text('word.total')],
    ...keys.map((key) => [word(words, key), ...columns.map((values) => values[key])]),
  ]);
}
