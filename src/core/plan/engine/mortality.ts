import { adjustTable } from '../../life/derived-tables';
import { generationalTable } from '../../life/improvement';
import { Life } from '../../life/status';
import { LifeTable } from '../../life/table';
import { entryOf } from '../../maps';
import { refusal, text } from '../../messages';
import { span } from '../../numeric';
import type { Basis } from '../inputs/basis';
import { forSex, type Sex } from '../inputs/sex';
import type { Lives } from './batch';

/** Whose mortality it is. Each is the basis's `mortality` unless it has a table of its own. */
export type Condition = 'in service' | 'ordinary' | 'deferred' | 'disabled' | 'spouse';

const OWN_TABLE = { deferred: 'deferredMortality', disabled: 'disabledMortality', spouse: 'spouseMortality' } as const;

/** The life tables of a basis, by condition, sex and year of birth. */
export class Mortality {
  private readonly tables = new Map<string, LifeTable>();

  /** The tables of the plan's own basis: these, unless they are prescribed. */
  readonly own: Mortality;

  constructor(private readonly basis: Basis) {
    this.own = basis.own ? new Mortality(basis.own) : this;
  }

  table(condition: Condition, { sex, birthYear }: Lives): LifeTable {
    return entryOf(this.tables, `${condition},${sex},${birthYear}`, () => {
      const { improvement, mortalityMultiplier, afterExitFactor = {}, baseYear = 0 } = this.basis;
      const base = this.ownTable(condition, sex) ?? forSex(this.basis.mortality, sex);
      if (!base) throw refusal('basis.needsTable', { whose: text(`word.${sex ?? 'anyone'}`) });
      const rates = forSex(improvement, sex);
      const table = rates ? generationalTable(base, rates, baseYear, birthYear) : base;
      const further = condition === 'in service' ? 1 : (forSex(afterExitFactor, sex) ?? 1);
      const multiplier = (forSex(mortalityMultiplier, sex) ?? 1) * further;
      return multiplier === 1 ? table : adjustTable(table, multiplier);
    });
  }

  life(condition: Condition, lives: Lives, age: number): Life {
    return new Life(this.table(condition, lives), age, this.basis.annuityMethod);
  }

  /** Someone who waits for a pension: on the mortality in deferral until it starts, as far as that table goes. */
  waiting(lives: Lives, age: number, startAge: number): Life {
    if (!this.ownTable('deferred', lives.sex)) return this.life('ordinary', lives, age);
    const before = this.table('deferred', lives);
    const after = this.table('ordinary', lives);
    const changes = Math.min(Math.ceil(startAge), before.endAge);
    const table = entryOf(this.tables, `${changes},${lives.sex},${lives.birthYear}`, () => {
      const ages = span(before.firstAge < changes ? before.firstAge : after.firstAge, after.endAge - 1);
      return new LifeTable(
        ages[0],
        ages.map((x) => (x < changes && x >= before.firstAge ? before : after).rate(x)),
      );
    });
    return new Life(age < changes ? table : after, age, this.basis.annuityMethod);
  }

  /** The spouse of a member who is of this age. */
  spouse({ sex, birthYear, spouseYounger, spouseBirthYear }: Lives, age: number): Life {
    const { spouseAgeDifference: gap } = this.basis;
    if (spouseYounger === undefined && sex === undefined && gap !== 0) throw refusal('basis.needsSex');
    const younger = spouseYounger ?? (sex === 'female' ? -gap : gap);
    const spouse = {
      sex: sex && (sex === 'male' ? ('female' as const) : ('male' as const)),
      birthYear: birthYear && (spouseBirthYear ?? birthYear + Math.round(younger)),
    };
    return this.life('spouse', spouse, age - younger);
  }

  private ownTable(condition: Condition, sex: Sex | undefined): LifeTable | undefined {
    const tables = condition in OWN_TABLE ? this.basis[OWN_TABLE[condition as keyof typeof OWN_TABLE]] : undefined;
    return tables && forSex(tables, sex);
  }
}
