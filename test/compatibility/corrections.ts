import type { Case } from './calls/all';

/** A result of the first release that was wrong, and so may differ today. Its right value is a test elsewhere. */
export interface Correction {
  readonly name: string;
  readonly reason: string;
  /** The calls that it bears on. Ask of `features`, of `args`, or of `inputsOf(call)` in calls/features.ts. */
  readonly applies: (call: Case) => boolean;
  /** The keys or headers of the result that may move, in English. Without them anything may, and the call may be refused. */
  readonly moves?: readonly string[];
}

export const CORRECTIONS: readonly Correction[] = [];

/** The same for the released workbooks. */
export interface CorrectedCells {
  readonly name: string;
  readonly reason: string;
  /** Matches the cells that may move, written as in "valuation.xlsx Results!B4". */
  readonly cells: RegExp;
}

export const CORRECTED_CELLS: readonly CorrectedCells[] = [];
