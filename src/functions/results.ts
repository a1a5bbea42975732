import { type Spill, table, type Value } from '../cells/result';
import type { Vocabulary } from '../cells/vocabulary';

/** Tables whose columns depend on the case. */

type Rows<K extends string> = readonly Readonly<Partial<Record<NoInfer<K>, Value>>>[];

/** A table with a column for each figure that its first row has. */
export function tableOfFigures<K extends string>(words: Vocabulary<K>, rows: Rows<K>): Spill {
  return table(
    words,
    rows,
    words.keys.filter((key) => key in rows[0]),
  );
}

/** A table of every column but those that `shown` turns off. */
export function tableShowing<K extends string>(
  words: Vocabulary<K>,
  rows: Rows<K>,
  shown: Partial<Record<NoInfer<K>, boolean>>,
): Spill {
  return table(
    words,
    rows,
    words.keys.filter((key) => !(key in shown) || shown[key]),
  );
}
