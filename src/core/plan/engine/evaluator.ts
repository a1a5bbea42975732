import { InputError } from '../../errors';
import { entryOf } from '../../maps';
import { refusal } from '../../messages';
import { NOISE } from '../../numeric';
import { type Arithmetic, Column, columnOf, ONES, shared, ZEROS } from '../formula/column';
import { type Expression, type Op, USES } from '../formula/expression';
import { OPERATORS, type PlainOperator } from '../formula/operators';
import { atOrigin } from '../formula/syntax';
import type { Basis } from '../inputs/basis';
import { serviceSince } from '../inputs/dating';
import type { PlanTable } from '../inputs/plan-table';
import { SEXES } from '../inputs/sex';
import { careerAverage, finalAverage, type InStep } from './averages';
import type { Career, Moment } from './career';
import { type Credits, RunningSum } from './running-sum';

/** An expression made ready to work out. Parts that say the same are one instruction, and are worked out once. */
export interface Instruction {
  readonly op: Op;
  readonly args: readonly Instruction[];
  readonly slot: number;
  readonly uses: number;
  readonly constant: Column | undefined;
  readonly expression: Expression;
}

/** How far service counts as past, for attribution. With `payAt`, pay too is as it stands at that time. */
export interface SoFar {
  readonly time: Column;
  readonly payAt?: number;
}

/** The values of formulas at one moment. They last until the arithmetic is cleared. */
export class Frame {
  readonly values: (Column | undefined)[];

  /** @param exit The frame of the exit itself, which answers whatever does not rest on the bits `differs`. */
  constructor(
    readonly moment: Moment,
    slots: number,
    readonly past?: { soFar: SoFar; exit: Frame; differs: number; careerEnd: number },
  ) {
    this.values = new Array<Column | undefined>(slots);
  }
}

/**
 * Works out formulas for a batch of members, a column at a time. Where a member's figure has no value it is NaN, which
 * matters only if their own branch of the formula needs it. For a batch of one, it is an error that says why.
 */
export class Evaluator {
  private readonly instructions = new Map<string, Instruction>();
  private sums: { credit: Instruction; interest?: Instruction; sum: RunningSum }[] = [];
  private readonly histories = new Map<Instruction, Map<number, Column>>();
  private career!: Career;
  private strict = false;

