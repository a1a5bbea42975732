import { refusal } from '../../messages';
import { fold } from '../../words';
import type { CensusColumn } from '../inputs/census';
import { categoryKeys, type PlanTable } from '../inputs/plan-table';

/** A figure that a formula takes from a member's row of the census. */
export interface Detail {
  readonly key: string;
  /** The census columns that it is read from. */
  readonly headers: readonly string[];
  /** It is the number in its one column. */
  readonly isFigure: boolean;
  /** It throws an `InputError` where the row cannot give it. */
  readonly read: (columns: readonly CensusColumn[], row: number) => number;
}

function detail(kind: string, headers: readonly string[], read: Detail['read']): Detail {
  return { key: JSON.stringify([kind, ...headers.map(fold)]), headers, isFigure: kind === 'number', read };
}

export function figureIn(header: string, as: 'number' | 'date'): Detail {
  return detail(as, [header], ([column], row) => column[as](row));
}

export function holdsText(header: string, text: string): Detail {
  const keyOf = categoryKeys();
  const wanted = keyOf(text);
  return detail(`=${wanted}`, [header], ([column], row) => Number(keyOf(column.text(row)) === wanted));
}

export function holdTheSame(first: string, second: string): Detail {
  const keyOf = categoryKeys();
  return detail('same', [first, second], ([a, b], row) => Number(keyOf(a.text(row)) === keyOf(b.text(row))));
}

export function categoryIn(table: PlanTable): Detail {
  return detail(`table ${table.id}`, table.headers, (columns, row) => {
    const categories = columns.map((column) => column.text(row));
    const category = table.category(categories);
    if (category !== undefined) return category;
    const found = table.headers.map((header, at) => `[${header}] = "${categories[at]}"`).join(', ');
    throw refusal('plan.noCategory', { name: table.name, found });
  });
}
