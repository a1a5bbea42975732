import { discount, forwardRate, type Rate } from '../interest/rate';
import { refusal } from '../messages';
import { isList } from './amounts';
import { type Annuity, annuityPayments, complete } from './annuity-payments';
import { valueOf } from './payments';
import { CERTAIN, Life, type Status } from './status';
import { certainAnnuity, fractionalAgeAnnuity } from './uniform-deaths';
import { wholeYearAnnuity } from './whole-years';

/** The value by a short cut, where one rate, whole years and uniform deaths allow it; otherwise NaN. */
function quickValue(
  rate: Rate,
  status: Status,
  { term, frequency: m, timing, deferral, guarantee, amounts, finalPayment }: Required<Annuity>,
): number {
  if (typeof rate !== 'number' || status.method !== 'udd' || timing === 'continuous' || finalPayment !== 'none')
    return NaN;
  if (isList(amounts) || amounts.step || Math.floor(term) !== term || Math.floor(guarantee) !== guarantee) return NaN;
  const { first = 1, growth = 0 } = amounts;
  const regular = { term, m, deferral, guarantee, growth, arrears: timing === 'arrears' };
  if (!(status instanceof Life))
    return status === CERTAIN && term < Infinity ? first * certainAnnuity(rate, regular) : NaN;
  const whole = wholeYearAnnuity(rate, term, status.table, status.age, m, deferral, guarantee, growth, regular.arrears);
  return first * (Number.isNaN(whole) && !status.table.cutShort ? fractionalAgeAnnuity(rate, status, regular) : whole);
}

/** The years up to the end of the curve, then a geometric tail: Σ (first + step·k) r^k. */
function perpetuity(rate: Rate, annuity: Required<Annuity>): number {
  const { first = 1, step = 0, growth = 0 } = isList(annuity.amounts) ? {} : annuity.amounts;
  const term = typeof rate === 'number' ? 0 : Math.ceil(rate.lastTerm);
  const deferral = annuity.deferral + term;
  const forward = forwardRate(rate, deferral, deferral + 1);
  if (forward <= growth) throw refusal('life.endlessValue');
  const total = (1 + forward) / (forward - growth);
  const oneYear = annuityValue(rate, CERTAIN, { ...annuity, deferral, term: 1, amounts: {} });
  const tail = oneYear * (1 + growth) ** term * total * (first + step * (term + total - 1));
  return annuityValue(rate, CERTAIN, { ...annuity, term }) + tail;
}

/**
 * The present value of an annuity on a status. With `CERTAIN` it is an annuity-certain.
 * @example
 * annuityValue(0.05, CERTAIN, { term: 10 }); // 8.1078
 * @example
 * annuityValue(0.05, new Life(BUILT_IN_TABLES.SULT.table, 65)); // 13.5498
 */
export function annuityValue(rate: Rate, status: Status, annuity: Annuity = {}): number {
  const whole = complete(status, annuity);
  const quick = quickValue(rate, status, whole);
  if (!Number.isNaN(quick)) return quick;
  if (whole.term === Infinity && status.lives.length === 0) return perpetuity(rate, whole);
  return valueOf(annuityPayments(rate, status, whole));
}

/** s(n): the value of an annuity at the end of its term, with the benefit of survivorship on a life. */
export function accumulatedValue(rate: Rate, status: Status, annuity: Annuity & { readonly term: number }): number {
  const alive = status.alive(annuity.term);
  if (alive === 0) throw refusal('life.nobodySurvives');
  return annuityValue(rate, status, annuity) / discount(rate, annuity.term) / alive;
}
