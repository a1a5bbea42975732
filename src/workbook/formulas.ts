/** Pieces of formulas, as text. */

/** One figure of a result. */
export const pick = (result: string, key: string): string => `PENSION.PICK(${result},"${key}")`;

/** Amounts are held in whole yen, so that every statement foots as it is printed. */
export const yen = (formula: string): string => `ROUND(${formula},0)`;

/** Text chosen by the first test that holds, or else the last text. */
export function choose(cases: readonly (readonly [test: string, text: string])[], otherwise: string): string {
  return cases.reduceRight((rest, [test, text]) => `IF(${test},"${text}",${rest})`, `"${otherwise}"`);
}

/** The formula for whichever of `options` is in the cell `name`. A drop-down lets other text be typed: that gives #N/A. */
export function byOption(name: string, options: readonly string[], formulas: readonly string[]): string {
  return options.reduceRight((rest, option, at) => `IF(${name}="${option}",${formulas[at]},${rest})`, 'NA()');
}

/** The risk amount of a fund, from a block of its shares by class. It is #N/A unless they add up to 1. */
export function riskAmount(fund: string, mix: string): string {
  return `IF(ABS(SUM(${mix})-1)>0.00001,NA(),${fund}*PENSION.RISK_AMOUNT(${mix}))`;
}
