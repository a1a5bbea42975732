import { InputError } from '../errors';
import { adjustTable } from '../life/derived-tables';
import { generationalTable } from '../life/improvement';
import { Life } from '../life/status';
import type { LifeTable } from '../life/table';
import { needsSex, type Sex } from './assumption';
import type { Basis, BySex } from './basis';

function forSex<T>(values: BySex<T>, sex: Sex | undefined): T | undefined {
  if (sex === undefined && (values.male !== undefined || values.female !== undefined)) throw needsSex();
  return (sex && values[sex]) ?? values.all;
}

/** The life tables of a basis, by sex and year of birth. */
export class Mortality {
  readonly generational: boolean;
  private readonly tables = new Map<string, LifeTable>();

  constructor(private readonly basis: Basis) {
    this.generational = Object.values(basis.improvement).some((rates) => rates !== undefined);
  }

  /** The table as the basis gives it. */
  base(sex: Sex | undefined): LifeTable {
    const table = forSex(this.basis.mortality, sex);
    if (table) return table;
    throw new InputError(
      `basis: a life table is needed${sex ? ` for a ${sex} life` : ''}. Add a key such as "mortality" with JP23M, or a table with the headers age and qx.`,
      '基礎率: 生命表が必要です。「予定死亡率」に JP23M などを指定するか、見出しが「年齢」「qx」の表を加えてください。',
    );
  }

  /** The year of birth of someone of `age` at the valuation date; 0 when it makes no difference. */
  cohort(age: number): number {
    return this.generational ? (this.basis.valuationDate?.year ?? 0) - Math.round(age) : 0;
  }

  life(sex: Sex | undefined, cohort: number, age: number): Life {
    const key = `${sex},${cohort}`;
    const table = this.tables.get(key) ?? this.build(sex, cohort);
    this.tables.set(key, table);
    return new Life(table, age, this.basis.annuityMethod);
  }

  spouse(sex: Sex | undefined, cohort: number, age: number): Life {
    const { spouseAgeDifference } = this.basis;
    if (sex === undefined && spouseAgeDifference !== 0) throw needsSex();
    const younger = sex === 'female' ? -spouseAgeDifference : spouseAgeDifference;
    return this.life(
      sex && (sex === 'male' ? 'female' : 'male'),
      cohort && cohort + Math.round(younger),
      age - younger,
    );
  }

  private build(sex: Sex | undefined, cohort: number): LifeTable {
    const [improvement, multiplier = 1] = [
      forSex(this.basis.improvement, sex),
      forSex(this.basis.mortalityMultiplier, sex),
    ];
    const table = improvement
      ? generationalTable(this.base(sex), improvement, this.basis.baseYear ?? 0, cohort)
      : this.base(sex);
    return multiplier === 1 ? table : adjustTable(table, multiplier);
  }
}
