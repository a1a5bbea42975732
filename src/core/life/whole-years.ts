import type { LifeTable } from './table';

/**
 * The usual life annuity in one pass over the table: whole years, one rate, uniform deaths. A year's payments are then
 * worth (a − b) + b·p at its start, where a = Σ v^t/m and b = Σ t·v^t/m over the payment dates t. NaN for any other case.
 * It takes plain numbers and makes no objects, because a census calls it once a member: gathering them into an object
 * measurably slows both a long range and many small calls.
 */
export function wholeYearAnnuity(
  rate: number,
  term: number,
  table: LifeTable,
  age: number,
  m: number,
  deferral: number,
  guarantee: number,
  growth: number,
  arrears: boolean,
): number {
  const { q } = table;
  const now = age - table.firstAge;
  const start = now + deferral;
  const whole =
    Math.floor(age) === age &&
    Math.floor(term) === term &&
    Math.floor(deferral) === deferral &&
    Math.floor(guarantee) === guarantee;
  if (!whole || guarantee > term || now < 0 || start >= q.length || (table.cutShort && start + term > q.length))
    return NaN;

  const v = 1 / (1 + rate);
  const step = m === 1 ? v : v ** (1 / m);
  let a = 0;
  let b = 0;
  for (let paid = 0, factor = (arrears ? step : 1) / m; paid < m; paid++, factor *= step) {
    a += factor;
    b += (factor * (arrears ? paid + 1 : paid)) / m;
  }
  const yearly = v * (1 + growth);
  let x = now | 0;
  let weight = 1;
  for (; x < start; x++) weight *= v * (1 - q[x]);
  let certain = 0;
  for (let sure = weight; x < start + guarantee; x++, sure *= yearly) {
    certain += sure;
    weight *= x < q.length ? yearly * (1 - q[x]) : 0;
  }
  // `later` sums the weights at the ends of the years. Two years a turn halves the chain of multiplications.
  const end = Math.min(q.length, start + term) | 0;
  let living = 0;
  let later = 0;
  if (x < end) {
    living = weight;
    for (; x < end - 2; x += 2) {
      const first = yearly * (1 - q[x]);
      const both = first * yearly * (1 - q[x + 1]);
      later += weight * (first + both);
      weight *= both;
    }
    if (x < end - 1) later += weight *= yearly * (1 - q[x++]);
    living += later;
    later += weight * yearly * (1 - q[x]);
  }
  return a * certain + (a - b) * living + (b * later) / yearly;
}
