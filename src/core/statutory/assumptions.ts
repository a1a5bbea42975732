import { type Basis, isGenerational } from '../plan/inputs/basis';
import { DB_RULES, type DbRules } from './rules';

export interface AssumptionLimit {
  readonly item: 'rate' | 'maleMultiplier' | 'femaleMultiplier' | 'improvement' | 'members' | 'exitsOrPayRises';
  /** TRUE or FALSE says whether the basis has it; it must not. */
  readonly value: number | boolean;
  readonly least?: number;
  readonly most?: number;
  readonly met: boolean;
}

export interface Assumed {
  readonly rate: number;
  readonly floorRate: number;
  /** The number of members, for a plan on the simplified basis. */
  readonly simplifiedMembers?: number;
}

/** A basis against the limits of art. 43(2) or, on the simplified basis, of art. 52(1). */
export function assumptionLimits(basis: Basis, assumed: Assumed, rules: DbRules = DB_RULES): AssumptionLimit[] {
  const { rate, floorRate, simplifiedMembers: members } = assumed;
  const isSimplified = members !== undefined;
  const within = (item: AssumptionLimit['item'], value: number, least?: number, most?: number): AssumptionLimit => ({
    item,
    value,
    least,
    most,
    met: value >= (least ?? value) && value <= (most ?? value),
  });
  const without = (item: AssumptionLimit['item'], value: boolean): AssumptionLimit => ({ item, value, met: !value });
  const multipliers = (['male', 'female'] as const).map((sex) => {
    const least = rules[`${sex}CeilingMortality`];
    const value = basis.mortalityMultiplier[sex] ?? basis.mortalityMultiplier.all ?? 1;
    return within(`${sex}Multiplier`, value, least, isSimplified ? least : 1);
  });
  const limits = [
    within('rate', rate, floorRate, isSimplified ? rules.simplifiedRate : undefined),
    ...multipliers,
    without('improvement', isGenerational(basis)),
  ];
  if (!isSimplified) return limits;
  const moves =
    Object.values(basis.columns).some(Boolean) ||
    basis.mortalityInService ||
    !!basis.payGrowth ||
    !!basis.payGrowthByYear;
  return [
    ...limits,
    within('members', members, undefined, rules.simplifiedMembers - 1),
    without('exitsOrPayRises', moves),
  ];
}
