import { NOISE } from '../../numeric';
import { type Column, ONES, shared, ZEROS } from '../formula/column';
import type { Career } from './career';

/** What is added in a year, and the interest, as they stand at the start of a step. */
export type Credits = (step: number) => { readonly credit: Column; readonly interest: Column };

interface Opening {
  readonly balance: Column;
  /** What 1 at the valuation has grown to. */
  readonly growth: Column;
  readonly credit: Column;
  readonly interest: Column;
}

/** SUM_OF along a career: V′ = V(1 + i)ᵗ + t·x, with the credit x earning interest too when it is in advance. */
export class RunningSum {
  private readonly openings: Opening[] = [];

  constructor(
    private readonly career: Career,
    private readonly credits: Credits,
    readonly inAdvance: boolean,
  ) {}

  /** The credits up to the time `until`, with interest up to the time `valued`, which is no earlier. */
  upTo(until: Column, valued: number): Column {
    const { arithmetic } = this.career.batch;
    if (until.isShared) {
      const time = Math.min(until.shift, valued);
      if (!(time > NOISE) || this.career.steps.length === 0) return Number.isNaN(time) ? until : ZEROS;
      const { balance, growth } = this.at(time);
      return time > valued - NOISE
        ? balance
        : arithmetic.multiply(balance, arithmetic.divide(this.at(valued).growth, growth));
    }
    if (valued < NOISE || this.career.steps.length === 0) return ZEROS;
    const final = this.at(valued).growth;
    return arithmetic.each((i) => {
      const time = Math.min(until.at(i), valued);
      if (time < NOISE) return 0;
      const k = this.stepOf(time);
      const { balance, growth, credit, interest } = this.openings[k] ?? this.openings[0];
      const years = time - this.career.steps[k || 0].time;
      const rise = interest.is(0) ? 1 : (1 + interest.at(i)) ** years;
      return ((balance.at(i) + (years * credit.at(i)) / (this.inAdvance ? 1 : rise)) * final.at(i)) / growth.at(i);
    });
  }

  private stepOf(time: number): number {
    return this.career.stepAt(time - 10 * NOISE);
  }

  private at(time: number): Pick<Opening, 'balance' | 'growth'> {
    const k = this.stepOf(time);
    const { time: start, length } = this.career.steps[k];
    return this.after(this.opening(k), Math.min(time - start, length));
  }

  private after({ balance, growth, credit, interest }: Opening, years: number): Pick<Opening, 'balance' | 'growth'> {
    const { arithmetic } = this.career.batch;
    const rise = years === 1 ? interest.plus(1) : arithmetic.map(Math.pow, interest.plus(1), shared(years));
    const added = this.inAdvance ? arithmetic.multiply(credit.times(years), rise) : credit.times(years);
    return {
      balance: arithmetic.add(arithmetic.multiply(balance, rise), added),
      growth: arithmetic.multiply(growth, rise),
    };
  }

  private opening(k: number): Opening {
    const { openings, career } = this;
    const { arithmetic } = career.batch;
    for (let next = openings.length; next <= k; next++) {
      const { balance, growth } =
        next === 0 ? { balance: ZEROS, growth: ONES } : this.after(openings[next - 1], career.steps[next - 1].length);
      const { credit, interest } = this.credits(next);
      openings.push({
        balance: arithmetic.keep(balance),
        growth: arithmetic.keep(growth),
        credit: arithmetic.keep(credit),
        interest: arithmetic.keep(interest),
      });
    }
    return openings[k];
  }
}
