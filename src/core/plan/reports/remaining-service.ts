import { noAnswer } from '../../messages';
import { sumOf } from '../../numeric';
import type { Valued } from '../engine/valuer';
import { headCount } from '../inputs/actives';

/** 平均残存勤務期間: the mean, by active heads, of the expected time to exit by any cause. */
export function remainingService(groups: readonly Valued[]): number {
  const heads = sumOf(groups, ({ actives }) => headCount(actives));
  if (heads === 0) throw noAnswer('service.noActives');
  let years = 0;
  for (const { valuer, actives } of groups) {
    valuer.eachCareer(actives, (career) => {
      // No benefit is worked out, so a year's exits need not be parted where one jumps.
      for (const { time, chances } of career.exits(() => []))
        years += time * sumOf(chances, ({ probability }) => career.batch.total(probability));
    });
  }
  return years / heads;
}
