import type { AnnuityTiming, FinalPayment } from '../../core/life/annuity-payments';
import type { Form } from '../../core/life/equivalence';
import type { Expectation } from '../../core/life/expectancy';
import type { ClaimTiming } from '../../core/life/payments';
import type { Method } from '../../core/life/status';
import type { Fractional } from '../../core/life/table';
import { TIMINGS } from '../keywords';
import { keyword } from '../vocabulary';

const FRACTIONAL = {
  udd: ['一様分布', 'uniform', '死亡一様'],
  'constant force': ['死力一定', '定死力'],
  balducci: ['バルドゥッチ', 'hyperbolic'],
  exact: ['厳密', 'law'],
} as const;

export const fractional = keyword<Fractional>('fractional-age method', FRACTIONAL);

export const method = keyword<Method>('annuity method', {
  ...FRACTIONAL,
  woolhouse2: ['ウールハウス2', 'woolhouse'],
  woolhouse3: ['ウールハウス3'],
});

export const annuityTiming = keyword<AnnuityTiming>('annuity timing', { ...TIMINGS, continuous: ['連続払', '連続'] });

export const finalPayment = keyword<FinalPayment>('final payment', {
  none: ['なし'],
  month: ['死亡月まで', '月'],
  day: ['死亡日まで', '日'],
});

export const claimTiming = keyword<ClaimTiming>('claim timing', {
  end: ['年末払', 'end of year', '期末払', '期末', '年度末'],
  'end of month': ['月末払', 'month'],
  middle: ['年央払', 'mid-year', '期央', '年央'],
  immediate: ['即時払', 'at once', '即時'],
});

export const expectation = keyword<Expectation>('kind of expectation', {
  complete: ['完全', '完全平均余命'],
  curtate: ['略算', '略算平均余命'],
});

export const form = keyword<Form>('form of benefit', {
  'lump sum': ['一時金'],
  'annuity certain': ['確定年金'],
  'life annuity': ['終身年金', '生命年金'],
});
