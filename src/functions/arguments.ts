import { argument, optional } from '../cells/argument';
import { rateNotCurve, rateOrCurve } from '../cells/interest/curve';
import * as keywords from '../cells/keywords';
import { list } from '../cells/list';
import * as read from '../cells/numbers';

/** Arguments that mean the same in every subject. */

export const rate = argument(
  'rate',
  '利率',
  rateOrCurve,
  'Effective annual rate, such as 2.5%, or a spot curve under the headers term and rate',
  '年実効利率 (例: 2.5%)、または見出し「期間」「利率」のスポットレートの表',
);

export const singleRate = argument(
  'rate',
  '利率',
  rateNotCurve,
  'Effective annual rate, such as 2.5%',
  '年実効利率 (例: 2.5%)',
);

export const amounts = argument(
  'amounts',
  '金額',
  list(read.number),
  'The cash flows, in one row or column',
  'キャッシュフロー (1行または1列)',
);

export const times = argument(
  'times',
  '時点',
  list(read.years),
  'When each is paid, in years',
  '各金額の支払時点 (年)',
);

export const age = argument('age', '年齢', read.age, 'Age now; fractions are allowed', '現在の年齢。端数も可');

export const entryAge = argument('entryAge', '加入年齢', read.age, 'The age at entry', '加入時の年齢');

export const frequency = optional(
  argument('frequency', '年間回数', read.frequency, 'Payments a year; 1 by default', '1年あたりの支払回数。既定は1'),
  1,
);

export const timing = optional(
  argument('timing', '支払時期', keywords.timing, 'advance (default) or arrears', '期初払 (既定) または期末払'),
  'advance',
);

export const decimals = optional(
  argument(
    'decimals',
    '桁数',
    read.decimals,
    'Decimal places to round half-up to; nothing is rounded when omitted',
    '四捨五入する小数点以下の桁数。省略すると丸めません',
  ),
);

export const language = optional(
  argument(
    'language',
    '言語',
    keywords.language,
    'Language of the labels: en (default) or ja',
    '見出しの言語: en (既定) または ja',
  ),
  'en',
);
