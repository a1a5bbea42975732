import { InputError } from '../../errors';
import type { Rate } from '../../interest/rate';
import { entryOf } from '../../maps';
import { refusal } from '../../messages';
import { reportProgress } from '../../progress';
import { checkSize } from '../../size';
import { Arithmetic, type Column } from '../formula/column';
import type { Actives, MemberColumns } from '../inputs/actives';
import type { Basis } from '../inputs/basis';
import type { Beneficiary, GroupMembers, Membership } from '../inputs/membership';
import type { Plan } from '../inputs/plan';
import type { Group } from '../inputs/scheme';
import { Batch, batchesOf, type Lives, livesReader, memberYears } from './batch';
import { Career, type Exit } from './career';
import { type Conventions, conventionsOf } from './conventions';
import { Decrements } from './decrements';
import { Discounting } from './discounting';
import { type Award, Entitlements } from './entitlement';
import { Evaluator } from './evaluator';
import { type Ledger, NOW } from './ledger';
import { Mortality } from './mortality';
import { assumedIndex, type PayIndex, PayScale } from './pay';
import { type Payout, Payouts } from './payout';
import { Pensions } from './pensions';
import { Thresholds } from './thresholds';

export interface ValuerOptions {
  /** Pay stays as it is today. */
  readonly payFrozen?: boolean;
  /** How much longer ago each change in accrual was made than the plan says. */
  readonly changesAgo?: number;
}

/** Walks the careers of one group's members, and the benefits that each exit brings. It remembers only while it lasts. */
export class Valuer implements Group {
  readonly plan: Plan;
  readonly basis: Basis;
  readonly discounting: Discounting;
  readonly payIndex: PayIndex;
  readonly payouts: Payouts;
  readonly evaluator: Evaluator;
  readonly entitlements: Entitlements;
  readonly livesOf: (columns: MemberColumns, row: number) => Lives;
  private readonly conventions: Conventions;
  private readonly arithmetic = new Arithmetic();
  private readonly mortality: Mortality;
  private readonly pensions: Pensions;
  private readonly decrements = new Map<string, Decrements>();
  private readonly payScales = new Map<Lives['sex'], PayScale>();
  private thresholds?: Thresholds;

  constructor(
    readonly rate: Rate,
    { plan, basis }: Group,
    private readonly options: ValuerOptions = {},
  ) {
    this.plan = plan;
    this.basis = basis;
    this.conventions = conventionsOf(this);
    this.discounting = new Discounting(rate);
    this.payIndex = assumedIndex(basis);
    this.mortality = new Mortality(basis);
    this.payouts = new Payouts(this.discounting, basis, this.mortality);
    this.pensions = new Pensions(this, this.payouts, this.discounting);
    this.evaluator = new Evaluator(this.arithmetic, basis, options.changesAgo);
    this.entitlements = new Entitlements(this.evaluator, plan, this.payouts, !!basis.disabledMortality);
    this.livesOf = livesReader(this);
  }

  decrementsOf(lives: Lives): Decrements {
    const key = `${lives.sex},${this.basis.mortalityInService ? lives.birthYear : 0}`;
    return entryOf(
      this.decrements,
      key,
      () => new Decrements(this.basis, lives.sex, () => this.mortality.own.table('in service', lives)),
    );
  }

  payScaleOf({ sex }: Lives): PayScale {
    return entryOf(this.payScales, sex, () => new PayScale(this.basis, sex));
  }

  /**
   * Runs `job` on the career of each batch of members. An error names the first member of a batch who meets it alone.
   * @param actual General pay as it turns out from now on, in place of the basis's.
   */
  eachCareer(actives: Actives, job: (career: Career) => void, actual?: PayIndex): void {
    const { columns } = actives;
    const run = (rows: Int32Array): void => job(this.careerOf(columns, rows, actual));
    const batches = batchesOf(this, actives);
    checkSize('memberYears', memberYears(this, columns, batches));
    let done = 0;
    for (const rows of batches) {
      try {
        run(rows);
      } catch (error) {
        if (!(error instanceof InputError) || rows.length === 1) throw columns.blame(error, rows[0]);
        for (const row of rows.slice().sort()) this.eachCareer({ columns, rows: Int32Array.of(row) }, job, actual);
        throw columns.blame(error, rows[0]);
      }
      if (actives.rows.length > 1) reportProgress((done += rows.length) / actives.rows.length);
    }
  }

