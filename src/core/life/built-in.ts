import type { Text } from '../errors';
import { lawTable } from './derived-tables';
import { JAPAN_23 } from './japan-23';
import { LifeTable } from './table';

/** The name of a life table that comes with the package. */
export type BuiltInName = 'JP23M' | 'JP23F' | 'SULT' | 'ILT';

const MINISTRY = {
  en: 'Ministry of Health, Labour and Welfare, 23rd Life Tables; edited',
  ja: '出典：厚生労働省「第23回生命表」を加工して作成',
};

/** The life tables that come with the package, each with its source. */
export const BUILT_IN_TABLES: Readonly<Record<BuiltInName, { table: LifeTable; description: Text; source: Text }>> = {
  JP23M: {
    table: LifeTable.fromSurvivors(0, [...JAPAN_23.male, 0]),
    description: { en: "Japan's 23rd complete life table (2020), men", ja: '第23回生命表 (2020年) 男' },
    source: MINISTRY,
  },
  JP23F: {
    table: LifeTable.fromSurvivors(0, [...JAPAN_23.female, 0]),
    description: { en: "Japan's 23rd complete life table (2020), women", ja: '第23回生命表 (2020年) 女' },
    source: MINISTRY,
  },
  SULT: {
    table: lawTable({ makehamA: 0.00022, makehamB: 2.7e-6, makehamC: 1.124 }, 20, 130),
    description: {
      en: 'Standard Ultimate Life Table: μ = 0.00022 + 0.0000027 × 1.124^x',
      ja: '標準終局生命表: μ = 0.00022 + 0.0000027 × 1.124^x',
    },
    source: {
      en: 'Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks',
      ja: 'Dickson, Hardy, Waters『Actuarial Mathematics for Life Contingent Risks』',
    },
  },
  ILT: {
    table: lawTable({ makehamA: 0.0007, makehamB: 0.00005, makehamC: 10 ** 0.04 }, 13, 130),
    description: {
      en: 'Illustrative Life Table from age 13: μ = 0.0007 + 0.00005 × 10^(0.04x)',
      ja: '例示生命表 (13歳以上): μ = 0.0007 + 0.00005 × 10^(0.04x)',
    },
    source: { en: 'Bowers and others, Actuarial Mathematics', ja: 'Bowers ほか『Actuarial Mathematics』' },
  },
};
