import { type Calendar, paymentCount, paymentsValue } from '../funding/instalments';
import { refusal } from '../messages';
import { NOISE, sumOf } from '../numeric';
import { DB_RULES, type DbRules } from './rules';
import { checkTerm, checkTermAfterFall } from './special-contributions';

/** Level special contributions for one liability. */
export interface SpecialLayer {
  /** A year's total. */
  readonly payment: number;
  readonly yearsLeft: number;
  readonly yearsRun?: number;
  readonly purpose?: 'ordinary' | 'rate cut';
}

/** Art. 46(2)(1), (2) and (3). */
export type ResetMethod = 'new layer' | 'new term' | 'merge';

export interface Reset extends Calendar {
  /** The whole past-service liability now. */
  readonly liability: number;
  readonly layers: readonly SpecialLayer[];
  /** The term for what is new; or for the whole, in a merger or when the liability has fallen. */
  readonly years: number;
  readonly method: ResetMethod;
  /** Under `new term`, the years from now over which the earlier layers are paid. */
  readonly newTerm?: number;
  /** The rise in the liability that comes from cutting the interest rate now, and its own term. */
  readonly rateCut?: number;
  readonly rateCutYears?: number;
}

export type ValuedLayer = Required<SpecialLayer> & { readonly liability: number };

/** Art. 46(2)–(6): special contributions after a recalculation, when earlier ones are still running. */
export function resetSpecial(reset: Reset, rules: DbRules = DB_RULES): ValuedLayer[] {
  const { liability, years, method, newTerm, rateCut = 0, rateCutYears = years, frequency } = reset;
  if ((method === 'new term') !== (newTerm !== undefined)) throw refusal('statutory.newTerm');
  if (reset.rateCut === undefined && reset.rateCutYears !== undefined) throw refusal('statutory.rateCutYears');
  const annuity = (term: number): number => paymentsValue(reset, paymentCount(term, frequency)) / frequency;
  const level = (amount: number, term: number, purpose: ValuedLayer['purpose'] = 'ordinary'): ValuedLayer[] =>
    amount > NOISE * liability
      ? [{ purpose, liability: amount, payment: amount / annuity(term), yearsLeft: term, yearsRun: 0 }]
      : [];
  const total = (layers: readonly ValuedLayer[], key: 'liability' | 'payment'): number =>
    sumOf(layers, (one) => one[key]);
  const running = reset.layers
    .filter(({ payment, yearsLeft }) => payment > 0 && yearsLeft > 0)
    .map(({ payment, yearsLeft, yearsRun = 0, purpose = 'ordinary' }) => ({
      purpose,
      liability: payment * annuity(yearsLeft),
      payment,
      yearsLeft,
      yearsRun,
    }));
  if (liability <= 0) return [];

  // (6): a layer from an earlier cut in the rate runs on, as long as the liability covers it.
  const earlierCuts = running.filter(({ purpose }) => purpose === 'rate cut');
  const kept = total(earlierCuts, 'liability') <= liability ? earlierCuts : [];
  const earlier = running.filter((layer) => !kept.includes(layer));
  // (5): a cut now has a layer of its own, of no more than what is new.
  const cut = Math.min(rateCut, Math.max(0, liability - total(running, 'liability')));
  if (cut > 0) checkTerm(rateCutYears, 'rate cut', rules);
  const apart = [...kept, ...level(cut, rateCutYears, 'rate cut')];
  const rest = liability - total(apart, 'liability');
  const added = rest - total(earlier, 'liability');
  const yearsLeft = Math.max(0, ...earlier.map((layer) => layer.yearsLeft));

  if (added < -NOISE * liability) {
    const purpose = kept === earlierCuts ? 'ordinary' : 'rate cut';
    checkTermAfterFall(years, yearsLeft, purpose, rules);
    return [...apart, ...level(rest, years, purpose)];
  }
  if (method === 'merge') {
    const isShort = earlier.length > 0 && yearsLeft < rules.shortestTerm && years < rules.shortestTerm;
    if (!isShort) checkTerm(years, 'ordinary', rules);
    const merger = level(rest, years);
    const payment = total(merger, 'payment');
    const least = total(earlier, 'payment');
    const most = least + added / annuity(rules.shortestTerm);
    if (payment < least * (1 - NOISE)) throw refusal('statutory.mergerTooLow', { payment, least });
    if (isShort && payment > most * (1 + NOISE)) throw refusal('statutory.mergerTooHigh', { payment, most });
    return [...apart, ...merger];
  }
  checkTerm(years, 'ordinary', rules);
  if (newTerm === undefined) return [...apart, ...earlier, ...level(added, years)];
  if (reset.layers.some(({ payment, yearsRun }) => payment > 0 && yearsRun === undefined))
    throw refusal('statutory.needsYearsRun');
  const retimed = earlier.map((layer) => {
    const least = rules.shortestTerm - layer.yearsRun;
    const most = rules.longestTerm - layer.yearsRun;
    if (newTerm > most + NOISE || newTerm < least - NOISE)
      throw refusal('statutory.newTermRange', { least: Math.max(0, least), most });
    return { ...layer, payment: layer.liability / annuity(newTerm), yearsLeft: newTerm };
  });
  return [...apart, ...retimed, ...level(added, years)];
}
