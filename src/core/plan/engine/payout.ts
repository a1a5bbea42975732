import { annuityValue } from '../../life/annuity';
import { CERTAIN, type Life, type Status, twoLives } from '../../life/status';
import { entryOf } from '../../maps';
import { snap, sumOf } from '../../numeric';
import type { Basis } from '../inputs/basis';
import type { PaymentTerms } from '../inputs/payout-terms';
import type { Lives } from './batch';
import type { Discounting } from './discounting';
import { isApproximated, type LaterPayments, type SizedAnnuity, sizeRestsOnRate } from './later-payments';
import type { Mortality } from './mortality';

/** How a benefit of 1 is paid after an exit: a sum at once, and annuities. */
export class Payout {
  private payments?: Map<number, LaterPayments[]>;
  private atOneRate?: number;
  private onCurve?: Map<number, number>;

  /** @param pension The lump sum or yearly pension that the benefit of 1 becomes. */
  constructor(
    private readonly discounting: Discounting,
    readonly pension: number,
    readonly atOnce: number,
    private readonly annuities: readonly SizedAnnuity[] = [],
  ) {}

  get isAllAtOnce(): boolean {
    return this.annuities.length === 0;
  }

  /** The same payments under another discounting. */
  under(discounting: Discounting): Payout {
    return new Payout(discounting, this.pension, this.atOnce, this.annuities);
  }

  /** The expected later payments, for an exit at `time`. */
  paymentsAfter(time: number): readonly LaterPayments[] {
    const { discounting, annuities } = this;
    const restsOnTime = (part: SizedAnnuity): boolean => sizeRestsOnRate(part) || isApproximated(part);
    const from = typeof discounting.rate !== 'number' && annuities.some(restsOnTime) ? time : 0;
    return entryOf((this.payments ??= new Map()), from, () =>
      annuities.map((part) => discounting.paymentsOf(part, from)),
    );
  }

  /** The value now, for an exit at `time`. */
  value(time: number): number {
    const { discounting, annuities, atOnce } = this;
    const { rate } = discounting;
    if (annuities.length === 0) return atOnce * discounting.factor(time);
    if (typeof rate === 'number') {
      this.atOneRate ??=
        atOnce + sumOf(annuities, ({ size, status, annuity }) => size * annuityValue(rate, status, annuity));
      return this.atOneRate * discounting.factor(time);
    }
    return entryOf(
      (this.onCurve ??= new Map()),
      time,
      () =>
        atOnce * discounting.factor(time) + sumOf(this.paymentsAfter(time), (later) => discounting.value(later, time)),
    );
  }
}

/** Who is paid, and their age at the time from which the payout is seen. */
export interface Payee {
  readonly lives: Lives;
  readonly age: number;
  /** `dead` for a benefit on the member's death, and `spouse` for a survivor who is paid in their own right. */
  readonly condition: 'ordinary' | 'disabled' | 'dead' | 'spouse';
}

/** When a pension starts, and its size. `waits` is false where the time to it is only that to a payment date. */
export interface Start {
  readonly deferral: number;
  readonly size: number;
  readonly waits: boolean;
}

/** A benefit on death is never deferred. */
function startAgeOf({ startAge }: PaymentTerms, { condition }: Payee, exitAge: number): number {
  return condition === 'dead' ? exitAge : Math.max(startAge, exitAge);
}

/** Turns terms of payment into payouts, on one basis. */
export class Payouts {
  readonly lumpSum: Payout;

  constructor(
    private readonly discounting: Discounting,
    private readonly basis: Basis,
    private readonly mortality: Mortality,
  ) {
    this.lumpSum = new Payout(discounting, 1, 1);
  }

  /** The lump sum or yearly pension that a benefit of 1, earned at `exitAge`, becomes. */
  pensionFor(terms: PaymentTerms, payee: Payee, exitAge = payee.age): number {
    const startAge = startAgeOf(terms, payee, exitAge);
    return (1 + terms.deferralInterest) ** (startAge - exitAge) / this.conversionFactor(terms, payee, startAge);
  }

  /** The payout of a benefit earned at `exitAge`, as seen from the payee's age, which may be earlier. */
  awarded(terms: PaymentTerms, payee: Payee, exitAge = payee.age): Payout {
    const pension = this.pensionFor(terms, payee, exitAge);
    const takeUp = terms.lumpSumTakeUp;
    const deferral = startAgeOf(terms, payee, exitAge) - payee.age;
    const annuities = this.annuities(terms, payee, { deferral, size: pension * (1 - takeUp), waits: deferral > 0 });
    if (exitAge === payee.age) return new Payout(this.discounting, pension, takeUp, annuities);
    const capital = { size: takeUp, status: CERTAIN, annuity: { term: 1, deferral: exitAge - payee.age } };
    return new Payout(this.discounting, pension, 0, [...annuities, capital]);
  }

  /** A life annuity on a member who has died is its guaranteed payments, and then the spouse's share. */
  annuities(terms: PaymentTerms, payee: Payee, start: Start): SizedAnnuity[] {
    const { form, term, guarantee, frequency, timing } = terms;
    const { deferral, size } = start;
    if (form === 'lump sum') return [{ size, status: CERTAIN, annuity: { term: 1, deferral } }];
    const annuity = { term, frequency, timing, deferral, amounts: { growth: terms.pensionGrowth } };
    if (form === 'annuity certain') return [{ size, status: CERTAIN, annuity }];
    const share = payee.condition === 'spouse' ? 0 : terms.spouseShare * this.basis.marriedShare;
    const spouse = share > 0 ? this.mortality.spouse(payee.lives, payee.age) : undefined;
    const member = this.lifeOf(payee, start);
    const isCertain = guarantee > 0 && (!member || terms.guaranteedInDeferral);
    const guaranteed = { ...annuity, term: guarantee };
    const whileAlive = (status: Status, part: number): SizedAnnuity[] =>
      isCertain
        ? [
            { size: size * part, status, annuity },
            { size: -size * part, status, annuity: guaranteed },
          ]
        : [{ size: size * part, status, annuity: { ...annuity, guarantee } }];
    const parts: SizedAnnuity[] = isCertain ? [{ size, status: CERTAIN, annuity: guaranteed }] : [];
    if (!member || !spouse)
      return [...parts, ...(member ? whileAlive(member, 1) : spouse ? whileAlive(spouse, share) : [])];
    parts.push(...whileAlive(twoLives(member, spouse, { both: 1, firstOnly: 1, secondOnly: share }), 1));
    if (start.waits && !terms.spouseInDeferral) parts.push(...whileAlive(spouse, -share * member.failing(0, deferral)));
    return parts;
  }

  private lifeOf({ lives, age, condition }: Payee, { deferral, waits }: Start): Life | undefined {
    if (condition === 'dead') return undefined;
    const isWaiting = condition === 'ordinary' && waits;
    return isWaiting
      ? this.mortality.waiting(lives, age, snap(age + deferral))
      : this.mortality.life(condition, lives, age);
  }

  /** The capital that buys a pension of 1: over the term or guarantee as in Japanese practice, or else for life. */
  private conversionFactor(terms: PaymentTerms, { lives }: Payee, startAge: number): number {
    const { conversionRate, form, term, guarantee, frequency, timing, pensionGrowth } = terms;
    if (conversionRate === undefined) return 1;
    const forLife = form === 'life annuity' && guarantee === 0;
    const annuity = { term: guarantee || term, frequency, timing, amounts: { growth: pensionGrowth } };
    return annuityValue(
      conversionRate,
      forLife ? this.mortality.own.life('ordinary', lives, startAge) : CERTAIN,
      annuity,
    );
  }
}
