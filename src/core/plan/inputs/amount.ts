import { refusal } from '../../messages';
import { constant, type Expression, ONE, SERVICE, substitute, USES, ZERO } from '../formula/expression';
import { type ByCause, byCause, type Cause } from './cause';
import { boundsOf } from '../formula/analysis';
import type { Keys } from './keys';
import { type BenefitRules, periodsAYear, type PlanSettings } from './rules';

/** The keys under "how much", as the formulas that they are short for. */

/** What a member's `accrued` figure is to a benefit, and the rule that it builds up by. */
export interface Accrual {
  readonly meaning: 'pay total' | 'points' | 'cash balance';
  readonly rule: string;
}

type Terms = Readonly<Record<string, Expression>>;

class Shorthand {
  accrual?: Accrual;

  constructor(
    private readonly keys: Keys<BenefitRules>,
    private readonly periods: number,
  ) {}

  /** base × (multiple + multiple per year × service). */
  basic(): Expression {
    const { keys } = this;
    const multiple = keys.formula('multiple');
    const perYear = keys.formula('multiplePerYear');
    const tiers = perYear && keys.get('tiers');
    if (tiers && !(perYear.op === 'lookup' && perYear.table?.byService))
      throw keys.blame(refusal('function.tiers'), 'tiers');
    const counted = this.countedService();
    const onCounted = (figure: Expression): Expression =>
      substitute(figure, (part) => (part.op === 'service' ? counted : part.op === 'sum' ? part : undefined));
    return this.formula(`base * (multiple + ${tiers ? 'TIERS(perYear)' : 'perYear * counted'})`, {
      base: this.base(counted),
      multiple: onCounted(multiple ?? (perYear ? ZERO : ONE)),
      perYear: onCounted(perYear ?? ZERO),
      counted,
    });
  }

  /** The factors, then any change in accrual, then the floor and the cap. */
  adjusted(basic: Expression, cause: Cause): Expression {
    const { keys } = this;
    const factor = (key: 'factor' | `${Cause}Factor`): Expression => {
      const given = keys.formula(key) ?? ONE;
      const isVesting = basic.uses & USES.growth && boundsOf(given).most <= 1;
      return isVesting ? this.formula('AT_EXIT(given)', { given }) : given;
    };
    let amount = this.formula('basic * all * own', { basic, all: factor('factor'), own: factor(`${cause}Factor`) });
    const change = keys.get('futureAccrualChange');
    if (change) {
      const terms = { amount, change: constant(change), since: constant(keys.get('yearsSinceChange') ?? 0) };
      amount = this.formula('ACCRUAL_CHANGE(amount, change, since)', terms);
    }
    const floor = keys.formula('floor');
    const cap = keys.formula('cap');
    if ((floor?.value ?? 0) > (cap?.value ?? Infinity))
      throw keys.blame(refusal('plan.above', { other: keys.naming.label('cap') }), 'floor');
    if (floor && floor.value !== 0) amount = this.formula('MAX(floor, amount)', { floor, amount });
    return cap ? this.formula('MIN(cap, amount)', { cap, amount }) : amount;
  }

  private formula(text: string, terms: Terms): Expression {
    return this.keys.binder.formula(text, this.keys.naming.place('benefitBase'), {
      ...terms,
      periods: constant(this.periods),
    });
  }

  private countedService(): Expression {
    const cap = this.keys.get('serviceCap') ?? Infinity;
    const years = this.keys.get('wholeYears') ? this.formula('INT(service)', {}) : SERVICE;
    return cap === Infinity ? years : this.formula('MIN(years, cap)', { years, cap: constant(cap) });
  }

  private base(counted: Expression): Expression {
    const { keys } = this;
    switch (keys.need('benefitBase')) {
      case 'flat':
        return ONE;
      case 'final pay':
        return this.formula('pay', {});
      case 'final average pay':
        return this.formula('AVERAGE_OF(pay, n)', { n: constant(keys.need('averageYears')) });
      case 'average pay':
        this.accrual = { meaning: 'pay total', rule: '' };
        return this.formula('CAREER_AVERAGE(pay, [accrued] / periods)', {});
      case 'total pay':
        this.accrual = { meaning: 'pay total', rule: '' };
        return this.formula('[accrued] + SUM_OF(periods * pay, 0, counted)', { counted });
      case 'points': {
        const points = keys.formula('pointsPerYear') ?? this.formula('periods * pay', {});
        this.accrual = { meaning: 'points', rule: points.key };
        const price = constant(keys.get('unitPrice') ?? 1);
        return this.formula('([accrued] + SUM_OF(points, 0, counted)) * price', { points, counted, price });
      }
      case 'cash balance': {
        keys.need('payCredit');
        const terms = { credit: keys.formula('payCredit') ?? ZERO, i: constant(this.creditedInterest()), counted };
        const timing = keys.get('payCreditTiming') ?? 'arrears';
        this.accrual = { meaning: 'cash balance', rule: terms.credit.key };
        const credits = `SUM_OF(credit * periods * pay, i, counted, "${timing}")`;
        return this.formula(`[accrued] * (1 + i) ^ years + ${credits}`, terms);
      }
    }
  }

  private creditedInterest(): number {
    const { keys } = this;
    const floor = keys.get('interestFloor') ?? -1;
    const cap = keys.get('interestCap') ?? Infinity;
    if (floor > cap)
      throw keys.blame(refusal('plan.above', { other: keys.naming.label('interestCap') }), 'interestFloor');
    return Math.min(cap, Math.max(floor, keys.get('interestCredit') ?? 0));
  }
}

/** A benefit's amount on each cause that it is paid on. */
export function amountsOf(
  keys: Keys<BenefitRules>,
  causes: readonly Cause[],
  settings: PlanSettings,
): { amounts: ByCause<Expression | undefined>; accrual?: Accrual } {
  const shorthand = new Shorthand(keys, periodsAYear(settings));
  const basic = keys.formula('amount') ?? shorthand.basic();
  const amounts = byCause((cause) => (causes.includes(cause) ? shorthand.adjusted(basic, cause) : undefined));
  return { amounts, accrual: shorthand.accrual };
}
