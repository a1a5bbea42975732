import { refusal } from '../../messages';

export type Sex = 'male' | 'female';

/** Each sex's Japanese name, then its other spellings. */
export const SEX_WORDS = {
  male: ['男性', 'M', '男', '男子', '1', 'men', 'man'],
  female: ['女性', 'F', '女', '女子', '2', 'women', 'woman'],
} as const;

/** As JIS X 0303 and ISO 5218 number them, with 0 for not known. */
export const SEXES = [undefined, 'male', 'female'] as const;

/** One value for everyone, or one for each sex. */
export interface BySex<T> {
  readonly all?: T;
  readonly male?: T;
  readonly female?: T;
}

export function isSplit({ male, female }: BySex<unknown>): boolean {
  return male !== undefined || female !== undefined;
}

export function forSex<T>(values: BySex<T>, sex: Sex | undefined): T | undefined {
  if (sex === undefined && isSplit(values)) throw refusal('basis.needsSex');
  return (sex && values[sex]) ?? values.all;
}
