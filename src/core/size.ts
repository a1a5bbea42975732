import { InputError } from './errors';
import { LIMITS } from './limits';
import { text } from './messages';

/** The sizes that multiply: each is limited for a call as a whole. */
export type Measure = 'terms' | 'periods' | 'cohortYears' | 'memberYears' | 'trialYears';

/** A call that is too large. No one element of it is at fault. */
export class TooLarge extends InputError {
  constructor(measure: Measure, size: number) {
    const { en, ja, code } = text(`size.${measure}`, { size, limit: LIMITS[measure] });
    super(en, ja, code);
  }
}

/** How many times over a calculation is asked for: `most`, or `exact()`, which takes longer to find. */
export interface Repeats {
  readonly most: number;
  readonly exact: () => number;
}

let repeats: Repeats | undefined;

/** Refuses, before it starts, a calculation that is past its limit, or would be once repeated. Nothing is added up. */
export function checkSize(measure: Measure, size: number): void {
  if (size * (repeats?.most ?? 1) <= LIMITS[measure]) return;
  const whole = size * (repeats?.exact() ?? 1);
  if (whole > LIMITS[measure]) throw new TooLarge(measure, Math.ceil(whole));
}

/** Runs a job that makes one calculation for each of many inputs. */
export function repeating<T>(times: Repeats, job: () => T): T {
  const outer = repeats;
  repeats = times;
  try {
    return job();
  } finally {
    repeats = outer;
  }
}