  /** Refuses at once a report that would walk these members so many times that it is too large. */
  checkWalks(actives: Actives, walks: number): void {
    checkSize('memberYears', walks * memberYears(this, actives.columns, batchesOf(this, actives)));
  }

  /** Runs `job` on the career of the one member of `actives`. */
  ofOne<T>(actives: Actives, job: (career: Career) => T): T {
    try {
      return job(this.careerOf(actives.columns, actives.rows));
    } catch (error) {
      throw actives.columns.blame(error, actives.rows[0]);
    }
  }

  exitsOf(career: Career): Exit[] {
    return career.exits((k) =>
      (this.thresholds ??= new Thresholds(this.evaluator, this.plan.formulas)).within(career, k),
    );
  }

  /** Visits each exit that is booked from `from` up to `to`, with the benefits that it can bring. */
  eachExit(career: Career, visit: (exit: Exit, awards: readonly Award[]) => void, from = 0, to = Infinity): void {
    for (const exit of this.exitsOf(career)) {
      if (exit.booked < from || exit.booked >= to) continue;
      this.arithmetic.clear();
      const frame = this.evaluator.frame(exit);
      const awards: Award[] = [];
      for (const chance of exit.chances) this.entitlements.award(career.batch, frame, chance, awards);
      visit(exit, awards);
    }
  }

  /** Visits each pension that has been awarded, with the payout of 1 of it. */
  eachPension(
    { beneficiaries, actives: { columns } }: GroupMembers,
    visit: (person: Beneficiary, payout: Payout) => void,
  ): void {
    for (const person of beneficiaries) {
      try {
        visit(person, this.pensions.payoutOf(person, columns));
      } catch (error) {
        throw columns.blame(error, person.row);
      }
    }
  }

  /** Enters each pension that has been awarded in a ledger. */
  enterPensions(members: GroupMembers, ledger: Pick<Ledger, 'add'>): void {
    this.eachPension(members, ({ count, pension }, payout) => ledger.add(payout, NOW, 'pensioners', count * pension));
  }

  private careerOf(columns: MemberColumns, rows: Int32Array, actual?: PayIndex): Career {
    const { basis, payIndex: assumed } = this;
    const lives = this.livesOf(columns, rows[0]);
    const batch = new Batch(columns, rows, lives, this.arithmetic);
    const index = (time: number): number => (actual && time >= 0 ? actual : assumed)(time);
    const now = -batch.yearsAgo;
    const payIndex =
      actual || basis.payGrowthByYear
        ? (time: number) => (time < 0 ? assumed(now + time) / assumed(now) : index(now + time) / index(now))
        : assumed;
    const decrements = this.decrementsOf(lives);
    const career = new Career(batch, this.conventions, {
      decrements,
      payScale: this.payScaleOf(lives),
      payIndex,
      payFrozen: this.options.payFrozen,
    });
    this.evaluator.open(career);
    return career;
  }
}

/** A column that must have a value for every member. The member who lacks one is then found, and told why. */
export function sound({ arithmetic }: Batch, column: Column): Column {
  if (Number.isNaN(arithmetic.least(column))) throw refusal('formula.noValue');
  return column;
}

/** The members of a group, with the valuer for them. */
export interface Valued extends GroupMembers {
  readonly valuer: Valuer;
}

export function valued(rate: Rate, membership: Membership, options?: ValuerOptions): Valued[] {
  return membership.map((members) => ({ ...members, valuer: new Valuer(rate, members, options) }));
}
