import { InputError } from '../errors';
import { discount, forwardRate, type Rate } from '../interest/rate';
import { spend } from '../work';
import { isList } from './amounts';
import { type Annuity, annuityPayments, complete } from './annuity-payments';
import { valueOf } from './payments';
import { CERTAIN, Life, type Status } from './status';

/**
 * The usual case in one pass over the table: whole years, one rate, uniform deaths. A year's payments are then worth
 * a − b·q at its start, where a = Σ v^t/m and b = Σ t·v^t/m over the payment dates t. Undefined for any other case.
 */
function wholeYearValue(rate: number, { table, age, method }: Life, annuity: Annuity): number | undefined {
  const {
    term = Infinity,
    frequency: m = 1,
    timing = 'advance',
    deferral = 0,
    guarantee = 0,
    amounts,
    finalPayment = 'none',
  } = annuity;
  if (amounts !== undefined && (isList(amounts) || amounts.first !== undefined || amounts.step !== undefined))
    return undefined;
  if (method !== 'udd' || timing === 'continuous' || finalPayment !== 'none' || guarantee > term) return undefined;
  if (
    Math.floor(age) !== age ||
    Math.floor(term) !== term ||
    Math.floor(deferral) !== deferral ||
    Math.floor(guarantee) !== guarantee
  )
    return undefined;
  const { q } = table;
  let at = age - table.firstAge;
  const start = at + deferral;
  if (start >= q.length || (table.cutShort && start + term > q.length)) return undefined;

  const v = 1 / (1 + rate);
  const step = m === 1 ? v : v ** (1 / m);
  let [a, b] = [0, 0];
  for (
    let k = timing === 'advance' ? 0 : 1, paid = 0, factor = k === 0 ? 1 : step;
    paid < m;
    k++, paid++, factor *= step
  ) {
    a += factor / m;
    b += (factor * k) / (m * m);
  }
  const yearly = v * (1 + (amounts?.growth ?? 0));
  let weight = 1;
  for (; at < start; at++) weight *= v * (1 - q[at]);
  let certain = 0;
  for (let year = 0, sure = weight; year < guarantee; year++, at++, sure *= yearly) {
    certain += sure;
    weight *= at < q.length ? yearly * (1 - q[at]) : 0;
  }
  let [living, dying] = [0, 0];
  const end = Math.min(q.length, start + term);
  for (; at < end; at++) {
    living += weight;
    dying += weight * q[at];
    weight *= yearly * (1 - q[at]);
  }
  spend(10 + m + ((guarantee + q.length) >> 2));
  return a * (certain + living) - b * dying;
}

/** The years up to the end of the curve, then a geometric tail: Σ (first + step·k) r^k. */
function perpetuity(rate: Rate, annuity: Required<Annuity>): number {
  const { first = 1, step = 0, growth = 0 } = isList(annuity.amounts) ? {} : annuity.amounts;
  const term = typeof rate === 'number' ? 0 : Math.ceil(rate.lastTerm);
  const deferral = annuity.deferral + term;
  const forward = forwardRate(rate, deferral, deferral + 1);
  if (forward <= growth) {
    throw new InputError(
      'term: with no term and no table the annuity is paid for ever, which has a value only when the rate is above the growth. Give a term.',
      '期間: 期間も生命表もなければ永久年金となり、利率が増加率を上回る場合にしか現価がありません。期間を指定してください。',
    );
  }
  const total = (1 + forward) / (forward - growth);
  const oneYear = annuityValue(rate, CERTAIN, { ...annuity, deferral, term: 1, amounts: {} });
  const tail = oneYear * (1 + growth) ** term * total * (first + step * (term + total - 1));
  return annuityValue(rate, CERTAIN, { ...annuity, term }) + tail;
}

/** The present value of an annuity on a status. With `CERTAIN` it is an annuity-certain. */
export function annuityValue(rate: Rate, status: Status, annuity: Annuity = {}): number {
  const quick = typeof rate === 'number' && status instanceof Life ? wholeYearValue(rate, status, annuity) : undefined;
  if (quick !== undefined) return quick;
  const whole = complete(status, annuity);
  if (whole.term === Infinity && status.lives.length === 0) return perpetuity(rate, whole);
  return valueOf(annuityPayments(rate, status, whole));
}

/** s(n): the value of an annuity at the end of its term, with the benefit of survivorship on a life. */
export function accumulatedValue(rate: Rate, status: Status, annuity: Annuity & { readonly term: number }): number {
  const alive = status.alive(annuity.term);
  if (alive === 0)
    throw new InputError(
      'term: nobody in the table survives it. Give a shorter one.',
      '期間: 期間末に生存者がいません。短い期間を指定してください。',
    );
  return annuityValue(rate, status, annuity) / discount(rate, annuity.term) / alive;
}
