import type { Timing } from '../../interest/rate';
import type { Form } from '../../life/equivalence';
import { refusal } from '../../messages';
import { withoutUndefined } from '../../objects';
import { type Expression, ZERO } from '../formula/expression';
import type { Keys } from './keys';
import type { BenefitRules } from './rules';

/** How a benefit is paid, once the exit is known. `PayoutRules` says what each term means. */
export interface PaymentTerms {
  readonly form: Form;
  readonly term: number;
  readonly guarantee: number;
  readonly frequency: number;
  readonly timing: Timing;
  readonly pensionGrowth: number;
  /** 0 for at once. */
  readonly startAge: number;
  readonly deferralInterest: number;
  readonly guaranteedInDeferral: boolean;
  readonly conversionRate?: number;
  readonly lumpSumTakeUp: number;
  readonly spouseShare: number;
  readonly spouseInDeferral: boolean;
}

/** The same before the exit is known, when some terms are formulas. */
export interface PayoutTerms extends Omit<PaymentTerms, 'pensionGrowth' | 'startAge'> {
  readonly pensionGrowth: Expression;
  readonly startAge: Expression;
  readonly annuityFactor?: Expression;
}

const AT_ONCE: PayoutTerms = {
  form: 'lump sum',
  term: Infinity,
  guarantee: 0,
  frequency: 1,
  timing: 'advance',
  pensionGrowth: ZERO,
  startAge: ZERO,
  deferralInterest: 0,
  guaranteedInDeferral: false,
  lumpSumTakeUp: 0,
  spouseShare: 0,
  spouseInDeferral: true,
};

function termsOf(keys: Keys<BenefitRules>, form: Form): Partial<PayoutTerms> {
  const annuityFactor = form === 'lump sum' ? undefined : keys.formula('annuityFactor');
  if (annuityFactor) return { annuityFactor };
  const startAge = keys.formula('startAge');
  const waits = startAge !== undefined && startAge.value !== 0;
  const deferral = { startAge, deferralInterest: waits ? keys.get('deferralInterest') : undefined };
  if (form === 'lump sum') return deferral;
  const pension = {
    ...deferral,
    conversionRate: keys.get('conversionRate'),
    lumpSumTakeUp: keys.get('lumpSumTakeUp'),
    frequency: keys.get('frequency'),
    timing: keys.get('timing'),
    pensionGrowth: keys.formula('pensionGrowth'),
    term: form === 'annuity certain' ? keys.need('term') : keys.get('term'),
  };
  if (pension.lumpSumTakeUp && pension.conversionRate === undefined)
    throw keys.blame(refusal('plan.takeUpNeedsRate'), 'lumpSumTakeUp');
  if (form === 'annuity certain') {
    if (pension.term === Infinity) throw keys.blame(refusal('plan.certainNeedsYears'), 'term');
    return pension;
  }
  const guarantee = keys.get('guarantee');
  const spouseShare = keys.get('spouseShare');
  return {
    ...pension,
    guarantee,
    guaranteedInDeferral: guarantee && waits ? keys.get('guaranteedInDeferral') : undefined,
    spouseShare,
    spouseInDeferral: spouseShare ? keys.get('spouseInDeferral') : undefined,
  };
}

export function payoutTermsOf(keys: Keys<BenefitRules>): PayoutTerms {
  const form = keys.get('form') ?? 'lump sum';
  const terms = { ...AT_ONCE, form, ...withoutUndefined(termsOf(keys, form)) };
  if (terms.guarantee > terms.term)
    throw keys.blame(refusal('plan.above', { other: keys.naming.label('term') }), 'guarantee');
  return terms;
}

/** The same for two benefits that are paid in the same way. */
export function payoutKey(terms: PayoutTerms): string {
  return JSON.stringify(
    Object.entries(terms)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, value]) => `${key}=${typeof value === 'object' ? (value as Expression).key : value}`),
  );
}
