import { argument, optional } from '../../cells/argument';
import * as keywords from '../../cells/keywords';
import * as read from '../../cells/numbers';
import { basis as basisBlock } from '../../cells/plan/basis';
import { census as censusRange } from '../../cells/plan/census';
import { cause as causeWord, part as partWord } from '../../cells/plan/keywords';
import { plan as planBlock } from '../../cells/plan/plan';
import { name } from '../../cells/text';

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
  censusRange,
  'Members under headers such as age, service and pay',
  '年齢、勤続年数、給与などの見出しが付いた加入者の表',
);
export const service = argument('service', '勤続年数', read.years, 'Years of service so far', '現在までの勤続年数');
export const pay = optional(
  argument(
    'pay',
    '給与',
    read.nonNegative,
    "This year's pay, for the plan's pay period; 1 by default",
    '当年度の給与 (制度の給与の単位による)。既定は1',
  ),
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

export const cause = optional(
  argument(
    'cause',
    '脱退事由',
    causeWord,
    'withdrawal, death, disability, retirement or involuntary; by default retirement at that age, and withdrawal before',
    '生存脱退、死亡、障害、定年、会社都合。既定は定年年齢なら定年、それより前なら生存脱退',
  ),
);
export const details = optional(
  argument(
    'details',
    '加入者の明細',
    censusRange,
    "More of the member's row, as headers with values: group, birth date, and the columns that formulas read",
    '加入者のその他の項目 (見出しと値): グループ、生年月日、式で使う列',
  ),
);
export const by = optional(
  argument(
    'by',
    '集計区分',
    name,
    'The header of a census column, for subtotals by its values',
    '小計を求める、加入者データの列の見出し',
  ),
);
