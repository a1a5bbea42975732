import { entryOf } from '../../maps';
import { refusal, text } from '../../messages';
import { NOISE, snap } from '../../numeric';
import { constant, type Expression, withArgs } from '../formula/expression';
import { type MemberColumns, retirementAgeOf } from '../inputs/actives';
import { type Benefit, provisionsOf } from '../inputs/benefit';
import type { Beneficiary } from '../inputs/membership';
import type { PaymentTerms, PayoutTerms } from '../inputs/payout-terms';
import { benefitNames, type Plan } from '../inputs/plan';
import type { Group } from '../inputs/scheme';
import { SEXES } from '../inputs/sex';
import { livesReader } from './batch';
import type { Discounting } from './discounting';
import type { SizedAnnuity } from './later-payments';
import { type Payee, Payout, type Payouts } from './payout';

/** The causes whose benefit someone of each status most likely has. */
const CAUSES_OF = {
  pensioner: ['retirement', 'withdrawal'],
  deferred: ['withdrawal', 'retirement'],
  disabled: ['disability'],
  survivor: ['death'],
} as const;

const CONDITIONS = { pensioner: 'ordinary', deferred: 'ordinary', disabled: 'disabled', survivor: 'spouse' } as const;

/** A formula for someone who has left; undefined when it needs what was known only at their exit. */
function figureFor(formula: Expression, columns: MemberColumns, row: number, ageIsNow = false): number | undefined {
  const known = (part: Expression): Expression => {
    const { op, args, detail, table } = part;
    if (detail) return constant(columns.details(detail)(row));
    if (op === 'ageNow' || (op === 'age' && ageIsNow)) return constant(columns.age[row]);
    if (op === 'sex' && SEXES[columns.sex?.[row] ?? 0]) return constant(columns.sex?.[row] ?? 0);
    if (op === 'if') {
      const test = known(args[0]).value;
      return test === undefined ? part : known(args[test ? 1 : 2]);
    }
    const worked = withArgs(part, args.map(known));
    const [category, age, service] = worked.args.map(({ value }) => value ?? NaN);
    return table
      ? constant(
          table
            .scale(category, age)
            ?.read(part.reading ?? 'step')
            .at(table.byService ? service : age) ?? NaN,
        )
      : worked;
  };
  const { value } = formula.op === 'number' ? formula : known(formula);
  return Number.isNaN(value) ? undefined : value;
}

/** Years typed to two decimals are meant as whole months. */
function toMonth(years: number): number {
  const months = Math.round(years * 12);
  return Math.abs(years - months / 12) < 0.005 ? months / 12 : years;
}

function sourceOf(plan: Plan, { benefit, form, status }: Beneficiary): PayoutTerms {
  const termsOf = (source: Benefit): PayoutTerms | undefined =>
    (CAUSES_OF[status].map((cause) => source.on[cause]).find(Boolean) ?? provisionsOf(source)[0])?.payout;
  const named = plan.benefits.filter((one) =>
    benefit === undefined ? termsOf(one)?.form !== 'lump sum' : one.name === benefit,
  );
  const isOwn = (one: Benefit): boolean =>
    (status === 'disabled' || status === 'survivor') && !!one.on[CAUSES_OF[status][0]];
  const candidates = (named.some(isOwn) ? named.filter(isOwn) : named).flatMap((one) => termsOf(one) ?? []);
  const shape = (terms: PayoutTerms): string =>
    [
      ...[terms.form, terms.term, terms.guarantee, terms.frequency, terms.timing, terms.pensionGrowth.key],
      ...[
        terms.spouseShare,
        terms.startAge.value === 0 ? plan.retirementAge : terms.startAge.key,
        terms.annuityFactor?.key,
      ],
      status === 'deferred' && terms.spouseInDeferral,
    ].join();
  if (new Set(candidates.map(shape)).size === 1) return candidates[0];
  const first = termsOf(plan.benefits[0]);
  if (candidates.length === 0 && benefit === undefined && form !== undefined && first) return first;
  throw refusal('pension.unknownForm', { names: benefitNames(plan) });
}

/** The payouts of pensions that have been awarded, each worked out once. */
export class Pensions {
  private readonly sources = new Map<string, PayoutTerms>();
  private readonly known = new Map<string, Payout>();
  private readonly livesOf;

  constructor(
    private readonly group: Group,
    private readonly payouts: Payouts,
    private readonly discounting: Discounting,
  ) {
    this.livesOf = livesReader(group);
  }

