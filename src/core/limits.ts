/** Sizes past which a call is refused at once, so that none runs for hours or out of memory. */
export const LIMITS = {
  /** Rows of one range: a whole worksheet. */
  rows: 1_048_576,
  /** Cells of one range. */
  inputCells: 20_000_000,
  /** Cells of one result. */
  resultCells: 2_000_000,
  /** Different values of a column that a result is subtotalled by. */
  subtotals: 1_000,
  age: 1_000,
  /** A term, a deferral or a projection, in years. */
  years: 1_000,
  /** Payments a year. */
  frequency: 365,
  /** Payments of one annuity, which are all held at once: one for each row of a worksheet. */
  payments: 1_048_576,
  /** Payments, cash flows or figures summed in one call, for all its inputs. On n lives a payment counts n² times. */
  terms: 1_000_000_000,
  /** Rows of amortization schedules and fund projections in one call, for all its inputs and layers. */
  periods: 1_000_000,
  /** Years projected × cohorts of a public scheme, a cohort being one kind of pension and year of birth. */
  cohortYears: 1_500_000,
  /** Members × years to retirement in one call, for all its inputs. Members who are valued alone count for more. */
  memberYears: 5_000_000_000,
  /** Trials × years of the simulations in one call. */
  trialYears: 10_000_000,
  /** Figures in one series to graduate. */
  graduatedFigures: 100_000,
  /** Cells of one result that hold an error. */
  errorCells: 300_000,
  /** @deprecated Nothing counts steps: the other limits bound the work. */
  steps: 300_000_000,
  /** A file to import or recalculate, and the XML inside an .xlsx. */
  fileBytes: 30 * 2 ** 20,
  unzippedBytes: 150 * 2 ** 20,
} as const;
