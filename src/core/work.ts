import { InputError } from './errors';

/**
 * A count of the work done in one call, so that a call too large for its host is refused the same way on every machine.
 * A step is about ten nanoseconds: one turn of a plain loop. Outside `withBudget` there is no limit.
 */
let spent = 0;
let budget = Infinity;

export class TooMuchWork extends InputError {
  constructor() {
    super(
      'This is more work than one formula can do before Excel restarts the add-in. Split the range over several formulas.',
      '1つの数式で計算できる量を超えています。範囲を複数の数式に分けてください。',
    );
  }
}

/** Call before a loop whose length depends on the input. */
export function spend(steps: number): void {
  spent += steps;
  if (spent > budget) throw new TooMuchWork();
}

/** Refuses early when the share `done` of a job has used far more than its share of the budget. */
export function keepPace(done: number): void {
  if (spent > budget * (0.1 + 1.5 * done)) throw new TooMuchWork();
}

export function withBudget<T>(steps: number, job: () => T): T {
  spent = 0;
  budget = steps;
  try {
    return job();
  } finally {
    budget = Infinity;
  }
}
