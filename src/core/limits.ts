/** Sizes past which a call is refused at once, because Excel restarts an add-in that is busy for five seconds. */
export const LIMITS = {
  /** Rows of one range: a whole worksheet. */
  rows: 1_048_576,
  /** Cells of one range. */
  inputCells: 20_000_000,
  /** Cells of one result. */
  resultCells: 2_000_000,
  age: 1_000,
  /** A term, a deferral or a projection, in years. */
  years: 1_000,
  /** Payments a year. */
  frequency: 365,
  /** @deprecated Nothing counts steps: the other limits bound the work. */
  steps: 300_000_000,
  /** A file to import or recalculate, and the XML inside an .xlsx. */
  fileBytes: 30 * 2 ** 20,
  unzippedBytes: 150 * 2 ** 20,
} as const;
