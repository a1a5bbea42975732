import { argument, optional } from '../../cells/argument';
import * as keywords from '../../cells/keywords';
import * as read from '../../cells/numbers';
import { basis as basisBlock } from '../../cells/plan/basis';
import { type CensusTable, census as censusTable, toCensus } from '../../cells/plan/census';
import { part as partWord } from '../../cells/plan/keywords';
import { plan as planBlock } from '../../cells/plan/plan';
import type { Rate } from '../../core/interest/rate';
import type { Sex } from '../../core/plan/assumption';
import type { Basis } from '../../core/plan/basis';
import { type Census, type Membership, membership } from '../../core/plan/census';
import { type Member, memberCheck } from '../../core/plan/member';
import type { Plan } from '../../core/plan/plan';
import { Valuer } from '../../core/plan/valuer';

/** Arguments that the functions on pension plans share. */

export const plan = argument('plan', '制度', planBlock, 'A plan block: what is paid', '制度のブロック: 給付の内容');
export const basis = argument(
  'basis',
  '基礎率',
  basisBlock,
  'A basis block: exits, pay scale, mortality and entrants',
  '基礎率のブロック: 脱退率、給与指数、死亡率、新規加入者',
);
export const census = argument(
  'census',
  '加入者データ',
  censusTable,
  'Members under headers such as age, service and pay',
  '年齢、勤続年数、給与などの見出しが付いた加入者の表',
);
export const service = argument('service', '勤続年数', read.years, 'Years of service so far', '現在までの勤続年数');
export const pay = optional(
  argument('pay', '給与', read.nonNegative, "This year's annual pay; 1 by default", '当年度の年間給与。既定は1'),
  1,
);
export const accrued = optional(
  argument(
    'accrued',
    '累計額',
    read.nonNegative,
    'Past pay total, points or account balance, where the plan needs one',
    '過去の給与累計、ポイント累計または仮想個人勘定残高 (必要な制度のみ)',
  ),
);
export const sex = optional(
  argument(
    'sex',
    '性別',
    keywords.sex,
    'male or female, where the basis differs by sex',
    '男性または女性 (基礎率が男女別の場合)',
  ),
);
export const entryAge = argument('entryAge', '加入年齢', read.age, 'The age at entry', '加入時の年齢');
export const part = optional(
  argument(
    'part',
    '区分',
    partWord,
    'total (default), or the part for past, future or this year of service',
    '合計 (既定)、過去、将来、当年',
  ),
  'total',
);
export const normalRate = argument(
  'normalRate',
  '標準掛金率',
  read.number,
  'The normal contribution rate',
  '標準掛金率',
);
export const allMethods = optional(
  argument(
    'allMethods',
    '全方式',
    keywords.yesNo,
    'TRUE adds the values that the individual and unfunded methods need',
    'TRUE にすると、個人別の方式や賦課方式などに必要な値も返します',
  ),
  false,
);

/** One member, checked against the plan. */
export function member(
  plan: Plan,
  age: number,
  service: number,
  pay: number,
  accrued: number | undefined,
  sex: Sex | undefined,
): Member {
  memberCheck(plan, true)(age, service, accrued);
  return { age, service, pay, accrued, sex };
}

/** A plan is read afresh for each call, so its valuer serves the elements of that call and no other. */
const valuers = new WeakMap<Plan, Valuer>();

export function valuerFor(rate: Rate, plan: Plan, basis: Basis): Valuer {
  const last = valuers.get(plan);
  if (last?.rate === rate && last.basis === basis) return last;
  const valuer = new Valuer(rate, plan, basis);
  valuers.set(plan, valuer);
  return valuer;
}

/** A census ready to value. With `merge` false, each row stays on its own. */
export function prepare(
  rate: Rate,
  plan: Plan,
  basis: Basis,
  table: CensusTable,
  merge = true,
): [Valuer, Membership, Census] {
  const rows = toCensus(table, basis);
  return [new Valuer(rate, plan, basis), membership(rows, plan, basis, merge), rows];
}

/** A small plan, basis and census for examples: a lump sum of pay × service, with a tenth leaving at the end of each year. */
export const SAMPLE = {
  plan: '{"retirement age",60;"benefit base","final pay";"multiple per year",1}',
  basis: '{"age","withdrawal";58,0.1;59,0.1}',
  census: '{"age","service","pay";58,8,100}',
  all: '25%,{"retirement age",60;"benefit base","final pay";"multiple per year",1},{"age","withdrawal";58,0.1;59,0.1}',
};