  /** The payout of a pension of 1. */
  payoutOf(person: Beneficiary, columns: MemberColumns): Payout {
    const { row, status, benefit, form, term, guarantee } = person;
    const kind = `${status},${benefit},${form}`;
    const source = entryOf(this.sources, kind, () => sourceOf(this.group.plan, person));
    if (source.annuityFactor && form === undefined && term === undefined) {
      const factor = status === 'deferred' ? undefined : figureFor(source.annuityFactor, columns, row, true);
      if (factor === undefined) throw refusal('pension.factorOnly');
      return new Payout(this.discounting, 1, factor);
    }
    const payee = { lives: this.livesOf(columns, row), age: columns.age[row], condition: CONDITIONS[status] };
    const pensionGrowth = figureFor(source.pensionGrowth, columns, row);
    if (pensionGrowth === undefined) throw refusal('pension.needsGrowth');
    const startAge = this.startAgeOf(source, person, columns);
    const { sex, birthYear, spouseYounger, spouseBirthYear } = payee.lives;
    const own = [payee.age, startAge, pensionGrowth, term, guarantee, person.guaranteeInDoubt];
    return entryOf(this.known, `${kind},${own},${sex},${birthYear},${spouseYounger},${spouseBirthYear}`, () => {
      const annuities = this.annuitiesOf({ ...source, startAge, pensionGrowth }, person, payee);
      return new Payout(this.discounting, 1, 0, annuities);
    });
  }

  private startAgeOf(source: PayoutTerms, person: Beneficiary, columns: MemberColumns): number {
    const { row, status, term, guarantee } = person;
    const stated = person.startAge ?? figureFor(source.startAge, columns, row);
    const matters =
      status === 'deferred' || (source.term < Infinity && !term) || (source.guarantee > 0 && guarantee === undefined);
    if (stated === undefined && matters) throw refusal('pension.needs', { what: text('word.startAge') });
    const { retirementDate } = this.group.plan;
    const retiresAt = retirementAgeOf(this.group.plan, columns, row);
    if (
      status === 'pensioner' &&
      retirementDate !== 'birthday' &&
      !person.startAge &&
      (stated || retiresAt) === retiresAt
    ) {
      // Their pension began when they retired, which was after the birthday.
      if (person.yearsRetired !== undefined) return columns.age[row] - person.yearsRetired;
      if (matters) throw refusal('pension.needs', { what: text('word.startAge') });
    }
    if (stated) return stated;
    const isUnknown = status === 'disabled' || status === 'survivor';
    if (isUnknown && source.term < Infinity && !term && (person.form ?? source.form) === source.form)
      throw refusal('pension.needs', { what: text('word.term') });
    if (status === 'disabled' && source.guarantee > 0 && guarantee === undefined)
      throw refusal('pension.needs', { what: text('word.guarantee') });
    return isUnknown ? columns.age[row] : retiresAt;
  }

  private annuitiesOf(source: PaymentTerms, person: Beneficiary, payee: Payee): SizedAnnuity[] {
    const { status, form = source.form } = person;
    // Nothing has been paid to a deferred member, however old.
    const elapsed = status === 'deferred' ? 0 : toMonth(Math.max(0, payee.age - source.startAge));
    const planned = form === 'annuity certain' || status === 'survivor' ? 0 : Math.max(0, source.guarantee - elapsed);
    if (person.guaranteeInDoubt && planned > NOISE) throw refusal('pension.blankGuarantee', { years: planned });
    const term =
      person.term === undefined ? (form === source.form ? source.term - elapsed : Infinity) : toMonth(person.term);
    if (form !== 'lump sum' && !(term > NOISE && (form === 'life annuity' || term < Infinity)))
      throw refusal('pension.noPayments', { age: payee.age });
    const terms = { ...source, form, term, guarantee: person.guarantee ?? planned };
    if (status === 'deferred') {
      const deferral = Math.max(0, source.startAge - payee.age);
      return this.payouts.annuities(terms, payee, { deferral, size: 1, waits: deferral > 0 });
    }
    const run = person.term !== undefined && term < Infinity ? -term : elapsed;
    return this.fromNextPayment(terms, payee, snap(run) - Math.floor(snap(run)));
  }

  /** A pension keeps its dates of payment and of increase. `since` is the time from its last anniversary. */
  private fromNextPayment(terms: PaymentTerms, payee: Payee, since: number): SizedAnnuity[] {
    const { frequency: m, timing, pensionGrowth, form } = terms;
    const periods = snap(since * m);
    if (form === 'lump sum' || (Number.isInteger(periods) && (since === 0 || pensionGrowth === 0)))
      return this.payouts.annuities(terms, payee, { deferral: 0, size: 1, waits: false });
    const whole = timing === 'advance' ? Math.ceil : Math.floor;
    const part = (
      from: number,
      years: number,
      paid: Pick<PaymentTerms, 'timing'> & { deferral: number; size: number },
    ): SizedAnnuity[] => {
      const term = snap(Math.min(years, terms.term - from) * m) / m;
      const guarantee = Math.min(term, Math.max(0, whole(snap((terms.guarantee - from) * m)) / m));
      const own = {
        ...terms,
        term,
        guarantee: terms.guarantee && guarantee,
        timing: paid.timing,
        guaranteedInDeferral: true,
      };
      return term > NOISE ? this.payouts.annuities(own, payee, { ...paid, waits: false }) : [];
    };
    // The rest of this year of the pension, from the start of the period that the next payment is for; then later years.
    const from = whole(periods) / m - since;
    const next = timing === 'advance' ? from : from + 1 / m;
    return [
      ...part(from, 1 - whole(periods) / m, { timing: 'advance', deferral: next, size: 1 }),
      ...part(1 - since, Infinity, { timing, deferral: 1 - since, size: 1 + pensionGrowth }),
    ];
  }
}
