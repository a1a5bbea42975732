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
      'This is more work than one formula can do before Excel restarts the add-in. Split the range over several formulas or, for a census, use whole years of age and service.',
      '1つの数式で計算できる量を超えています。範囲を複数の数式に分けるか、加入者データなら年齢と勤続年数を整数にしてください。',
    );
  }

  /** No one row or argument is at fault. */
  override at(): this {
    return this;
  }
}

/** Call before a loop whose length depends on the input. */
export function spend(steps: number): void {
  spent += steps;
  if (spent > budget) throw new TooMuchWork();
}

/** Watches a job of `total` items, and refuses it early when its recent items show that it cannot fit the budget. */
export class Pace {
  private readonly start = spent;
  private last = { done: 0, spent };

  constructor(private readonly total: number) {}

  /** Call after each of many small items. */
  reached(done: number): void {
    if (done >= this.last.done * 1.25 + 8) this.judge(done);
  }

  /** Call between large items. */
  judge(done: number): void {
    const perItem = (spent - this.last.spent) / (done - this.last.done);
    this.last = { done, spent };
    // Early items fill caches that later ones use, so a job is judged only once it has had a fair start.
    if (spent - this.start > 0.15 * budget && spent + perItem * (this.total - done) > 1.3 * budget)
      throw new TooMuchWork();
  }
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
