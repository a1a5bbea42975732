import { span } from '../numeric';
import { Exact } from '../rounding';
import { checkSize } from '../size';
import { type Amortization, amortize } from './amortization';
import { type Calendar, paymentCount } from './instalments';
import { type Period, schedule } from './schedule';
import { yearsOf } from './term';

/** A liability that arises `start` years from now, with its own way of being paid. */
export type Layer = Pick<Amortization, 'liability' | 'method' | 'years' | 'parameter'> & { readonly start: number };

/** Layers side by side, added up by period. `added` is what arises at the start of a period. */
export function amortizeLayers(
  calendar: Calendar & { readonly rate: number },
  layers: readonly Layer[],
  decimals?: number,
): (Period & { added: number })[] {
  const end = layers.reduce((last, layer) => Math.max(last, layer.start + yearsOf({ ...calendar, ...layer })), 0);
  checkSize('periods', layers.length * end * calendar.frequency);
  const schedules = layers.map((layer) => ({
    offset: layer.start && paymentCount(layer.start, calendar.frequency),
    rows: amortize({ ...calendar, ...layer, decimals }),
  }));
  const periods = schedules.reduce((most, { offset, rows }) => Math.max(most, offset + rows.length), 0);
  const carried = schedules.map(({ offset, rows }) => {
    const left = rows[rows.length - 1].closing;
    const count = periods - offset - rows.length;
    const rest = left === 0 ? [] : schedule({ ...calendar, liability: left, count, decimals }, () => 0);
    return { offset, rows: [...rows, ...rest] };
  });
  return span(0, periods - 1).map((k) => {
    const total = (of: (row: Period, first: boolean) => number): number =>
      carried
        .reduce(
          (sum, { offset, rows }) => (rows[k - offset] ? sum.plus(of(rows[k - offset], k === offset)) : sum),
          new Exact(0),
        )
        .toNumber();
    return {
      period: k + 1,
      opening: total(({ opening }, first) => (first ? 0 : opening)),
      added: total(({ opening }, first) => (first ? opening : 0)),
      payment: total(({ payment }) => payment),
      interest: total(({ interest }) => interest),
      closing: total(({ closing }) => closing),
    };
  });
}
