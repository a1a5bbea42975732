import { type CashFlow, presentValue } from '../interest/cash-flows';
import { discount, type Rate, spotRate } from '../interest/rate';
import { noAnswer, refusal } from '../messages';
import { floorIndex } from '../numeric';

/**
 * −∂PV/∂s for each key. A key's shift of the spot curve is 1 at its own term and falls in a straight line to 0 at the
 * keys beside it; the first and the last stay at 1 beyond. So the shifts add up to a parallel one.
 */
function sensitivities(rate: Rate, flows: readonly CashFlow[], keys: readonly number[]): number[] {
  const disorder = keys.findIndex((key, at) => at > 0 && key <= keys[at - 1]);
  if (disorder > 0) throw refusal('risk.keyOrder', { key: keys[disorder], before: keys[disorder - 1] });
  const totals = keys.map(() => 0);
  for (const { time, amount } of flows) {
    const whole = (amount * time * discount(rate, time)) / (1 + spotRate(rate, time));
    const at = floorIndex(keys, time);
    const onward = at < 0 || at === keys.length - 1 ? 0 : Math.max(0, time - keys[at]) / (keys[at + 1] - keys[at]);
    totals[Math.max(0, at)] += whole * (1 - onward);
    if (onward > 0) totals[at + 1] += whole * onward;
  }
  return totals;
}

/** The modified duration, parted among the `keys`, which are rising terms. */
export function keyRateDurations(rate: Rate, flows: readonly CashFlow[], keys: readonly number[]): number[] {
  const value = presentValue(rate, flows);
  if (value === 0) throw noAnswer('interest.noValue');
  return sensitivities(rate, flows, keys).map((sensitivity) => sensitivity / value);
}

/**
 * The change in the assets' value over that in the obligation's, for a small shift at each key, or for a parallel one.
 * It is undefined at a key that does not move the obligation.
 */
export function hedgeRatios(
  rate: Rate,
  assets: readonly CashFlow[],
  obligation: readonly CashFlow[],
  keys: readonly number[] = [0],
): (number | undefined)[] {
  const hedged = sensitivities(rate, assets, keys);
  const exposed = sensitivities(rate, obligation, keys);
  if (exposed.every((exposure) => exposure === 0)) throw refusal('risk.nothingToHedge');
  return exposed.map((exposure, at) => (exposure === 0 ? undefined : hedged[at] / exposure));
}
