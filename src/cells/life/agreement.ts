import type { Status } from '../../core/life/status';
import { LifeTable } from '../../core/life/table';
import { NOISE } from '../../core/numeric';
import { refusal } from '../messages';
import { parseNumber } from '../number-text';
import { word } from '../result';
import { Table } from '../table';
import { columnByAge, type Columns, rowsByAge } from './by-age';
import { isDeaths, LIFE_HEADERS } from './headings';

type Figure = 'qx' | 'px' | 'lx' | 'dx';

/** Published columns are rounded separately: a rate may be this far out, and a count of lives this many more. */
const RATE_SLACK = 0.01;
const COUNT_SLACK = 1.5;

function disagreement(used: Figure, other: Figure, age: number): Error {
  return refusal('agreement.columns', { used: word(LIFE_HEADERS, used), other: word(LIFE_HEADERS, other), age });
}

/**
 * Refuses a px or dx that tells another story than the rates taken from `source`. Without lx, a dx may be the deaths
 * that were observed; and beside lx alone, it may be one cause of exit among several.
 */
export function checkDerivedColumns(table: LifeTable, source: Columns<Figure>): void {
  const used = source.has('qx') ? 'qx' : 'lx';
  const hasDeaths = source.has('dx') && (!(source instanceof Table) || isDeaths(source.headingOf('dx')));
  if (!source.has(used) || !(source.has('px') || hasDeaths)) return;
  // The last row may stand for all later ages.
  for (const { row, age } of rowsByAge(source).slice(0, -1)) {
    const figure = (key: Figure): number => {
      const cell = source.has(key) ? source.cell(row, key) : null;
      return (typeof cell === 'string' ? parseNumber(cell) : typeof cell === 'number' && cell) || NaN;
    };
    const q = table.q[age - table.firstAge] ?? NaN;
    const rounding = COUNT_SLACK / figure('lx');
    const excess = figure('dx') / figure('lx') - q;
    const wrongDeaths = hasDeaths && (used === 'qx' ? Math.abs(excess) : excess) > RATE_SLACK + rounding;
    const wrongSurvival =
      figure('px') <= 1 && Math.abs(figure('px') + q - 1) > RATE_SLACK + (used === 'lx' ? rounding : 0);
    if (wrongDeaths || wrongSurvival) throw disagreement(used, wrongSurvival ? 'px' : 'dx', age);
  }
}

/** With both columns, qx is used and lx gives the radix; they must tell the same story. */
export function withRadix(rates: LifeTable, source: Columns<Figure>): LifeTable {
  const { firstAge, values: l } = columnByAge(source, 'lx', 'rates');
  const at = l.slice(1).findIndex((next, k) => {
    const q = rates.q[firstAge + k - rates.firstAge] ?? NaN;
    return Math.abs(next - l[k] * (1 - q)) > RATE_SLACK * l[k] + COUNT_SLACK;
  });
  if (at >= 0) throw disagreement('qx', 'lx', firstAge + at);
  return new LifeTable(rates.firstAge, rates.q, l[rates.firstAge - firstAge] || undefined);
}

/** Refuses a term in years that runs past a list of yearly amounts, while someone may still be alive. */
export function checkAmountsCover(
  amounts: readonly number[] | undefined,
  { term, deferral }: { readonly term: number; readonly deferral: number },
  status: Status,
): void {
  if (!amounts || term === Infinity || Math.min(term, status.horizon - deferral) <= amounts.length + NOISE) return;
  throw refusal('agreement.termOverAmounts', { term, count: amounts.length });
}