  /** @param changesAgo How much longer ago each change in accrual was made than the plan says. */
  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly basis: Basis,
    private readonly changesAgo = 0,
  ) {}

  compile(expression: Expression): Instruction {
    return entryOf(this.instructions, expression.key, () => {
      const { op, uses, value } = expression;
      const args = expression.args.map((arg) => this.compile(arg));
      const constant = value === undefined ? undefined : shared(value);
      return { op, args, slot: this.instructions.size, uses, constant, expression };
    });
  }

  open(career: Career): void {
    this.career = career;
    this.strict = career.batch.size === 1;
    this.sums = [];
    if (this.histories.size > 0) this.histories.clear();
  }

  frame(moment: Moment): Frame {
    return new Frame(moment, this.instructions.size);
  }

  /** The start of a step, or of a year before now, on its own pay. */
  stepFrame(k: number): Frame {
    const { career } = this;
    return this.frame(career.momentAt(k === 0 ? 0 : career.paidFrom(k), k));
  }

  /** An exit as seen with service up to some time as past. */
  soFarFrame(exit: Frame, soFar: SoFar): Frame {
    const { moment } = exit;
    const { career } = this;
    const slots = this.instructions.size;
    if (soFar.payAt === undefined)
      return new Frame(moment, slots, { soFar, exit, differs: USES.soFar, careerEnd: moment.averageEnd });
    const k = career.stepAt(soFar.payAt);
    const { averagesByMonth: inMonths, accruesOnLastYear: earnedOnly } = career.conventions;
    const payStep = Math.min(earnedOnly ? k - 1 : k, moment.payStep);
    const averageEnd = Math.min(inMonths && earnedOnly ? soFar.payAt : career.endOf(payStep), moment.averageEnd);
    const careerEnd = inMonths ? soFar.payAt : career.endOf(Math.min(k - 1, moment.payStep));
    return new Frame({ time: moment.time, age: moment.age, payStep, averageEnd }, slots, {
      soFar,
      exit,
      differs: USES.soFar | USES.pay,
      careerEnd,
    });
  }

  value(instruction: Instruction, frame: Frame): Column {
    if (instruction.constant) return instruction.constant;
    const { past } = frame;
    if (past && !(instruction.uses & past.differs)) return this.value(instruction, past.exit);
    const known = frame.values[instruction.slot];
    if (known) return known;
    const value = this.workOut(instruction, frame);
    if (this.strict && !Number.isFinite(value.shift)) throw this.fault(instruction, frame);
    return (frame.values[instruction.slot] = value);
  }

  /** A figure that is of interest but not needed; NaN where it has no value. */
  attempt(instruction: Instruction, moment: Moment): Column {
    try {
      return this.value(instruction, this.frame(moment));
    } catch (error) {
      if (error instanceof InputError) return shared(NaN);
      throw error;
    }
  }

  private workOut(instruction: Instruction, frame: Frame): Column {
    const { arithmetic, career } = this;
    const { batch } = career;
    const { op, args } = instruction;
    switch (op) {
      case 'multiply':
        return arithmetic.multiply(this.value(args[0], frame), this.value(args[1], frame));
      case 'if':
        return this.chosen(this.value(args[0], frame), args[1], args[2], frame);
      case 'service':
        return batch.service.plus(frame.moment.time);
      case 'pay':
        return arithmetic.multiply(batch.pay, career.payIn(frame.moment.payStep));
      case 'atLeast':
      case 'above':
        return arithmetic.compare(this.value(args[0], frame), this.value(args[1], frame), op === 'above');
      case 'and':
        return this.chosen(this.value(args[0], frame), args[1], ZEROS, frame);
      case 'or':
        return this.chosen(this.value(args[0], frame), ONES, args[1], frame);
      case 'min':
      case 'max':
      case 'add':
      case 'subtract':
      case 'divide':
        return arithmetic[op](this.value(args[0], frame), this.value(args[1], frame));
      case 'lookup':
        return this.lookedUp(instruction, frame);
      case 'serviceSoFar':
        return arithmetic.add(batch.service, frame.past?.soFar.time ?? shared(frame.moment.time));
      case 'age':
        return shared(frame.moment.age);
      case 'years':
        return shared(frame.moment.time);
      case 'sex':
        return shared(SEXES.indexOf(batch.lives.sex) || NaN);
      case 'ageNow':
        return shared(batch.age);
      case 'serviceNow':
        return batch.service;
      case 'payNow':
        return batch.pay;
      case 'accrued':
        return batch.accrued;
      case 'detail':
        return instruction.expression.detail ? batch.detail(instruction.expression.detail) : ZEROS;
      case 'sum':
        return this.summed(instruction, frame);
      case 'average':
        return finalAverage(career, frame.moment, this.history(args[0]), this.value(args[1], frame));
      case 'careerAverage': {
        const totals = { past: this.value(args[1], frame), sum: this.runningSum(args[0]) };
        return careerAverage(career, frame.past?.careerEnd ?? frame.moment.averageEnd, this.history(args[0]), totals);
      }
      case 'atAge':
        return this.atAge(instruction, frame);
      case 'atExit':
        return this.value(args[0], frame);
      case 'since':
        return this.since(instruction, frame);
      case 'changed':
        return this.changed(instruction, frame);
      default: {
        const [a, b, c] = args.map((arg) => this.value(arg, frame));
        return arithmetic.map(OPERATORS[op as PlainOperator], a, b, c);
      }
    }
  }

  /** A branch that nobody takes is not worked out. */
  private chosen(test: Column, then: Instruction | Column, otherwise: Instruction | Column, frame: Frame): Column {
    const yes = test.is(0) ? ZEROS : then instanceof Column ? then : this.value(then, frame);
    const no = test.is(1) ? ZEROS : otherwise instanceof Column ? otherwise : this.value(otherwise, frame);
    return this.arithmetic.select(test, yes, no);
  }

  private lookedUp({ args, expression }: Instruction, frame: Frame): Column {
    const { arithmetic } = this;
    const table = expression.table as PlanTable;
    const reading = expression.reading ?? 'step';
    const category = this.value(args[0], frame);
    const age = this.value(args[1], frame);
    const key = table.byService ? this.value(args[2], frame) : age;
    if (!category.isShared || !age.isShared)
      return arithmetic.map((which, x, at) => table.scale(which, x)?.read(reading).at(at) ?? NaN, category, age, key);
    const segments = table.scale(category.shift, age.shift)?.read(reading);
    if (!segments || key.isShared) return shared(segments?.at(key.shift) ?? NaN);
    const { values, scale, shift } = key;
    const out = arithmetic.passingArray();
    for (let i = 0, n = arithmetic.size; i < n; i++) out[i] = segments.at(shift + scale * values[i]);
    return columnOf(out);
  }

  private history(instruction: Instruction): InStep {
    const known = entryOf(this.histories, instruction, () => new Map<number, Column>());
    return (k) => entryOf(known, k, () => this.arithmetic.keep(this.value(instruction, this.stepFrame(k))));
  }

  private runningSum(credit: Instruction, interest?: Instruction, inAdvance = false): RunningSum {
    for (const known of this.sums)
      if (known.credit === credit && known.interest === interest && known.sum.inAdvance === inAdvance) return known.sum;
    const credits: Credits = (k) => {
      const frame = this.stepFrame(k);
      return { credit: this.value(credit, frame), interest: interest ? this.value(interest, frame) : ZEROS };
    };
    const sum = new RunningSum(this.career, credits, inAdvance);
    this.sums.push({ credit, interest, sum });
    return sum;
  }

  private summed({ args: [credit, interest, inAdvance, counted] }: Instruction, frame: Frame): Column {
    const until = this.career.batch.timeAt(this.value(counted, frame));
    return this.runningSum(credit, interest, inAdvance.expression.value === 1).upTo(until, frame.moment.time);
  }

  private atAge({ args: [figure, ages] }: Instruction, frame: Frame): Column {
    const { arithmetic, career } = this;
    let result = ZEROS;
    for (const { figure: age, members } of arithmetic.distinct(this.value(ages, frame))) {
      const time = age - career.batch.age;
      let value = shared(NaN);
      if (age > frame.moment.age - NOISE && (time > -NOISE || frame.moment.time < 0)) value = this.value(figure, frame);
      else if (time > -NOISE) {
        // An exit at an age is paid on the year that ends there.
        const at = Math.min(time, frame.moment.time);
        const exit = this.frame({ ...career.momentAt(at, career.stepUpTo(at)), age });
        const soFar = frame.past?.soFar;
        value = this.value(
          figure,
          soFar ? this.soFarFrame(exit, { ...soFar, time: arithmetic.min(soFar.time, shared(at)) }) : exit,
        );
      }
      result = arithmetic.select(members, value, result);
    }
    return result;
  }

  private since(instruction: Instruction, frame: Frame): Column {
    const { arithmetic, basis } = this;
    const { batch } = this.career;
    const dates = this.value(instruction.args[0], frame);
    const convert = (): Column => {
      const years = arithmetic.map(
        (serial) => (serial > 0 && basis.valuationDate ? serviceSince(Math.floor(serial), basis) : NaN),
        dates,
      );
      return arithmetic.keep(arithmetic.subtract(years.plus(-batch.yearsAgo), batch.service));
    };
    if (instruction.uses & USES.time) return convert();
    return entryOf(
      entryOf(this.histories, instruction, () => new Map<number, Column>()),
      NaN,
      convert,
    );
  }

  /** x + change × the part of x that is earned after the change. */
  private changed({ args: [whole, change, since, earned] }: Instruction, frame: Frame): Column {
    const { arithmetic } = this;
    const { batch } = this.career;
    const figure = this.value(whole, frame);
    const time = batch.yearsAgo - this.value(since, frame).shift - this.changesAgo;
    if (time > frame.moment.time - NOISE) return figure;
    const then = time >= 0 ? shared(time) : arithmetic.max(shared(time), batch.service.times(-1));
    const soFar = { time: then, payAt: frame.past?.soFar.payAt };
    const wasThere = time >= 0 ? ONES : arithmetic.compare(batch.service.plus(time), ZEROS, true);
    const before = this.chosen(wasThere, earned, ZEROS, this.soFarFrame(frame.past?.exit ?? frame, soFar));
    const after = arithmetic.max(ZEROS, arithmetic.subtract(figure, before));
    return arithmetic.add(figure, after.times(this.value(change, frame).shift));
  }

  /** Why an instruction whose arguments have values has none. */
  private fault(instruction: Instruction, frame: Frame): unknown {
    const { op, args, expression } = instruction;
    const { batch } = this.career;
    const placed = (error: InputError): InputError => (expression.origin ? atOrigin(error, expression.origin) : error);
    const { age } = frame.moment;
    if (expression.detail) {
      try {
        batch.columns.details(expression.detail)(batch.rows[0]);
      } catch (error) {
        return error instanceof InputError ? placed(error) : error;
      }
    }
    if (expression.table) {
      const { name } = expression.table;
      const first = Math.min(...expression.table.keys('age'));
      return placed(refusal('plan.belowTable', { name, first, age: this.value(args[1], frame).shift }));
    }
    if (op === 'atAge')
      return placed(refusal('formula.pastAge', { age: batch.age, at: this.value(args[1], frame).shift }));
    if (op === 'sex') return placed(refusal('formula.needsSex'));
    if (op === 'since' && !this.basis.valuationDate) return placed(refusal('census.needsDate'));
    return placed(
      op === 'divide' ? refusal('formula.divisionByZeroAt', { age }) : refusal('formula.noValueAt', { age }),
    );
  }
}
