import { InputError, type Text } from '../core/errors';

/**
 * The order that sorts `keys` (whole ages or years) upwards, once it is known that none is missing or repeated.
 * `what` names one of them in the error.
 */
export function consecutiveOrder(keys: readonly number[], what: Text): number[] {
  const order = keys.map((_, at) => at).sort((a, b) => keys[a] - keys[b]);
  for (let at = 1; at < order.length; at++) {
    const [before, key] = [keys[order[at - 1]], keys[order[at]]];
    if (key === before) {
      throw new InputError(
        `${what.en} ${key} is there twice. Keep one.`,
        `${what.ja} ${key} が重複しています。1つにしてください。`,
      );
    }
    if (key !== before + 1) {
      throw new InputError(
        `${what.en} ${before + 1} is missing. Give every ${what.en} from first to last.`,
        `${what.ja} ${before + 1} がありません。途中を抜かさずに指定してください。`,
      );
    }
  }
  return order;
}
