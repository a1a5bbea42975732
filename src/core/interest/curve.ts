import { refusal } from '../messages';
import { floorIndex, NOISE } from '../numeric';

/** `linear` in the spot rate; `log-linear` in the discount factor; `step`: each rate holds from its term to the next. */
export type Interpolation = 'linear' | 'log-linear' | 'step';
/** Past the last term: the last spot rate (`flat`), the last forward rate, or an error. */
export type Extrapolation = 'flat' | 'forward' | 'none';

/** Effective annual spot rates by term. Before the first term, the first rate holds. */
export class Curve {
  /** In order of term. */
  readonly points: readonly { readonly term: number; readonly rate: number }[];
  readonly terms: readonly number[];
  readonly rates: readonly number[];

  constructor(
    points: Curve['points'],
    readonly interpolation: Interpolation = 'linear',
    readonly extrapolation: Extrapolation = 'flat',
  ) {
    if (points.length === 0) throw refusal('interest.emptyCurve');
    this.points = [...points].sort((a, b) => a.term - b.term);
    this.terms = this.points.map(({ term }) => term);
    this.rates = this.points.map(({ rate }) => rate);
    const twice = this.terms.find((term, at) => term === this.terms[at - 1]);
    if (twice !== undefined) throw refusal('interest.repeatedTerm', { term: twice });
  }

  get lastTerm(): number {
    return this.terms[this.terms.length - 1];
  }

  spot(t: number): number {
    const at = this.segment(t);
    const force = this.constantForward(at);
    if (force !== undefined && t > 0) return Math.expm1((this.logGrowth(at) + force * (t - this.terms[at])) / t);
    return at < 0 ? this.rates[0] : this.rates[at] + this.slope(at) * (t - this.terms[at]);
  }

  /** The force of interest at `t`. */
  force(t: number): number {
    const at = this.segment(t);
    const spot = this.spot(t);
    return this.constantForward(at) ?? Math.log1p(spot) + (t * this.slope(at)) / (1 + spot);
  }

  private segment(t: number): number {
    if (this.extrapolation === 'none' && t > this.lastTerm + NOISE)
      throw refusal('interest.beyondCurve', { lastTerm: this.lastTerm, term: t });
    return floorIndex(this.terms, t);
  }

  private logGrowth(at: number): number {
    return this.terms[at] * Math.log1p(this.rates[at]);
  }

  private slope(at: number): number {
    const inside = this.interpolation === 'linear' && at >= 0 && at < this.terms.length - 1;
    return inside ? (this.rates[at + 1] - this.rates[at]) / (this.terms[at + 1] - this.terms[at]) : 0;
  }

  private constantForward(at: number): number | undefined {
    const beyond = at === this.terms.length - 1;
    const from = beyond ? at - 1 : at;
    if (from < 0 || !(beyond ? this.extrapolation === 'forward' : this.interpolation === 'log-linear'))
      return undefined;
    return (this.logGrowth(from + 1) - this.logGrowth(from)) / (this.terms[from + 1] - this.terms[from]);
  }
}
