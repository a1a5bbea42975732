import type { Language, Text } from '../core/errors';
import { LIMITS } from '../core/limits';
import { refusal } from './messages';
import type { Vocabulary } from './vocabulary';

/** One value of a result. A `Text` is written in the caller's language, and undefined as an empty cell. */
export type Value = number | string | boolean | Text | undefined;
export type Written = number | string | boolean;

/** A result of many cells. Results for a range of inputs are set side by side: blocks share their column of keys. */
export class Spill {
  constructor(
    readonly kind: 'block' | 'table',
    readonly rows: readonly (readonly Value[])[],
  ) {}
}

export type Result = Value | Spill;

/** A keyword or key as a value of a result. */
export function word<K extends string>(words: Vocabulary<K>, key: K): Text {
  return { en: words.label(key, 'en'), ja: words.label(key, 'ja') };
}

/** Keys down the first column with values beside them, by default in the vocabulary's order. An undefined value has no row. */
export function block<K extends string>(
  words: Vocabulary<K>,
  values: Readonly<Partial<Record<NoInfer<K>, Value>>>,
  order: readonly NoInfer<K>[] = words.keys,
): Spill {
  const keys = order.filter((key) => values[key] !== undefined);
  return new Spill(
    'block',
    keys.map((key) => [word(words, key), values[key]]),
  );
}

/** A header row, then a row for each object. The columns are `keys`: by default, all of the vocabulary. */
export function table<K extends string>(
  words: Vocabulary<K>,
  rows: readonly Readonly<Partial<Record<NoInfer<K>, Value>>>[],
  keys: readonly NoInfer<K>[] = words.keys,
): Spill {
  checkResultSize(rows.length + 1, keys.length);
  return new Spill('table', [keys.map((key) => word(words, key)), ...rows.map((row) => keys.map((key) => row[key]))]);
}

/** Values down one column, with no header. */
export function column(values: readonly Value[]): Spill {
  return new Spill(
    'table',
    values.map((value) => [value]),
  );
}

export function checkResultSize(rows: number, columns: number): void {
  if (rows <= LIMITS.rows && rows * columns <= LIMITS.resultCells) return;
  throw refusal('result.tooLarge', { rows, columns, limit: LIMITS.resultCells });
}

/** A value as it goes to Excel: never NaN, an infinity, or null, which Excel would show as 0. */
export function written(value: Value, language: Language): Written {
  if (typeof value === 'number') {
    if (value - value === 0) return value + 0;
    throw refusal('result.notFinite');
  }
  return typeof value === 'object' ? value[language] : (value ?? '');
}

/** Keys and tables one below another, parted by empty rows: a block that can be read back. */
export function stack(...parts: Spill[]): Spill {
  const width = Math.max(...parts.map(({ rows }) => rows[0].length));
  const rows = parts.flatMap((part, at) => (at === 0 ? part.rows : [[], ...part.rows]));
  return new Spill(
    'table',
    rows.map((row) => Array.from({ length: width }, (_, column) => row[column])),
  );
}
