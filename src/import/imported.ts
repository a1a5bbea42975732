import type { Text } from '../core/errors';

export type Datum = number | string | null;

/** A table found in a file, in the shape that the worksheet functions read. Its first row is its header. */
export interface ImportedTable {
  readonly name: string;
  readonly kind: 'mortality' | 'select' | 'improvement' | 'census' | 'other';
  readonly rows: readonly (readonly Datum[])[];
  /** What was done to it, or what to know before using it. */
  readonly notes: readonly Text[];
  /** Why the functions would refuse it as it stands. */
  readonly problem?: Text;
  /** The option that the user must give, because the file does not settle it. `problem` asks for it. */
  readonly needs?: keyof ImportOptions;
}

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'shift_jis', 'windows-1252'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** What the age of a select table's row may be. */
export const KEYINGS = ['selection', 'attained'] as const;

/** Each overrides what would be worked out from the file. */
export interface ImportOptions {
  readonly encoding?: Encoding;
  readonly keyedBy?: (typeof KEYINGS)[number];
}
