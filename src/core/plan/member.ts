import { InputError, shown } from '../errors';
import type { Form } from '../life/equivalence';
import type { Sex } from './assumption';
import { accruedMeaning, type Plan } from './plan';

/** An active member. */
export interface Member {
  readonly age: number;
  readonly service: number;
  /** This year's annual pay. */
  readonly pay: number;
  /** The past pay total, points or account balance, where the plan needs one. */
  readonly accrued?: number;
  readonly sex?: Sex;
  /** How long before the valuation date these figures stand; below 0 for a future entrant. */
  readonly yearsAgo?: number;
}

/** A pensioner, or a former member whose benefit is deferred. What is left out comes from the plan. */
export interface Beneficiary {
  readonly age: number;
  readonly deferred: boolean;
  readonly pension: number;
  readonly sex?: Sex;
  /** The name of the plan's benefit whose form it has. */
  readonly benefit?: string;
  readonly form?: Form;
  readonly startAge?: number;
  /** The years that are still to run. */
  readonly term?: number;
  readonly guarantee?: number;
}

/** A check of members against what a plan needs to know of them. With `strict`, a figure that it has no use for is refused. */
export function memberCheck(
  { benefits }: Plan,
  strict = false,
): (age: number, service: number, accrued: number | undefined) => void {
  const meaning = benefits.map(accruedMeaning).find(Boolean);
  return (age, service, accrued) => {
    if (service > age) {
      throw new InputError(
        `service: ${shown(service)} is more than the age, ${shown(age)}.`,
        `勤続年数: ${shown(service)}年は年齢 (${shown(age)}歳) を超えています。`,
      );
    }
    if (strict && !meaning && accrued) {
      throw new InputError(
        "accrued: this plan's benefits do not use it. Leave it out.",
        '累計額: この制度の給付では使いません。省略してください。',
      );
    }
    if (meaning && service > 0 && (accrued === undefined || (accrued === 0 && meaning === 'pay total'))) {
      throw new InputError(
        `accrued: this plan needs each member's past ${meaning}, and none is given.`,
        '累計額: この制度には過去の給与累計、ポイント累計または仮想個人勘定残高が必要です。',
      );
    }
  };
}
