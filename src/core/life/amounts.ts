/** The amount in each year, counted from 0: a list, or (first + step × year) × (1 + growth)^year. */
export type Amounts = readonly number[] | { readonly first?: number; readonly step?: number; readonly growth?: number };

export function isList(amounts: Amounts): amounts is readonly number[] {
  return Array.isArray(amounts);
}

export function amountIn(amounts: Amounts, year: number): number {
  if (isList(amounts)) return amounts[year] ?? 0;
  const { first = 1, step = 0, growth = 0 } = amounts;
  return (first + step * year) * (growth === 0 ? 1 : (1 + growth) ** year);
}

/** The term, cut to the length of a list. */
export function termOf(amounts: Amounts, term: number): number {
  return isList(amounts) ? Math.min(term, amounts.length) : term;
}
