import type { Discounting } from '../../core/accounting/obligation';
import type { EntryTiming, ExitTiming, RateKind } from '../../core/plan/inputs/basis';
import { type Cause, CAUSE_WORDS } from '../../core/plan/inputs/cause';
import { type MemberStatus, STATUS_WORDS } from '../../core/plan/inputs/census';
import type { Attribution, Base } from '../../core/plan/inputs/rules';
import type { Part } from '../../core/plan/reports/cash-flows';
import { SINGLE_RATE_METHODS } from '../interest/curve';
import { keyword } from '../vocabulary';

export const cause = keyword<Cause>('cause of exit', CAUSE_WORDS);

export const base = keyword<Base>('benefit base', {
  flat: ['定額', '定額制'],
  'final pay': ['最終給与', 'final salary', '最終給与比例'],
  'final average pay': ['最終平均給与'],
  'average pay': ['平均給与', 'career average', '全期間平均給与', '平均給与比例'],
  'total pay': ['累積給与', '給与累計'],
  points: ['ポイント', 'ポイント制'],
  'cash balance': ['キャッシュバランス'],
});

export const attribution = keyword<Attribution>('attribution', {
  'straight line': ['期間定額基準', 'pro rata', '期間定額'],
  'benefit formula': ['給付算定式基準', '給付算定式'],
  levelled: ['均等補正', 'leveled'],
  'accrued benefit': ['発生給付', 'traditional'],
  'last years': ['退職直前の期間'],
});

export const retirementPay = keyword('retirement pay', { 'last year': ['前年度'], 'at retirement': ['定年時'] });

export const retirementDate = keyword('retirement date', {
  birthday: ['誕生日', '到達日'],
  'month end': ['月末', '到達月の末日', '到達月末'],
  'fiscal year end': ['年度末', '到達年度の末日', '事業年度末', 'year end'],
});

export const payPeriod = keyword('pay period', {
  year: ['年額', '年', 'yearly', 'annual'],
  month: ['月額', '月', 'monthly'],
});

export const partYears = keyword('part years', {
  step: ['切捨て', '切り捨て'],
  prorate: ['月割', '月割り', '按分', 'pro rata'],
});

export const yearsRunFrom = keyword('start of the years', {
  birthday: ['誕生日', 'birthdays'],
  'valuation date': ['計算基準日', '基準日'],
});

export const accruedPay = keyword('accrued pay', { 'this year': ['当年度'], 'last year': ['前年度'] });

export const averagePayOver = keyword('period of an average', { years: ['年単位', '年'], months: ['月単位', '月'] });

export const contributionBase = keyword('contribution base', {
  pay: ['給与', '給与比例'],
  head: ['人数', '定額', 'per head'],
});

export const exitTiming = keyword<ExitTiming>('exit timing', {
  end: ['期末', '年度末'],
  middle: ['期央', '年央', 'mid-year'],
  start: ['期初', '期始', '期首'],
  continuous: ['連続'],
});

export const rateKind = keyword<RateKind>('kind of exit rates', {
  dependent: ['多重脱退率', '従属'],
  independent: ['絶対脱退率', '独立'],
  forces: ['脱退力', 'force'],
});

export const entryTiming = keyword<EntryTiming>('entry timing', {
  'next year': ['翌年度'],
  now: ['基準日'],
  continuous: ['連続'],
});

export const status = keyword<MemberStatus>('member status', STATUS_WORDS);

export const part = keyword<Part>('part of the benefit', {
  total: ['合計', '全体'],
  past: ['過去', '過去分', '過去勤務'],
  future: ['将来', '将来分', '将来勤務'],
  year: ['当年', '当年度', '1年分'],
});

export const discounting = keyword<Discounting>('way of discounting', {
  direct: ['直接', 'イールドカーブ直接アプローチ'],
  ...SINGLE_RATE_METHODS,
});
