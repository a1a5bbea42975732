import type { Text } from '../errors';
import { InputError } from '../errors';

export type Sex = 'male' | 'female';

/** One figure of a basis, for those of an age, a length of service or both, and perhaps of one sex. */
export interface AssumedFigure {
  readonly value: number;
  readonly age?: number;
  readonly service?: number;
  readonly sex?: Sex;
}

const keyOf = (sex?: Sex, age?: number, service?: number): string => `${sex},${age},${service}`;

export function needsSex(): InputError {
  return new InputError(
    'sex: the basis differs by sex, so each member needs one.',
    '性別: 基礎率が男女別なので、性別の指定が必要です。',
  );
}

/** One column of a basis. The most particular figure applies: by age and service, then by service, then by age. */
export class Assumption {
  readonly bySex: boolean;
  readonly byAge: boolean;
  /** The longest service that has a figure of its own; -1 when service does not matter. */
  readonly lastService: number;
  readonly firstAge: number;
  private readonly values = new Map<string, number>();

  constructor(
    readonly name: Text,
    readonly figures: readonly AssumedFigure[],
  ) {
    this.bySex = figures.some(({ sex }) => sex !== undefined);
    this.byAge = figures.some(({ age, service }) => age !== undefined && service === undefined);
    this.lastService = figures.reduce((last, { service = -1 }) => Math.max(last, service), -1);
    this.firstAge = figures.reduce((first, { age = Infinity }) => Math.min(first, age), Infinity);
    for (const { value, sex, age, service } of figures) {
      if (this.values.has(keyOf(sex, age, service)))
        throw this.error('is given twice', 'が重複しています', age, service);
      this.values.set(keyOf(sex, age, service), value);
    }
  }

  /** The figure given for just this age and service; undefined stands for "any". */
  exactly(sex: Sex | undefined, age: number | undefined, service: number | undefined): number | undefined {
    if (this.bySex && sex === undefined) throw needsSex();
    return this.values.get(keyOf(sex, age, service)) ?? this.values.get(keyOf(undefined, age, service));
  }

  /** Past the last service in a table, the figures by age apply or, without any, that last figure. */
  find(sex: Sex | undefined, age: number, service: number): number | undefined {
    const select = (years: number): number | undefined =>
      this.exactly(sex, age, years) ?? this.exactly(sex, undefined, years);
    if (this.lastService < 0) return this.exactly(sex, age, undefined);
    return (
      select(service) ?? (this.byAge ? this.exactly(sex, age, undefined) : select(Math.min(service, this.lastService)))
    );
  }

  at(sex: Sex | undefined, age: number, service: number): number {
    const value = this.find(sex, age, service);
    if (value !== undefined) return value;
    throw this.error(
      'is needed but not given',
      'がありません',
      age,
      this.lastService < 0 ? undefined : service,
      this.bySex ? sex : undefined,
    );
  }

  error(en: string, ja: string, age?: number, service?: number, sex?: Sex): InputError {
    const inEnglish = [age !== undefined && `age ${age}`, service !== undefined && `service ${service}`, sex];
    const inJapanese = [
      age !== undefined && `${age}歳`,
      service !== undefined && `勤続${service}年`,
      sex && (sex === 'male' ? '男性' : '女性'),
    ];
    return new InputError(
      `${this.name.en} at ${inEnglish.filter(Boolean).join(', ')} ${en}.`,
      `${inJapanese.filter(Boolean).join('・')}の${this.name.ja}${ja}。`,
    );
  }
}
