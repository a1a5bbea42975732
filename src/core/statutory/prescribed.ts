import { adjustTable } from '../life/derived-tables';
import { type Basis, withExitsTimes, withMortalityTimes, withoutExits } from '../plan/inputs/basis';
import { isSplit } from '../plan/inputs/sex';
import type { DbRules } from './rules';

/** The bases that the regulations prescribe. The plan's `mortality` is taken to be the standard table (基準死亡率). */

/** The standard table for everyone: with no multiplier, no improvement, and no other table for any status. */
function onStandardTable(basis: Basis): Basis {
  const hasTable = Object.values(basis.mortality).some(Boolean);
  const others = hasTable && { deferredMortality: undefined, disabledMortality: undefined, spouseMortality: undefined };
  return { ...basis, ...others, mortalityMultiplier: {}, improvement: {}, own: basis };
}

/** Art. 55: nobody leaves, and mortality is lighter. With `levelPay`, past pay too is today's. */
export function minimumBasis(basis: Basis, rules: DbRules, levelPay: boolean): Basis {
  const level = levelPay && { columns: {}, payGrowth: 0, payGrowthByYear: undefined };
  const frozen = { ...onStandardTable(withoutExits(basis)), ...level };
  return withMortalityTimes(frozen, rules.maleMortality, rules.femaleMortality);
}

/** Art. 62(1)(ロ): no deaths in service, and lighter mortality after exit for all but the disabled. */
export function ceilingBasis(basis: Basis, rules: DbRules): Basis {
  const { mortality: standard, columns, rateKind } = basis;
  const { maleCeilingMortality: male, femaleCeilingMortality: female } = rules;
  const times = (table: typeof standard.all, factor: number): typeof table => table && adjustTable(table, factor);
  const mortality =
    male === female && !isSplit(standard)
      ? { all: times(standard.all, male) }
      : { male: times(standard.male ?? standard.all, male), female: times(standard.female ?? standard.all, female) };
  const common = onStandardTable(basis);
  const prescribed = { ...common, mortality, disabledMortality: common.disabledMortality ?? standard };
  // Dependent rates stay as they are. Independent rates and forces no longer compete with death.
  if (rateKind === 'dependent') return withExitsTimes(prescribed, 'death', 0);
  const others = Object.fromEntries(Object.entries(columns).filter(([name]) => name !== 'death'));
  return { ...prescribed, columns: others, mortalityInService: false };
}
