import type { CellReader } from './reader';
import { type Spellings, Vocabulary } from './vocabulary';

/** A key of a block or a header of a table: the reader of its values, its Japanese label, then other spellings. */
export type Field<T> = readonly [read: CellReader<T>, ...spellings: Spellings];
export type FieldSet = Readonly<Record<string, Field<unknown>>>;
export type KeyOf<F extends FieldSet> = keyof F & string;
export type ValueOf<F extends FieldSet, K extends keyof F> = ReturnType<F[K][0]>;

/** What reading gives: the keys `R` for certain, and any of the others. */
export type Values<F extends FieldSet, R extends keyof F = never> = { [K in R]: ValueOf<F, K> } & {
  [K in Exclude<keyof F, R>]?: ValueOf<F, K>;
};

/** The keys of a block or the headers of a table, each with its reader. It also labels results. */
export class Fields<F extends FieldSet> extends Vocabulary<KeyOf<F>> {
  constructor(
    name: string,
    readonly fields: F,
  ) {
    const words = Object.entries(fields).map(([key, [, ...spellings]]) => [key, spellings]);
    super(name, Object.fromEntries(words) as Record<KeyOf<F>, Spellings>);
  }

  reader<K extends KeyOf<F>>(key: K): CellReader<ValueOf<F, K>> {
    return this.fields[key][0] as CellReader<ValueOf<F, K>>;
  }
}

/** The spellings of a field, for a result that has the same label. */
export function spellingsOf([, ...spellings]: Field<unknown>): Spellings {
  return spellings;
}
