import type { Discounting } from '../../core/accounting/obligation';
import type { EntryTiming, ExitTiming, RateKind } from '../../core/plan/basis';
import type { MemberStatus } from '../../core/plan/census';
import type { Attribution, Base, Cause } from '../../core/plan/plan';
import type { Part } from '../../core/plan/valuer';
import { SINGLE_RATE_METHODS } from '../interest/curve';
import { keyword } from '../vocabulary';

export const CAUSE_WORDS = {
  withdrawal: ['生存脱退', 'withdrawals', 'voluntary', '自己都合', '中途脱退', '脱退'],
  death: ['死亡', 'deaths', '死亡脱退'],
  disability: ['障害', 'ill health', '障害脱退'],
  retirement: ['定年', 'retirements', '定年退職', '老齢'],
} as const;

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
});

export const retirementPay = keyword('retirement pay', { 'last year': ['前年度'], 'at retirement': ['定年時'] });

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

export const status = keyword<MemberStatus>('member status', {
  active: ['加入者', '被保険者', '在職'],
  deferred: ['待期者', '受給待期者', '待期'],
  pensioner: ['受給者', 'retired', '年金受給者', '受給権者'],
});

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
