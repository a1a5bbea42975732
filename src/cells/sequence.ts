import type { Text } from '../core/errors';
import { refusal } from './messages';

/**
 * The items by rising key (a whole age or year), once it is known that no key is missing or repeated.
 * `what` names a key in the error.
 */
export function consecutive<T>(items: readonly T[], keyOf: (item: T) => number, what: Text): T[] {
  const sorted = items.map((item) => ({ item, key: keyOf(item) })).sort((a, b) => a.key - b.key);
  return sorted.map(({ item, key }, at) => {
    const expected = sorted[0].key + at;
    if (key === expected) return item;
    throw key < expected ? refusal('range.repeated', { what, key }) : refusal('range.missing', { what, key: expected });
  });
}
