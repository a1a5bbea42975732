import { refusal } from '../messages';
import { continued, NOISE, snap, span, sumOf } from '../numeric';

/** 前詰め: as much as possible from the first contributions. 元利均等: evenly, to the end of the year after next. */
export type DeductionMethod = 'first' | 'level';

export interface CeilingExcess {
  readonly excess: number;
  readonly floorRate: number;
  /** Each year's contributions, members' included, from the first deduction on. The last figure goes on. */
  readonly contributions: readonly number[];
  readonly method: DeductionMethod;
  /** Years from the year end to the first deduction. */
  readonly start: number;
  readonly frequency: number;
  /** The members' part of `contributions`. */
  readonly memberContributions?: readonly number[];
}

export interface Deduction {
  readonly time: number;
  /** The excess still to deduct, with interest to this time. */
  readonly opening: number;
  readonly contribution: number;
  readonly deduction: number;
  readonly payable: number;
  readonly closing: number;
  /** Art. 61(2): the most that members may pay of what is payable. */
  readonly membersAtMost?: number;
}

/** The year after next runs from time 1 to time 2. */
const YEAR_AFTER_NEXT = 1;
/** The years shown of an excess that contributions never use up. */
const YEARS_SHOWN = 30;

/** Act art. 64; arts. 60–61: the excess over the ceiling, with interest at the floor rate, comes off contributions. */
export function ceilingDeduction(terms: CeilingExcess): Deduction[] {
  const { excess, floorRate, contributions, method, start, frequency, memberContributions } = terms;
  if (start > YEAR_AFTER_NEXT + NOISE) throw refusal('statutory.lateDeduction');
  const years = method === 'level' ? YEAR_AFTER_NEXT + 1 - start : YEARS_SHOWN;
  const times = span(0, Math.ceil(snap(years * frequency)) - 1).map((k) => start + k / frequency);
  const level = excess / sumOf(times, (time) => (1 + floorRate) ** -time);
  const rows: Deduction[] = [];
  for (const [k, time] of times.entries()) {
    const instalment = (yearly: readonly number[]): number => continued(yearly, Math.floor(k / frequency)) / frequency;
    const last = rows.at(-1);
    const opening = (last?.closing ?? excess) * (1 + floorRate) ** (time - (last?.time ?? 0));
    const contribution = instalment(contributions);
    const wanted = method === 'level' && opening > level * (1 + NOISE) ? level : opening;
    const deduction = Math.min(wanted, contribution);
    const payable = contribution - deduction;
    const membersAtMost = memberContributions && Math.min(instalment(memberContributions), payable / 2);
    rows.push({ time, opening, contribution, deduction, payable, closing: opening - deduction, membersAtMost });
    if (opening === deduction) break;
  }
  return rows;
}
