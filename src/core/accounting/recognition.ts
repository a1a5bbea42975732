import { refusal } from '../messages';
import { NOISE, snap, sumOf } from '../numeric';
import { round } from '../rounding';
import { checkSize } from '../size';

/** 定額法 and 定率法. */
export type RecognitionMethod = 'straight line' | 'declining';
export type RecognitionStart = 'next year' | 'this year';

export interface RecognitionPolicy {
  readonly years: number;
  readonly method: RecognitionMethod;
  readonly decimals?: number;
}

/** A balance that is yet to be charged. On a straight line it has `yearsLeft`, which may end in a fraction. */
export interface Unrecognized {
  /** The year in which it arose. */
  readonly year?: number;
  readonly balance: number;
  readonly yearsLeft?: number;
}

/** A layer over one year. `balance` and `yearsLeft` are those at its end. */
export interface LayerMovement extends Unrecognized {
  readonly opening: number;
  readonly arising: number;
  readonly amortization: number;
}

/** A new amount, which is amortized for `months` of the year in which it arises. */
export interface Arising {
  readonly year?: number;
  readonly amount: number;
  readonly months: number;
}

/** r = 1 − 0.1^(1/n), to three places: the rate that charges nine tenths in n years. */
function decliningRate(years: number): number {
  return round(1 - 0.1 ** (1 / years), 3);
}

/** One year's amortization: of each layer on a straight line, without interest, or of the one declining balance. */
export function recognize(
  layers: readonly Unrecognized[],
  { year, amount, months }: Arising,
  { years, method, decimals }: RecognitionPolicy,
): LayerMovement[] {
  const moved = (opening: number, arising: number, charge: number): LayerMovement => {
    const amortization = round(charge, decimals);
    return { opening, arising, amortization, balance: round(opening + arising - amortization, decimals) };
  };
  if (method === 'declining') {
    const opening = round(
      sumOf(layers, ({ balance }) => balance),
      decimals,
    );
    return [moved(opening, amount, decliningRate(years) * (opening + (amount * months) / 12))];
  }
  const older = layers.map(({ year, balance, yearsLeft }) => {
    if (!yearsLeft) throw refusal('accounts.yearsLeft', { balance });
    const charge = yearsLeft < 1 + NOISE ? balance : balance / yearsLeft;
    return { ...moved(balance, 0, charge), year, yearsLeft: Math.max(0, snap(yearsLeft - 1)) };
  });
  if (amount === 0) return older;
  const share = Math.min(1, months / 12 / years);
  return [...older, { ...moved(0, amount, amount * share), year, yearsLeft: Math.max(0, years - months / 12) }];
}

/** How amounts are amortized: by default on a straight line, from the year after they arise. */
export interface RecognitionTerms extends Partial<RecognitionPolicy> {
  readonly years: number;
  readonly start?: RecognitionStart;
  /** The months amortized in the year of arising: one figure, or one for each amount. */
  readonly months?: readonly number[];
  readonly firstYear?: number;
}

/** What arose in a year, what was charged, and what is unrecognized at its end. */
export interface YearOfRecognition {
  readonly year: number;
  readonly arising: number;
  readonly amortization: number;
  readonly balance: number;
}

/**
 * The amounts arising year by year, and their amortization until the last has had its term.
 * @example deferredRecognition([1000, -500], { years: 10 })[2].amortization; // 50
 */
export function deferredRecognition(amounts: readonly number[], terms: RecognitionTerms): YearOfRecognition[] {
  const { years, method = 'straight line', start, months, decimals, firstYear = 1 } = terms;
  if (months && start === 'next year') throw refusal('recognition.monthsNextYear');
  if (months && months.length !== 1 && months.length !== amounts.length)
    throw refusal('recognition.monthsCount', { count: amounts.length });
  const monthsOf = (at: number): number =>
    months?.[Math.min(at, months.length - 1)] ?? (start === 'this year' ? 12 : 0);
  const length = amounts.length + Math.max(0, Math.ceil(years - monthsOf(amounts.length - 1) / 12 - NOISE));
  checkSize('periods', length * Math.min(amounts.length, years + 1));
  let layers: Unrecognized[] = [];
  return Array.from({ length }, (_, at) => {
    const arising = round(amounts[at] ?? 0, decimals);
    const moved = recognize(layers, { amount: arising, months: monthsOf(at) }, { years, method, decimals });
    layers = moved.filter(({ balance }) => balance !== 0);
    const total = (key: 'amortization' | 'balance'): number =>
      round(
        sumOf(moved, (layer) => layer[key]),
        decimals,
      );
    return { year: firstYear + at, arising, amortization: total('amortization'), balance: total('balance') };
  });
}
