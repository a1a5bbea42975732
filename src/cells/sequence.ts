import type { Text } from '../core/errors';
import { refusal } from './messages';

/**
 * The order that sorts `keys` (whole ages or years) upwards, once it is known that none is missing or repeated.
 * `what` names one of them in the error.
 */
export function consecutiveOrder(keys: readonly number[], what: Text): number[] {
  const order = keys.map((_, at) => at).sort((a, b) => keys[a] - keys[b]);
  for (let at = 1; at < order.length; at++) {
    const before = keys[order[at - 1]];
    const key = keys[order[at]];
    if (key === before) throw refusal('range.repeated', { what, key });
    if (key !== before + 1) throw refusal('range.missing', { what, key: before + 1 });
  }
  return order;
}
