import { argument, type Argument, optional } from '../../cells/argument';
import * as keywords from '../../cells/life/keywords';
import { lifeTable } from '../../cells/life/life-table';
import { list } from '../../cells/list';
import { refusal } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { CERTAIN, Life, type Method, type Status } from '../../core/life/status';
import type { LifeTable } from '../../core/life/table';

/** Arguments that the functions on life tables share. */

export const table = argument(
  'table',
  '生命表',
  lifeTable,
  'JP23M, JP23F, SULT, ILT, or a range of ages with qx or lx',
  'JP23M、JP23F、SULT、ILT、または年齢と死亡率 (生存数) の範囲',
);

export const term = optional(
  argument(
    'term',
    '期間',
    read.term,
    'Years from the end of any deferral; "life" by default',
    '据置期間の終了からの年数。既定は「終身」',
  ),
  'life',
);

/** The term where later arguments are required, so that it can only be skipped with a comma. */
export const statedTerm: Argument<number> = {
  ...term,
  optional: false,
  help: { en: 'Years from the end of any deferral, or "life"', ja: '据置期間の終了からの年数、または「終身」' },
};

export const deferral = optional(
  argument('deferral', '据置期間', read.years, 'Years before it starts; 0 by default', '開始までの年数。既定は0'),
  0,
);

export const guarantee = optional(
  argument(
    'guarantee',
    '保証期間',
    read.years,
    'Years paid whether alive or not, once it starts; 0 by default',
    '開始後、生死にかかわらず支払う年数。既定は0',
  ),
  0,
);

export const growth = optional(
  argument(
    'growth',
    '増加率',
    read.rate,
    'Rise on each anniversary of the first payment; 0 by default',
    '初回の支払の応当日ごとの増加率。既定は0',
  ),
  0,
);

export const method = optional(
  argument(
    'method',
    '方法',
    keywords.method,
    'udd (default), constant force, woolhouse2, woolhouse3, balducci or exact',
    '一様分布 (既定)、死力一定、ウールハウス2、ウールハウス3、バルドゥッチ、厳密',
  ),
  'udd',
);

export const fractional = optional(
  argument(
    'method',
    '方法',
    keywords.fractional,
    'Between whole ages: udd (default), constant force, balducci or exact',
    '端数年齢の仮定: 一様分布 (既定)、死力一定、バルドゥッチ、厳密',
  ),
  'udd',
);

export const expectation = optional(
  argument('kind', '種類', keywords.expectation, 'complete (default) or curtate', '完全 (既定) または略算'),
  'complete',
);

export const annuityTiming = optional(
  argument(
    'timing',
    '支払時期',
    keywords.annuityTiming,
    'advance (default), arrears or continuous',
    '期初払 (既定)、期末払、連続払',
  ),
  'advance',
);

export const finalPayment = optional(
  argument(
    'finalPayment',
    '死亡時の精算',
    keywords.finalPayment,
    'Paid for the period of death: none (default), month or day',
    '死亡した期の支払: なし (既定)、死亡月まで、死亡日まで',
  ),
  'none',
);

export const claimTiming = optional(
  argument(
    'timing',
    '支払時期',
    keywords.claimTiming,
    'end (default) of the year of death, end of month, middle or immediate',
    '死亡保険金の支払: 年末払 (既定)、月末払、年央払、即時払',
  ),
  'end',
);

export const deathBenefit = optional(
  argument('deathBenefit', '死亡保険金', read.number, 'Paid on death; 1 by default', '死亡時の支払額。既定は1'),
  1,
);

export const maturityBenefit = optional(
  argument(
    'maturityBenefit',
    '満期保険金',
    read.number,
    'Paid on survival to the end of the term; 0 by default',
    '期間満了時に生存していれば支払う額。既定は0',
  ),
  0,
);

const moment = optional(
  argument(
    'moment',
    'モーメント',
    read.integer(1, 4),
    '1 (default) for the value, 2 for the second moment',
    '1 (既定) は現価、2 は2次モーメント',
  ),
  1,
);

/** What follows the death benefit, in each function that values an insurance. */
export const insuranceOptions = [maturityBenefit, deferral, claimTiming, moment, fractional] as const;

export const amounts = argument(
  'amounts',
  '金額',
  list(read.number),
  'The amount for each year in turn, in one row or column',
  '各年の金額 (1行または1列)',
);

export const first = optional(
  argument('first', '初年度額', read.number, "The first year's amount; 1 by default", '初年度の金額。既定は1'),
  1,
);

export const step = optional(
  argument(
    'step',
    '増加額',
    read.number,
    'Added each year; 1 by default, and below 0 to decrease',
    '毎年の増加額。既定は1。負なら逓減',
  ),
  1,
);

export function tableOfLife(n: 1 | 2): Argument<LifeTable> {
  return { ...table, name: { en: `table${n}`, ja: `生命表${n}` } };
}

export function ageOfLife(n: 1 | 2): Argument<number> {
  return argument(`age${n}`, `年齢${n}`, read.age, `Age now of life ${n}`, `${n}人目の現在の年齢`);
}

/** One life, or certainty when there is neither table nor age. */
export function lifeOrCertain(table: LifeTable | undefined, age: number | undefined, method: Method): Status {
  if (table && age !== undefined) return new Life(table, age, method);
  if (table) throw refusal('life.needsAge');
  if (age === undefined && method === 'udd') return CERTAIN;
  throw refusal('life.needsTable');
}
