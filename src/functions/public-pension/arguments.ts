import { argument, optional } from '../../cells/argument';
import { rateNotCurve } from '../../cells/interest/curve';
import * as read from '../../cells/numbers';
import { projection as projectionTable } from '../../cells/public-pension/projection';
import { fund } from '../funding/arguments';

/** Arguments that the functions on a public scheme's balance share. */

export const fundReturn = argument(
  'rate',
  '運用利回り',
  rateNotCurve,
  'What the fund earns in any year for which the projection has no fund return',
  '積立金の運用利回り。収支見通しに運用利回りがある年度は、そちらを使います',
);
export const projection = argument(
  'projection',
  '収支見通し',
  projectionTable,
  'A table with the headers year, outgo, other income and payroll, and perhaps fund return',
  '見出しが「年度」「支出」「その他の収入」「総報酬額」の表。「運用利回り」も加えられます',
);
export const openingFund = {
  ...fund,
  help: { en: 'The fund at the opening of the first year', ja: '初年度の期初の積立金' },
};
export const degree = optional(
  argument(
    'degree',
    '積立度合',
    read.nonNegative,
    "The last year's opening fund as a multiple of its outgo; 1 by default",
    '最終年度の期初積立金の、支出に対する倍率。既定は1',
  ),
  1,
);
