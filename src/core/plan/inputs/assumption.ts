import type { InputError, Text } from '../../errors';
import { entryOf } from '../../maps';
import { refusal, text } from '../../messages';
import { floorIndex } from '../../numeric';
import type { Sex } from './sex';

/** One figure of a basis, for those of an age, a length of service or both, and perhaps of one sex. */
export interface AssumedFigure {
  readonly value: number;
  readonly age?: number;
  readonly service?: number;
  readonly sex?: Sex;
}

type Whose = Omit<AssumedFigure, 'value'>;
type Fault = 'basis.figureTwice' | 'basis.figureAbsent' | 'basis.scaleZero' | `basis.lx${'Zero' | 'Rises' | 'Differs'}`;

const keyOf = (sex?: Sex, age?: number, service?: number): string => `${sex},${age},${service}`;

/** One column of a basis. The most particular figure applies: by age and service, then by service, then by age. */
export class Assumption {
  readonly bySex: boolean;
  readonly byAge: boolean;
  /** The longest service that has a figure of its own; -1 when service does not matter. */
  readonly lastService: number;
  readonly firstAge: number;
  private readonly values = new Map<string, number>();
  /** The lengths of service that have a figure, ascending, by sex and age. */
  private readonly services = new Map<string, number[]>();

  constructor(
    readonly name: Text,
    readonly figures: readonly AssumedFigure[],
  ) {
    this.bySex = figures.some(({ sex }) => sex !== undefined);
    this.byAge = figures.some(({ age, service }) => age !== undefined && service === undefined);
    this.lastService = figures.reduce((last, { service = -1 }) => Math.max(last, service), -1);
    this.firstAge = figures.reduce((first, { age = Infinity }) => Math.min(first, age), Infinity);
    for (const { value, sex, age, service } of figures) {
      if (this.values.has(keyOf(sex, age, service))) throw this.refusal('basis.figureTwice', { age, service });
      this.values.set(keyOf(sex, age, service), value);
      if (service !== undefined) entryOf(this.services, keyOf(sex, age), () => []).push(service);
    }
    for (const services of this.services.values()) services.sort((a, b) => a - b);
  }

  /** The figure given for just this age and service; undefined stands for "any". */
  exactly(sex: Sex | undefined, age: number | undefined, service: number | undefined): number | undefined {
    if (this.bySex && sex === undefined) throw refusal('basis.needsSex');
    return this.values.get(keyOf(sex, age, service)) ?? this.values.get(keyOf(undefined, age, service));
  }

  /** The figure of a table by service, in which a row holds until the next. The last holds only if it `goesOn`. */
  held(sex: Sex | undefined, age: number | undefined, service: number, goesOn = false): number | undefined {
    const own = this.exactly(sex, age, service);
    const rows = this.services.get(keyOf(sex, age)) ?? this.services.get(keyOf(undefined, age));
    if (own !== undefined || !rows) return own;
    const row = floorIndex(rows, service);
    return row >= 0 && (goesOn || row < rows.length - 1) ? this.exactly(sex, age, rows[row]) : undefined;
  }

  /** The figure that goes by service, if one applies. Past the last row, one does only where none goes by age. */
  forService(sex: Sex | undefined, age: number, service: number): number | undefined {
    if (this.lastService < 0) return undefined;
    const years = this.byAge ? service : Math.min(service, this.lastService);
    return this.exactly(sex, age, years) ?? this.held(sex, undefined, years, !this.byAge) ?? this.held(sex, age, years);
  }

  /** The figure of a column that has one only where something happens, so that no row holds for a later one. */
  onlyAt(sex: Sex | undefined, age: number, service: number): number | undefined {
    const years = this.byAge || this.lastService < 0 ? service : Math.min(service, this.lastService);
    return this.exactly(sex, age, years) ?? this.exactly(sex, undefined, years) ?? this.exactly(sex, age, undefined);
  }

  find(sex: Sex | undefined, age: number, service: number): number | undefined {
    return this.forService(sex, age, service) ?? this.exactly(sex, age, undefined);
  }

  at(sex: Sex | undefined, age: number, service: number): number {
    const value = this.find(sex, age, service);
    if (value !== undefined) return value;
    throw this.refusal('basis.figureAbsent', {
      age,
      service: this.lastService < 0 || service === Infinity ? undefined : service,
      sex: this.bySex ? sex : undefined,
    });
  }

  refusal(fault: Fault, { age, service, sex }: Whose): InputError {
    const parts = [
      age !== undefined && text('place.age', { age }),
      service !== undefined && text('place.service', { service }),
      sex && text(`word.${sex}`),
    ].filter((part) => !!part);
    const whose = parts.length > 0 ? parts.reduce((first, second) => text('place.both', { first, second })) : '';
    return refusal(fault, { name: this.name, whose });
  }
}
