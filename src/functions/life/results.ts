import { type Spill, table as spill } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import type { Payment } from '../../core/life/payments';

const WORKING = new Vocabulary('payment headers', {
  time: ['時点'],
  amount: ['金額'],
  probability: ['確率'],
  discount: ['現価率'],
  pv: ['現価'],
});

/** Payments as a table. Those at one time with one probability are one row. */
export function working(payments: readonly Payment[]): Spill {
  const rows: Payment[] = [];
  for (const payment of payments) {
    const last = rows[rows.length - 1];
    const same =
      last &&
      last.time === payment.time &&
      last.probability === payment.probability &&
      last.discount === payment.discount;
    rows.push(same ? { ...payment, amount: payment.amount + (rows.pop()?.amount ?? 0) } : payment);
  }
  return spill(
    WORKING,
    rows.map((row) => ({ ...row, pv: row.amount * row.probability * row.discount })),
  );
}
