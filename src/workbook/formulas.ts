/** Pieces of formulas, as text. */

/** One figure of a result. */
export const pick = (result: string, key: string): string => `PENSION.PICK(${result},"${key}")`;

/** Amounts are held in whole yen, so that every statement foots as it is printed. */
export const yen = (formula: string): string => `ROUND(${formula},0)`;

/** Text chosen by the first test that holds, or else the last text. */
export function choose(cases: readonly (readonly [test: string, text: string])[], otherwise: string): string {
  return cases.reduceRight((rest, [test, text]) => `IF(${test},"${text}",${rest})`, `"${otherwise}"`);
}
